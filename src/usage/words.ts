/** Has letters, and all are capitals: `FILE`, `KEY=VAL`. */
export function isUpperCase(word: string): boolean {
  return word === word.toUpperCase() && word !== word.toLowerCase();
}

export function startsLowerCase(word: string): boolean {
  return word.charAt(0) !== word.charAt(0).toUpperCase();
}

/** `<file>` or `FILE`. */
export function isArgumentName(word: string): boolean {
  return word[0] === "<" && word.endsWith(">") || isUpperCase(word);
}

export function splitAtSpaces(text: string): string[] {
  const words: string[] = [];
  for (const word of text.split(" ")) if (word) words.push(word);
  return words;
}

/** Reads a flag's variable or default. Gives `undefined` for a word that means neither yes nor no. */
export function readBoolean(word: string): boolean | undefined {
  const index = ["1", "true", "yes", "on", "0", "false", "no", "off"].indexOf(word.trim().toLowerCase());
  return index < 0 ? undefined : index < 4;
}

/** The first word among `values` that is not one of `choices`. */
export function findStranger(values: readonly (string | boolean)[], choices: readonly string[]): string | undefined {
  for (const value of values) if (typeof value === "string" && !choices.includes(value)) return value;
  return undefined;
}
