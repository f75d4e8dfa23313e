// Tells which tag a bracket is meant to be, and whether it is written as that tag must be.
import { suggest } from "../../../text/suggest.ts";
import { readBoolean } from "../../../usage/strings.ts";
import { BARE_TAGS, KEYWORD_TAGS, readTags } from "../../../usage/tags.ts";
import { isComparison, tagsForComparison } from "./bounds.ts";
import { type Bracket, isShown, TAG_NAMES } from "./brackets.ts";
import { judgeForeignTag, synonymOf } from "./foreign_tags.ts";
import { judgeJoinedTags } from "./joined.ts";
import { judgePlace, judgeRepetition } from "./place.ts";
import { judgeValue } from "./values.ts";
import { IS_PROSE, type Subject, type Verdict } from "./verdict.ts";

/** Words that are one slip away from a tag's name. */
const REAL_WORDS = ["present", "formal", "works", "worlds", "rage", "typo", "secrets", "word"];

export function judgeBracket(bracket: Bracket, subject: Subject, prose: string): Verdict | undefined {
  const joined = judgeJoinedTags(bracket, subject);
  if (joined) return joined;
  const { name, written } = bracket;
  const isRead = Object.keys(readTags(written)).length > 0;
  if (!isRead && isShown(prose, bracket)) return undefined;
  if (isComparison(bracket.value) && !name) return judgeComparison(bracket, subject, prose);
  const meant = meantTag(bracket);
  if (!meant) return bracket.isUnclosed ? undefined : judgeForeignTag(bracket, subject, prose);

  const { tag, value } = meant;
  if (BARE_TAGS.includes(tag) && (!value || tag !== "deprecated")) {
    if (isRead) return judgeRepetition(bracket, subject);
    if (readBoolean(value) === false) return { problem: IS_PROSE, meant: "" };
    return { problem: IS_PROSE, meant: `[${tag}]`, isCertain: meant.isCertain && (!value || !!readBoolean(value)) };
  }
  if ((tag === "default" || tag === "preset") && !value && !subject.isFlag && readTags(written)[tag]) {
    return {
      problem: "gives white space as the value",
      isNote: true,
      advice: "give it a value, or remove it",
      meant: "",
    };
  }
  const placeFault = judgePlace(tag, value, subject);
  const fault = subject.isFlag && placeFault || judgeValue(tag, value, subject) || placeFault;
  const isWellFormed = written.toLowerCase() === `[${tag}: ${value}]`.toLowerCase() ||
    isRead && (!["default", "preset"].includes(tag) || !value) && name === tag;
  if (isWellFormed) return fault || judgeRepetition(bracket, subject);

  const mended = `[${tag}: ${value}]`;
  // Nothing is lost where a good tag of that kind stands too, or where a flag is said to be off.
  const keys = Object.keys(readTags(mended));
  const isSaidAnyway = !isRead && !bracket.isUnclosed && keys.length && keys.every((key) => key in subject.tags);
  if (isSaidAnyway || tag === "default" && subject.isFlag && !subject.isNegatable && !fault) return undefined;
  if (fault && (!fault.isNote || value && fault.meant !== undefined)) {
    // What its value would do is beside the point while the tag is not read at all.
    const problem = isRead || !value || fault === placeFault ? fault.problem : IS_PROSE;
    return { ...fault, problem, isCertain: fault.isCertain && meant.isCertain };
  }
  if (!value) return { problem: "has no value", advice: "give it one, or remove it", meant: "" };
  // `[format:YYYY]` would be prose with its space too.
  if (KEYWORD_TAGS.includes(tag) && !keys.length) return undefined;
  const problem = bracket.isUnclosed ? 'has no "]"' : isRead ? "has spaces that become part of its value" : IS_PROSE;
  return { problem, meant: mended, isCertain: meant.isCertain };
}

/** `[1<=x<=5]` */
function judgeComparison({ value, start }: Bracket, { tags, isFlag }: Subject, prose: string): Verdict | undefined {
  if (isFlag || tags.range !== undefined || /\w/.test(prose.charAt(start - 1))) return undefined;
  const meant = tagsForComparison(value, tags);
  if (meant) return { problem: IS_PROSE, meant, isCertain: !!tags.type };
  return { problem: IS_PROSE, advice: "write a type and a range that includes its bounds, or use a schema" };
}

function meantTag(bracket: Bracket): { tag: string; value: string; isCertain: boolean } | undefined {
  const { name, value, hasMark, isUnclosed, written } = bracket;
  const defaultsTo = !hasMark && /^defaults?$/.test(name) && /^to (\S+)$/.exec(value);
  if (defaultsTo) return { tag: "default", value: defaultsTo[1]!, isCertain: false };
  if (!name) {
    return /^\$\w+(, ?\$\w+)*$/.test(value) && /[A-Z]/.test(value)
      ? { tag: "env", value, isCertain: false }
      : undefined;
  }

  const synonym = synonymOf(name, hasMark);
  const tag = TAG_NAMES.includes(name) ? name : synonym ?? slipFor(name);
  if (!tag) return undefined;
  if (!hasMark) {
    // `[default is fine]` is a sentence, and `[type]` a word.
    const isList = tag === "choices" && name === tag && !/^(are|of|for|in) /.test(value);
    if (BARE_TAGS.includes(tag) ? value : !value || /\s/.test(value) && !isList) return undefined;
    if (!BARE_TAGS.includes(tag) && (isUnclosed || name !== tag)) return undefined;
  }
  const hasSureEnd = !isUnclosed || /[)}]$/.test(written) && !/[({]/.test(value);
  const isSureName = name === tag || hasMark && !synonym ||
    !!synonym && /^(possible values|env var|delimiter|nargs)$/.test(name);
  return { tag, value, isCertain: hasSureEnd && isSureName && (hasMark || !value) };
}

function slipFor(name: string): string | undefined {
  if (REAL_WORDS.includes(name)) return undefined;
  if (name === "evn") return "env";
  const isNear = (tag: string) => name.length > 3 && tag[0] === name[0] && Math.abs(tag.length - name.length) < 2;
  return suggest(name, TAG_NAMES).find(isNear);
}
