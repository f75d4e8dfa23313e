// Plain string checks: a regular expression is compiled at first use, which a short-lived process feels.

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

/** Reads a flag's variable or default. Gives `undefined` for a word that means neither yes nor no. */
export function readBoolean(word: string): boolean | undefined {
  const index = ["1", "true", "yes", "on", "0", "false", "no", "off"].indexOf(word.trim().toLowerCase());
  return index < 0 ? undefined : index < 4;
}
