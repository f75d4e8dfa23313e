import { listAlternatives } from "../../../text/quote.ts";
import { readTags } from "../../../usage/tags.ts";
import { cite } from "../cite.ts";
import { unquote, type Verdict } from "./verdict.ts";

/** Finds the marks in a list of choices that become part of a choice: bars, quotes, brackets and `or`. */
export function judgeChoices(value: string): Verdict | undefined {
  const read = readTags(`[choices: ${value}]`).choices ?? [];
  const { choices, isCertain } = meantChoices(value, read);
  const unique = [...new Set(choices)];
  const meant = `[choices: ${unique.join(unique.some((choice) => choice.includes(" ")) ? ", " : " ")}]`;
  const problem = `allows ${read.length > 1 ? listAlternatives(read.map(cite)) : `only ${cite(read[0] ?? "")}`}`;

  if (unique.length < 2) {
    const range = /^(\d+)(?:\.\.|-)(\d+)$/.exec(value);
    if (range) return { problem, meant: `[type: integer] [range: ${range[1]}..${range[2]}]` };
    const [only = ""] = unique;
    const isWord = /^[\p{L}\d_]+([.-][\p{L}\d_]+)*$/u.test(only) && !/^.-.$/.test(only) && read.length === 1;
    if (isWord && only !== read[0]) return { problem, meant, isCertain };
    // A tool may have only one choice so far.
    return { problem, isNote: isWord, advice: "list each value, as in [choices: a b]" };
  }
  if (read.some((choice) => /^(\.\.\.|…|etc\.?)$/.test(choice))) return { problem, advice: "list every value" };
  if (choices.join("\n") !== read.join("\n")) return { problem, meant, isCertain };
  // The second may be a slip for another word.
  return unique.length < choices.length ? { problem: "has a choice twice", meant } : undefined;
}

function meantChoices(value: string, read: string[]): { choices: string[]; isCertain: boolean } {
  const list = /^(\[[^[\]]+\]|\([^()]+\)|\{[^{}]+\}|<[^<>]+>)$/.test(value) ? value.slice(1, -1).trim() : value;
  const quoted = /"[^",]+"|'[^',]+'|`[^`,]+`|“[^”,]+”/g;
  if (list && /^([\s,|]|or)*$/.test(list.replace(quoted, "")) && list.match(quoted)) {
    return { choices: list.match(quoted)!.map(unquote), isCertain: true };
  }
  // A list of operators, such as `& | ^`, has no words around its marks.
  const marked = list.split(/[|;]/).map((choice) => choice.trim());
  if (marked.length > 1 && marked.every((choice) => /^[^\s,]*[\p{L}\d][^\s,]*$/u.test(choice))) {
    return { choices: marked, isCertain: true };
  }
  if (/^[\w.-]+((\/[\w.-]+)+|( \/ [\w.-]+)+)$/.test(list)) return { choices: list.split(/ ?\/ ?/), isCertain: false };

  const choices = list === value ? read : readTags(`[choices: ${list}]`).choices ?? [];
  const hasOr = /\S,? or \S+$/.test(list) && !choices.some((choice) => /^(and|not|xor|nor)$/.test(choice));
  if (!hasOr) return { choices: choices.map(unquote), isCertain: true };
  const parts = list.includes(",") ? list.split(/,? or |,/) : list.split(/ or | /);
  return { choices: parts.map((part) => unquote(part.trim())).filter(Boolean), isCertain: false };
}
