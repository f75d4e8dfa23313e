// If the router and a command both declare `--verbose` in the same shape, typing it once sets both.
import type { SharedOptions } from "../../match/sources/shared.ts";
import type { Element } from "../../usage/grammar.ts";
import { shapeOf } from "../../usage/shape.ts";
import type { ParsedUsage } from "./parsed_usage.ts";

/** `texts` go from the outermost in. */
export function findSharedOptions(texts: readonly Pick<ParsedUsage, "grammar">[]): SharedOptions {
  const shared = new Map<Element, Element[]>();
  const outer: Element[] = [];
  for (const { grammar: { elements } } of texts) {
    for (const inner of outer.length ? elements : []) {
      const same = outer.findLast((other) => areOneOption(inner, other));
      if (!same) continue;
      const declarations = [inner, ...shared.get(same) ?? [same]];
      for (const each of declarations) shared.set(each, declarations);
    }
    if (texts.length > 1) { for (const element of elements) if (element.kind === "option") outer.push(element); }
  }
  return shared;
}

/** The same letter is not enough: `-p, --publish` is not `-p, --project`. But a bare `[-p]` has no other meaning. */
function areOneOption(inner: Element, outer: Element): boolean {
  const isNamedAlike = inner.name === outer.name ||
    inner.spellings.some((spelling) =>
      outer.spellings.includes(spelling) && (spelling[1] === "-" || inner.description === undefined)
    );
  return isNamedAlike && shapeOf(inner) === shapeOf(outer);
}
