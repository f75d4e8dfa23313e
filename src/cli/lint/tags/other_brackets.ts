// Tags in the wrong kind of bracket: `(choices: a, b)`, `{default: 1}` and `(env: TOKEN]`.
import { readTags } from "../../../usage/tags.ts";
import { type Bracket, findBrackets } from "./brackets.ts";
import { judgeProseDefault } from "./prose_settings.ts";
import { judgeValue } from "./values.ts";
import { IS_PROSE, type Subject, type Verdict } from "./verdict.ts";

const OTHER_BRACKETS =
  /[({<](default|env|choices|type|range|preset)(?:[:=] *| +)((?:"[^"]*"|[^(){}<>[\]"]){1,200})[)}>\]]/gi;

export function otherBrackets(prose: string, subject: Subject): [Bracket, Verdict | undefined][] {
  return [...prose.matchAll(OTHER_BRACKETS)].flatMap(({ 0: written, index: start }) => {
    const [square] = findBrackets(`[${written.slice(1, -1)}]`);
    const end = start + written.length;
    const isInTag = subject.brackets.some((tag) => tag.start < start && end <= tag.end);
    if (!square || isInTag || square.name in subject.tags) return [];
    const bracket = { ...square, written, start, end };
    return [[bracket, judge(bracket, subject)]];
  });
}

function judge({ name, value, hasMark, written }: Bracket, subject: Subject): Verdict | undefined {
  if (!value || subject.isFlag && name !== "env") return undefined;
  const isRound = written[0] === "(" && written.endsWith(")");
  if (name === "default" && isRound) {
    // Several words describe a default that no tag could give.
    if (!/^("[^"]*"|\S+)$/.test(value) || subject.name[0] !== "-" && !hasMark) {
      return undefined;
    }
    // commander and cobra print a string's default in double quotes.
    return judgeProseDefault(value, subject, /^"[^"]*"$/.test(value));
  }
  if (!hasMark || name === "preset" && !subject.isValueOptional) return undefined;
  const fault = judgeValue(name, value, subject);
  const meant = fault ? fault.meant : `[${name}: ${value}]`;
  if (!meant || !Object.keys(readTags(meant)).length) return undefined;
  // These are remarks, unless they could be tags as they are: `(type: path)`, `(env: see below)`, `(range: 1-5)`.
  const isRemark = name === "type" && !meant.startsWith("[type") || name === "env" && !/^\W*[A-Z]/.test(value) ||
    name === "range" && !value.includes("..");
  return isRemark && isRound
    ? undefined
    : { problem: IS_PROSE, meant, isCertain: !isRound && (fault?.isCertain ?? true) };
}
