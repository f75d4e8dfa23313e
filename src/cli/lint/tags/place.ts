// Tags that are well written, but can do nothing where they stand.
import { isNumeric } from "../../../usage/allowed.ts";
import { readBoolean } from "../../../usage/strings.ts";
import { readTags } from "../../../usage/tags.ts";
import type { Bracket } from "./brackets.ts";
import { judgeFormat } from "./types.ts";
import type { Subject, Verdict } from "./verdict.ts";

export function judgePlace(tag: string, value: string, subject: Subject): Verdict | undefined {
  const { name, tags, brackets } = subject;
  if (subject.isFlag) return judgeOnFlag(tag, value, subject);
  if (tag === "preset" && !subject.isValueOptional) {
    const orElse = name[0] === "-" ? `write ${name}[=<value>], or ` : "";
    return {
      problem: "is never used, as the value cannot be left out",
      advice: `${orElse}write [default: …]`,
      meant: tags.default === undefined ? `[default: ${value}]` : undefined,
    };
  }
  if (tag !== "range" || isNumeric(tags)) return undefined;
  // A misspelt type has its own finding, which mends this too.
  if (brackets.some(({ name, value }) => name === "type" || name === "format" && judgeFormat(value))) return undefined;
  const isOfNumbers = /^[-\d. ]+$/.test(value) && value.includes("..");
  return {
    problem: "is never checked",
    isNote: !value.includes(".."),
    advice: "add [type: integer] or [type: number]",
    meant: isOfNumbers ? `[type: ${/\d\.\d/.test(value) ? "number" : "integer"}] [range: ${value}]` : undefined,
  };
}

function judgeOnFlag(tag: string, value: string, { name, isNegatable }: Subject): Verdict | undefined {
  if (tag === "env" || tag === "deprecated") return undefined;
  if (tag === "format" && !readTags(`[format: ${value}]`).format && !judgeFormat(value)) return undefined;
  const verdict = { name: "flag-tag", problem: "does nothing, as it is a flag" } as const;
  if (tag === "type" && /^(bool|flag)/i.test(value)) return { ...verdict, isNote: true, meant: "" };
  if (tag !== "default") return { ...verdict, advice: `write ${name}=<value> if it takes one` };
  if (isNegatable || readBoolean(value) === false) return undefined;
  return {
    ...verdict,
    problem: "is never applied, as it is a flag",
    advice: "give it a placeholder, or write --[no-]",
  };
}

/** The first tag of a kind counts. */
export function judgeRepetition(bracket: Bracket, { brackets }: Subject): Verdict | undefined {
  const isRead = ({ written }: Bracket) => Object.keys(readTags(written)).length > 0;
  const first = brackets.find((other) => other.name === bracket.name && isRead(other));
  if (!first || first.start >= bracket.start || !isRead(bracket)) return undefined;
  const verdict = { name: "repeated-tag", problem: `does nothing, as ${first.written} comes first` } as const;
  if (first.value === bracket.value) return { ...verdict, meant: "", isCertain: true };
  if (bracket.name !== "env") return { ...verdict, advice: "keep one of them", meant: "" };
  return { ...verdict, meant: `[env: ${first.value}, ${bracket.value}]`, absorbed: first };
}
