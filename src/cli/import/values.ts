// What the words after an option say about its value.
import { inside, splitOutside } from "./brackets.ts";
import type { Dialect, Facts, OptionValue } from "./model.ts";
import { bareName, hasDots, placeholderFor } from "./names.ts";
import type { HeadPart } from "./option_head.ts";

export interface WrittenValue {
  value?: OptionValue;
  facts: Facts;
  /** One use of the option takes several words. */
  takesSeveral?: boolean;
}

/** The names that click and Go's flag libraries print for their types. */
const TYPES: [RegExp, Facts][] = [
  [/^(int\d*|INTEGER)$/, { type: "integer" }],
  [/^uint\d*$/, { type: "integer", range: "0.." }],
  [/^(float\d*|FLOAT)$/, { type: "number" }],
  [/^(u?ints|u?int\d*Slice)$/, { type: "integer", repeats: true }],
  [/^(floats|float\d*Slice)$/, { type: "number", repeats: true }],
  [/^(list|map|strings|bools|\w+(Array|Slice)|stringTo\w+)$/, { repeats: true }],
];

/** `name` is the option's, for a value that has no name of its own. */
export function readValue({ values, isAttached }: HeadPart, name: string, dialect: Dialect): WrittenValue {
  const [first, ...others] = values.filter((word) => word !== "..." && word !== "RANGE");
  const names = new Set([first, ...others].map((word = "") => bareName(word.replace(/^\[(.*)\]$/, "$1"))));
  const repeats = names.size === 1 && values.some(hasDots) || undefined;
  if (!first) return { facts: { repeats } };
  if (first === "count" && !isAttached && dialect === "other") return { facts: { repeats: true } };

  const written = first.replace(/\.{3}$/, "");
  const ownName = placeholderFor(name);
  const clickChoices = dialect === "click" || !isAttached ? choicesIn(written, "[") : undefined;
  if (clickChoices) return { value: { placeholder: ownName }, facts: { choices: clickChoices, repeats } };

  // Go writes the value that a bare option gets: `string[="all"]`.
  const goType = /^([a-z]\w*)\[=.*\]$/.exec(written)?.[1];
  const bracketed = inside(written, "[");
  const core = goType ?? (bracketed ?? written).replace(/^=/, "");
  const mayBeLeftOut = !!goType || bracketed !== undefined && !repeats;
  const optional = !mayBeLeftOut ? undefined : isAttached || goType ? "attached" : "following";
  const choices = choicesIn(core.replace(/ *\.{3}$/, ""), "{(");
  const typed = !isAttached && bracketed === undefined ? TYPES.find(([pattern]) => pattern.test(core))?.[1] : undefined;
  const repeatsOneUse = !!repeats && (dialect !== "other" || first.endsWith("...>"));
  return {
    value: { placeholder: choices ? ownName : placeholderFor(core), optional },
    facts: { choices, repeats, ...typed },
    takesSeveral: repeatsOneUse || others.length > 0,
  };
}

/** `{a,b}`, `(a|b)` or `[a|b]`, in one of the `kinds` of bracket. */
export function choicesIn(word: string, kinds: string): string[] | undefined {
  const choices = splitOutside(inside(word, kinds) ?? "", word[0] === "{" ? ",|" : "|");
  return choices.length > 1 && choices.every((choice) => /^[^\s<>[\](),]+$/.test(choice) && !hasDots(choice))
    ? choices
    : undefined;
}

/** kubectl writes the default in place of a placeholder: `--limit=5:`, `--all=false:` */
export function readDefaultAsValue(written: string, name: string): WrittenValue {
  if (written === "true" || written === "false") return { facts: { default: written } };
  const value = { placeholder: placeholderFor(name) };
  if (written === "[]") return { value, facts: { repeats: true } };
  const type = /^-?\d+$/.test(written) ? "integer" : undefined;
  return { value, facts: { type, default: written.replace(/^'(.*)'$/, "$1") || undefined } };
}
