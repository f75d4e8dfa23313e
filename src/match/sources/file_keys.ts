// What options and commands are called in a configuration file. The plugin and the file's JSON Schema share this.
import type { Element } from "../../usage/grammar.ts";
import { affirm } from "../../usage/negation.ts";

type Option = Pick<Element, "kind" | "name" | "description"> & {
  negatable?: boolean;
  placeholder?: string;
  spellings: readonly string[];
};

/** These steer a run, and are not settings. */
const NEVER_FROM_FILES = ["--config", "--no-config", "--help", "--version", "--no-input"];

/** The word, and then its camel case if that differs: `max-age`, `maxAge`. */
export function keysOfWord(word: string): string[] {
  return [...new Set([word, word.replace(/[-_]+(.)/g, (_, letter: string) => letter.toUpperCase())])];
}

/** The usual key comes first. A letter is a key only for an option with no long spelling. */
export function keysOfOption(option: Option): string[] {
  const long = option.spellings.filter((spelling) => spelling.startsWith("--") && !isNegation(spelling, option));
  return keysOfSpellings([option.name, ...long]);
}

/** The keys that turn a negatable flag off: `no-color` and `noColor`. */
export function negatedKeysOf(option: Option): string[] {
  return keysOfSpellings(option.spellings.filter((spelling) => isNegation(spelling, option)));
}

function keysOfSpellings(spellings: readonly string[]): string[] {
  return [...new Set(spellings.flatMap((spelling) => keysOfWord(spelling.replace(/^--?/, ""))))];
}

function isNegation(spelling: string, { negatable, spellings }: Option): boolean {
  return !!negatable && spellings.includes(affirm(spelling) ?? "");
}

/** The options among `elements` that a file may fill. `excluded` holds spellings or keys. */
export function fillableIn<Each extends Option>(elements: readonly Each[], excluded: readonly string[]): Each[] {
  const options = elements.filter(({ kind }) => kind === "option");
  const names = [...NEVER_FROM_FILES, ...excluded.filter((name) => name.startsWith("-"))];
  const barred = options.filter((option) =>
    option.name === "-h" && !option.placeholder ||
    option.spellings.some((spelling) => names.includes(spelling)) ||
    keysOfOption(option).some((key) => excluded.includes(key))
  ).flatMap(({ spellings }) => spellings);
  // A shared option would pass its value on to the barred one, so it is barred too. An option that has only a letter
  // in common with it, and a description of its own, is another option.
  return options.filter(({ spellings, description }) =>
    !spellings.some((spelling) =>
      barred.includes(spelling) && (spelling[1] === "-" || description === undefined || spellings.length === 1)
    )
  );
}
