import { isUpperCase } from "../text/words.ts";

/** `<file>` or `FILE`. */
export function isArgumentName(word: string): boolean {
  return word[0] === "<" && word.endsWith(">") || isUpperCase(word);
}

const YES = ["1", "true", "yes", "on"];
const NO = ["0", "false", "no", "off"];

/** Reads a flag's variable or default. Gives `undefined` for a word that means neither yes nor no. */
export function readBoolean(word: string): boolean | undefined {
  const plain = word.trim().toLowerCase();
  if (YES.includes(plain)) return true;
  return NO.includes(plain) ? false : undefined;
}
