const LONGEST_WORD = 80;

/** What stands for a secret. */
export const MASK = "***";

/** Spells out the characters that a terminal would obey or hide instead of showing. */
export function escapeControls(text: string): string {
  return text.replace(/[\p{Cc}\p{Cs}\u2028-\u202e\u2066-\u2069]/gu, (character) => {
    const json = JSON.stringify(character).slice(1, -1);
    return json === character ? `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}` : json;
  });
}

/** Makes a word safe and short enough for a one-line message. */
export function show(word: string): string {
  return escapeControls(word.length > LONGEST_WORD ? `${word.slice(0, LONGEST_WORD)}...` : word);
}

export function quote(word: string): string {
  return `"${show(word)}"`;
}

/** `a, b or c` */
export function listAlternatives(words: readonly string[]): string {
  const shown = words.map(show);
  const last = shown.pop();
  return shown.length ? `${shown.join(", ")} or ${last}` : `${last}`;
}
