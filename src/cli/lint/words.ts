// Words of a usage line that are read otherwise than they look.
import { isArgumentName } from "../../usage/strings.ts";
import type { Token } from "../../usage/tokens.ts";
import { error, type Finding, note } from "./finding.ts";
import { offer, replace, rewrite } from "./fixes.ts";
import type { Reading } from "./reading.ts";
import { spanAt, tokenSpan } from "./spans.ts";

export function doubtfulWords({ forms, options, grammar }: Reading): Finding[] {
  const positionals = new Map(
    grammar.elements.filter(({ kind }) => kind !== "option").map((each) => [each.name, each]),
  );
  return forms.flatMap(({ tokens }) =>
    tokens.flatMap((token, index) => {
      const following = tokens.slice(index + 1, index + 3);
      const positional = positionals.get(token.text);
      return inlineChoices(token, following.map(({ text }) => text)) ?? doubtfulValue(token, following[0], options) ??
        unclosedName(token) ?? (positional && !positional.format ? joinedName(token) : undefined) ??
        looseDashes(tokens, index) ?? [];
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
  const message = `the choices after ${spelling}= are read as words of their own; ${mend}`;
  return error("inline-choices", tokenSpan(token), message);
}

function doubtfulValue(token: Token, following: Token | undefined, options: Reading["options"]): Finding | undefined {
  const { text } = token;
  const option = options.get(text);
  if (!option || !following) return undefined;
  const next = following.text;
  if (!option.placeholder && option.description === undefined && isArgumentName(next)) {
    const mend = `write ${text}=${next} if it is the value, else describe ${text}`;
    const message = `${text} is not described, so it is a flag and ${next} is an argument; ${mend}`;
    return error(
      "undescribed-value",
      tokenSpan(token),
      message,
      rewrite(tokenSpan(token, following), `${text}=${next}`),
    );
  }
  if (!option.placeholder || option.optionalValue || !/^(\||\.\.\.|-.+)$/.test(next)) return undefined;
  // `-a --app=<app>` comes to what it says.
  if (options.get(next.split("=", 1)[0]!) === option) return undefined;
  const mended = `${text} ${option.placeholder}`;
  const message = `"${next}" is read as the placeholder of ${text}; write ${mended}`;
  return error("swallowed-word", tokenSpan(token), message, rewrite(tokenSpan(token), mended));
}

function unclosedName(token: Token): Finding | undefined {
  const { text } = token;
  const at = tokenSpan(token);
  if (/^<[^>]+$/.test(text)) {
    return error(
      "unclosed-name",
      at,
      `${text} has no ">", so it is a command; write ${text}>`,
      rewrite(at, `${text}>`),
    );
  }
  if (/^\w[\w-]*>$/.test(text)) {
    return error("unclosed-name", at, `${text} has no "<"; write <${text}`, rewrite(at, `<${text}`));
  }
  const [, first, gap, rest] = /^(<[\w-]+)(\]? +)(\S*<.*)$/.exec(text) ?? [];
  if (!first) return undefined;
  const message = `${first} has no ">", so ${text} is one word; write ${first}>`;
  return error("unclosed-name", spanAt(token, first.length), message, rewrite(at, `${first}>${gap}${rest}`));
}

/** `+<toolchain>` is a command, and `<type>/<name>` one argument. */
function joinedName(token: Token): Finding | undefined {
  const { text } = token;
  const names = [...text.matchAll(/<([^<>]+)>/g)].map(([, name]) => name!);
  // Marks that stand for `...` have a finding of their own.
  if (!names.length || text === `<${names[0]}>` || /^<[^<>]+>(…|\.\.|[*+])$/.test(text)) return undefined;
  const at = tokenSpan(token);
  const whole = `<${names.join("-")}>`;
  if (!isArgumentName(text)) {
    const message =
      `${text} is a command, which has to be typed just so; write ${whole}, and take it apart in the handler`;
    return error("joined-name", at, message, rewrite(at, whole));
  }
  const advice = /^<[^<>]+>=<[^<>]+>$/.test(text)
    ? "describe it with [format: key=value]"
    : `write ${whole}, and take it apart in the handler`;
  return note("joined-name", at, `${text} is one argument, which takes any word; ${advice}`, rewrite(at, whole));
}

/** In `[-- <args>...]`, each part is optional by itself. */
function looseDashes(tokens: readonly Token[], index: number): Finding | undefined {
  const [open, dashes, name, ...rest] = tokens.slice(index, index + 5);
  if (open?.text !== "[" || dashes?.text !== "--" || !name || !isArgumentName(name.text)) return undefined;
  const [last, close] = rest[0]?.text === "..." ? rest : [name, rest[0]];
  if (close?.text !== "]") return undefined;
  const mended = `[(-- ${name.text}${last === name ? "" : "..."})]`;
  const fix = offer(`Write ${mended}`, replace(tokenSpan(open, close), mended));
  const message = `${name.text} also takes words with no "--" before them; to require it, write ${mended}`;
  return note("loose-dashes", tokenSpan(open, close), message, fix);
}
