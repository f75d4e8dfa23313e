// Values that a tag does not take, or takes otherwise than they look.
import { readTags, SEPARATORS } from "../../../usage/tags.ts";
import { cite } from "../cite.ts";
import { judgeChoices } from "./choices.ts";
import { judgeDefault } from "./defaults.ts";
import { judgeFormat, judgeType } from "./types.ts";
import { IS_PROSE, type Subject, unquote, type Verdict } from "./verdict.ts";

const MARKS = new Map(Object.entries({
  comma: ",",
  semicolon: ";",
  colon: ":",
  pipe: "|",
  bar: "|",
  plus: "+",
  slash: "/",
  dot: ".",
  dash: "-",
}));
const COUNTS = ["one", "two", "three", "four", "five", "six", "seven", "eight", "nine"];

export function judgeValue(tag: string, value: string, subject: Subject): Verdict | undefined {
  if (!value) {
    // This is the one way to write an empty default or preset.
    const isNote = tag === "default" || tag === "preset";
    const problem = isNote ? "gives an empty word" : "has no value";
    return { problem, isNote, advice: "give it a value, or remove it", meant: "" };
  }
  if (tag === "type") return judgeType(value, subject);
  if (tag === "format") return judgeFormat(value);
  if (tag === "choices") return judgeChoices(value);
  if (tag === "env") return judgeVariables(value);
  if (tag === "separator") return judgeSeparator(value);
  if (tag === "words") return judgeWordCount(value);
  if (tag === "range") return judgeRange(value);
  return tag === "deprecated" ? undefined : judgeDefault(tag, value, subject);
}

function judgeVariables(value: string): Verdict | undefined {
  // clap prints the variable's value after its name.
  if (/^\w+(=.*)?$|^\w+( *, *\w+)+$/.test(value)) return undefined;
  const names = value.split(/[\s,;|/]+/).filter((word) => word && !/^(or|and|then)$/.test(word))
    .map((word) => unquote(word).replace(/^(\$env:|process\.env\.)|^[$%{<]+|[%}>.]+$/g, ""));
  const { env = "" } = readTags(`[env: ${value}]`);
  const areNames = names.length > 0 &&
    names.every((name) => (names.length > 1 ? /^[A-Z_][A-Z\d_]*$/ : /^\w+$/).test(name));
  const isFirstRead = /^\w+$/.test(env);
  // A remark may follow the name.
  if (isFirstRead && !areNames && !/^\w+ or \w+$/.test(value)) return undefined;
  const problem = isFirstRead ? `reads only ${env}` : `reads a variable that is named ${cite(env)}`;
  if (areNames || isFirstRead) return { problem, meant: `[env: ${names.join(", ")}]`, isCertain: true };
  return { problem, advice: "write a name of letters, digits and _, or several with commas between them" };
}

function judgeSeparator(value: string): Verdict | undefined {
  const isValid = (mark: string) => !!readTags(`[separator: ${mark}]`).separator;
  if (isValid(value)) return undefined;
  const bare = unquote(value).trim();
  const mark = MARKS.get(bare.toLowerCase().replace(/s$/, "")) ?? bare;
  if (isValid(mark)) return { problem: IS_PROSE, meant: `[separator: ${mark}]`, isCertain: true };
  return { problem: IS_PROSE, advice: `write one of ${[...SEPARATORS].join(" ")} as the separator` };
}

function judgeWordCount(value: string): Verdict | undefined {
  if (/^[1-9]\d?$/.test(value)) return undefined;
  const count = COUNTS.indexOf(value.toLowerCase()) + 1 || Number(unquote(value));
  if (/^[1-9]\d?$/.test(`${count}`)) return { problem: IS_PROSE, meant: `[words: ${count}]`, isCertain: true };
  return { problem: IS_PROSE, advice: 'write a count from 1 to 99, or "..." after the placeholder to let it repeat' };
}

/** `1-8`, `1 to 8` and `1...8` */
function judgeRange(value: string): Verdict | undefined {
  const [, min, max] = /^(-?\d+(?:\.\d+)?[a-z]*?) ?(?:[-–…,:]|to|\.\.[.=]) ?(-?\d+(?:\.\d+)?[a-z]*)$/i.exec(value) ??
    [];
  return min
    ? { problem: 'has no ".." between its bounds', meant: `[range: ${min}..${max}]`, isCertain: true }
    : undefined;
}
