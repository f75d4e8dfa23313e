/** An option as one word of a text writes it, in a pattern or in a description. */
export interface OptionWord {
  /** `--ink` of `--ink[=<tone>]`, `--color` of `--[no-]color`. */
  spelling: string;
  placeholder?: string;
  optionalValue?: boolean;
  valueMayFollow?: boolean;
  negatable?: boolean;
}

/** What opens an option that can be turned off. */
export const NEGATABLE = "--[no-]";

export function readOptionWord(word: string): OptionWord {
  const negatable = word.startsWith(NEGATABLE);
  const text = negatable ? `--${word.slice(NEGATABLE.length)}` : word;
  let end = 2;
  while (end < text.length && text[end] !== "=" && text[end] !== "<" && !text.startsWith("[=", end)) end++;
  const rest = text.slice(end);
  const optionalValue = rest[0] === "[";
  return { spelling: text.slice(0, end), placeholder: placeholderIn(rest), optionalValue, negatable };
}

/** `[=<tone>]`, `=<tone>` and `<tone>` → `<tone>` */
function placeholderIn(rest: string): string | undefined {
  if (!rest) return undefined;
  if (rest[0] === "<") return rest;
  return (rest[0] === "[" ? rest.slice("[=".length, -1) : rest.slice(1)) || "<value>";
}

/** Reads `-v` and `--all`, but not a bullet, an arrow, a rule of dashes or `-not-an-option-`. */
export function asOption(word: string): OptionWord | undefined {
  if (word[0] !== "-") return undefined;
  const option = readOptionWord(word);
  const { spelling } = option;
  const isOption = spelling[1] === "-"
    ? spelling.length > 2 && spelling[2] !== "-"
    : spelling.length > 1 && spelling[1] !== ">" && !spelling.includes("-", 1);
  return isOption ? option : undefined;
}
