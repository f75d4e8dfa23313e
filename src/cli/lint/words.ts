// Words of a usage line that are read otherwise than they look.
import { isArgumentName } from "../../usage/strings.ts";
import type { Token } from "../../usage/tokens.ts";
import { error, type Finding } from "./finding.ts";
import type { Reading } from "./reading.ts";

export function doubtfulWords({ forms, options }: Reading): Finding[] {
  return forms.flatMap(({ tokens }) =>
    tokens.flatMap((token, index) => {
      const following = tokens.slice(index + 1, index + 3).map(({ text }) => text);
      return inlineChoices(token, following) ?? doubtfulValue(token, following[0] ?? "", options) ??
        doubtfulName(token) ?? [];
    })
  );
}

/** `--type=(a|b)` and `--type=a|b` */
function inlineChoices(token: Token, [next = "", afterNext = ""]: string[]): Finding | undefined {
  const [, spelling, value] = /^(-[^=]+)=([\w.-]*)$/.exec(token.text) ?? [];
  const isWord = (text: string) => /^\w/.test(text) && !isArgumentName(text);
  const opensList = value ? isWord(value) && next === "|" && isWord(afterNext) : next === "(" || next === "[";
  if (!spelling || !opensList || !value && afterNext[0] === "-") return undefined;
  const mend = `write ${spelling}=<value>, and describe it with [choices: a b]`;
  return error("inline-choices", token, `the choices after ${spelling}= are read as words of their own; ${mend}`);
}

function doubtfulValue(token: Token, next: string, options: Reading["options"]): Finding | undefined {
  const { text } = token;
  const option = options.get(text);
  if (option && !option.placeholder && option.description === undefined && isArgumentName(next)) {
    const mend = `write ${text}=${next} if it is the value, else describe ${text}`;
    return error(
      "undescribed-value",
      token,
      `${text} is not described, so it is a flag and ${next} is an argument; ${mend}`,
    );
  }
  if (!option?.placeholder || option.optionalValue || !/^(\||\.\.\.|-.+)$/.test(next)) return undefined;
  // `-a --app=<app>` comes to what it says.
  if (options.get(next.split("=", 1)[0]!) === option) return undefined;
  return error(
    "swallowed-word",
    token,
    `"${next}" is read as the placeholder of ${text}; write ${text} ${option.placeholder}`,
  );
}

function doubtfulName(token: Token): Finding | undefined {
  const { text } = token;
  if (/<[^<>]+\.\.\.>$/.test(text)) {
    return error(
      "dots-in-name",
      token,
      `${text} takes one word; write ${text.replace(/\.\.\.>$/, ">...")} for several`,
    );
  }
  return /^<[^>]+$/.test(text) ? error("unclosed-name", token, `${text} has no ">", so it is a command`) : undefined;
}
