const PAIRS: Record<string, string> = { "[": "]", "(": ")", "{": "}", "<": ">" };

/** The offset after the bracket that balances the one at `start`, or nothing if there is none. */
export function endOfBracket(text: string, start: number): number | undefined {
  const open = text.charAt(start);
  const close = PAIRS[open];
  if (!close || !text.includes(close, start)) return undefined;
  for (let index = start, depth = 0; index < text.length; index++) {
    if (text[index] === open) depth++;
    if (text[index] === close && !--depth) return index + 1;
  }
  return undefined;
}

/** What is inside, if the whole word is one pair of the `kinds` of bracket. */
export function inside(word: string, kinds: string): string | undefined {
  return word && kinds.includes(word[0]!) && endOfBracket(word, 0) === word.length ? word.slice(1, -1) : undefined;
}

/** Splits at any of the `separators`, but not inside brackets. */
export function splitOutside(text: string, separators: string): string[] {
  const pieces: string[] = [];
  let start = 0;
  for (let index = 0; index < text.length; index = endOfBracket(text, index) ?? index + 1) {
    if (!separators.includes(text[index]!)) continue;
    pieces.push(text.slice(start, index));
    start = index + 1;
  }
  return [...pieces, text.slice(start)].map((piece) => piece.trim()).filter(Boolean);
}
