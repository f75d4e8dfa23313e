// Several tags in one bracket: `[type: integer, default: 1]`, `[hidden, secret]` and click's `[default: 1; x>=1]`.
import { show } from "../../../text/quote.ts";
import { isNumeric } from "../../../usage/allowed.ts";
import { BARE_TAGS, readTags } from "../../../usage/tags.ts";
import { COMPARISON, isComparison, tagsForComparison, tagsForRange } from "./bounds.ts";
import { type Bracket, TAG_NAMES } from "./brackets.ts";
import type { Subject, Verdict } from "./verdict.ts";

const VALUED = [...TAG_NAMES.filter((name) => name !== "hidden" && name !== "secret"), "min", "max"];
const BARE = [...BARE_TAGS, "required"];
/** Where a second tag starts in the value of a first. */
const NEXT_TAG = new RegExp(
  `(?:[,;] ?| )(?=(?:${VALUED.join("|")}): )|[,;] ?(?=(?:${BARE.join("|")}|${COMPARISON})(?:$|[,;]))`,
  "i",
);

export function judgeJoinedTags({ written, isUnclosed }: Bracket, subject: Subject): Verdict | undefined {
  const parts = written.slice(1, -1).replace(/\benv var: /, "env: ").split(NEXT_TAG).map((part) => part.trim());
  const [, name = "", value] = /^(\w+)(?:: ?(.+))?$/.exec(parts[0]!) ?? [];
  const first = name.toLowerCase();
  const startsWithTag = (value ? VALUED : BARE).includes(first) || isComparison(parts[0]!);
  if (isUnclosed || parts.length < 2 || !startsWithTag) return undefined;
  // These values are free text or lists, in which a word such as `secret` is no sign of a second tag.
  const isList = ["default", "preset"].includes(first) && !!subject.tags.separator;
  const isFreeText = first === "deprecated" || first === "choices" || isList;
  if (isFreeText && !parts.slice(1).some((part) => part.includes(": "))) return undefined;
  if (first === "deprecated" && !/[,;]/.test(written)) return undefined;

  const problem = "has several tags in one bracket";
  const ours = parts.filter((part) => !/^(required$|min:|max:)/i.test(part) && !isComparison(part))
    .map((part) => `[${part}]`);
  const tags = { ...subject.tags, ...readTags(ours.join(" ")) };
  const [min = "", max = ""] = [/^min:/i, /^max:/i].map((side) =>
    parts.find((part) => side.test(part))?.slice(4).trim()
  );
  const comparison = parts.find(isComparison);
  const range = comparison ? tagsForComparison(comparison, tags) : (min || max) && tagsForRange(`${min}..${max}`, tags);
  if (range === undefined) {
    return { problem, advice: "give each its own bracket, and write bounds as in [range: 1..8]" };
  }
  const meant = [...ours, range].filter(Boolean).join(" ");
  if (parts.some((part) => /^required$/i.test(part))) {
    return { problem, meant, advice: `write ${show(meant)}; only the usage line can require ${subject.name}` };
  }
  return {
    problem,
    meant,
    isCertain: first !== "deprecated" && !/\w,(secret|hidden|deprecated)/.test(written) && (!range || isNumeric(tags)),
  };
}
