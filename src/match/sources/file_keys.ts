// What options and commands are called in a configuration file. The plugin and the file's JSON Schema share this.
import type { Element } from "../../usage/grammar.ts";
import { affirm } from "../../usage/option_word.ts";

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
export function keysOfOption({ name, spellings, negatable }: Option): string[] {
  const isNegation = (spelling: string) => negatable && spellings.includes(affirm(spelling) ?? "");
  const long = spellings.filter((spelling) => spelling.startsWith("--") && !isNegation(spelling));
  return [...new Set([name, ...long].flatMap((spelling) => keysOfWord(spelling.replace(/^--?/, ""))))];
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
  // Options that are one share a value, so a twin would let it in. A described letter is another option.
  return options.filter(({ spellings, description }) =>
    !spellings.some((spelling) =>
      barred.includes(spelling) && (spelling[1] === "-" || description === undefined || spellings.length === 1)
    )
  );
}
