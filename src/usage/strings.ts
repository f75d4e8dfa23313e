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
  return text.split(" ").filter(Boolean);
}

const YES = ["1", "true", "yes", "on"];
const NO = ["0", "false", "no", "off"];

/** Reads a flag's variable or default. Gives `undefined` for a word that means neither yes nor no. */
export function readBoolean(word: string): boolean | undefined {
  const plain = word.trim().toLowerCase();
  if (YES.includes(plain)) return true;
  return NO.includes(plain) ? false : undefined;
}
