/** Has letters, and all are capitals: `FILE`, `KEY=VAL`. */
export function isUpperCase(word: string): boolean {
  return word === word.toUpperCase() && word !== word.toLowerCase();
}

export function startsLowerCase(word: string): boolean {
  return word.charAt(0) !== word.charAt(0).toUpperCase();
}

export function splitAtSpaces(text: string): string[] {
  return text.split(" ").filter(Boolean);
}
