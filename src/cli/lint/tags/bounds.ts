// Bounds in the notation of other parsers.
import { isNumeric } from "../../../usage/allowed.ts";
import type { Tags } from "../../../usage/tags.ts";

const NUMBER = String.raw`-?\d+(?:\.\d+)?`;
/** click's `1<=x<=5`, `x>=1` and `x<5`, as the source of a regular expression. */
export const COMPARISON = `(?:${NUMBER} ?<=? ?)?x ?[<>]=? ?${NUMBER}`;
const WHOLE_COMPARISON = new RegExp(`^${COMPARISON}$`);

export function isComparison(text: string): boolean {
  return WHOLE_COMPARISON.test(text);
}

/** The tags for a comparison. A range includes its bounds, so `x>0` has one only if `x` is an integer. */
export function tagsForComparison(comparison: string, tags: Tags): string | undefined {
  const [left = "", right = ""] = comparison.replaceAll(" ", "").split("x");
  const sides = right[0] === ">" ? [right, ""] : [left, right];
  const bounds = sides.map((side, index) => {
    const bound = side.replace(/[<>=]/g, "");
    if (!side || side.includes("=")) return bound;
    return tags.type === "integer" && !bound.includes(".") ? `${+bound + (index ? -1 : 1)}` : undefined;
  });
  return bounds.includes(undefined) ? undefined : tagsForRange(bounds.join(".."), tags);
}

/** A range, after the type that it needs if the description has none. */
export function tagsForRange(range: string, tags: Tags): string {
  const type = isNumeric(tags) ? "" : `[type: ${/\d\.\d/.test(range) ? "number" : "integer"}] `;
  return `${type}[range: ${range}]`;
}
