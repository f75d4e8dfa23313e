// How much room text takes in a terminal. Only help, errors and completion load this.

// deno-lint-ignore no-control-regex
const COLOUR_OR_LINK = /\x1b\[[\d;]*m|\x1b\]8;.*?(?:\x07|\x1b\\)/g;
const EAST_ASIAN_WIDE =
  /[\u1100-\u115f\u2e80-\u303e\u3041-\ua4cf\ua960-\ua97f\uac00-\ud7a3\uf900-\ufaff\ufe10-\ufe19\ufe30-\ufe6f\uff01-\uff60\uffe0-\uffe6\u{1b000}-\u{1b2ff}\u{20000}-\u{3fffd}]/u;

let segmenter: Intl.Segmenter | undefined;

export function withoutCodes(text: string): string {
  return text.replace(COLOUR_OR_LINK, "");
}

/** Splits a text after `length` characters, not counting those of colour codes and links. */
export function splitAfter(text: string, length: number): [string, string] {
  let end = length;
  for (const { 0: code, index } of text.matchAll(COLOUR_OR_LINK)) if (index < end) end += code.length;
  return [text.slice(0, end), text.slice(end)];
}

export function columnsOf(text: string): number {
  const plain = withoutCodes(text);
  if (!/[^ -~]/.test(plain)) return plain.length;
  return [...(segmenter ??= new Intl.Segmenter()).segment(plain)].reduce(
    (sum, { segment }) => sum + widthOf(segment),
    0,
  );
}

function widthOf(grapheme: string): number {
  if (EAST_ASIAN_WIDE.test(grapheme) || /\p{Emoji_Presentation}|\ufe0f/u.test(grapheme)) return 2;
  return grapheme.replace(/[\p{Mn}\p{Me}\p{Cf}\p{Cc}]/gu, "").match(/./gu)?.length ?? 0;
}

/** Splits a word where a line may break though there is no space: between Chinese or Japanese characters. */
export function breakable(word: string): string[] {
  return word.split(/(?<=[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\u3001\u3002\uff0c])(?=[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}])/u);
}
