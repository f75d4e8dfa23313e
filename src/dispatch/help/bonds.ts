// Which words should stay on one line. A line breaks at the weakest bond that lets it fit.

/** For each word, how firmly it holds to the word before it. 0 is not at all. */
export type Bonds = (words: readonly string[]) => number[];

/** A tag, `<input file>`, or a short quotation such as `"tool --version"`. */
const PHRASE = /\[\w+: (?:[^[\]]|\[[^[\]]*\])*\]|<[^<>\s][^<>]*>|(?<!\S)(?:"[^"]{1,40}"|`[^`]{1,40}`)/g;

export const proseBonds: Bonds = (words) => {
  const text = words.join(" ");
  const isInPhrase = new Uint8Array(text.length);
  for (const { 0: phrase, index } of text.matchAll(PHRASE)) isInPhrase.fill(1, index, index + phrase.length);
  let space = -1;
  return words.map((word, index) => {
    // Even a tag that is too long for any line keeps its name beside its first word.
    const bond = /^\[\w+:$/.test(words[index - 1] ?? "") ? 2 : isInPhrase[space] ?? 0;
    space += word.length + 1;
    return bond;
  });
};

/** Brackets that lie deeper than this hold no more firmly, which bounds the work on a huge pattern. */
const DEEPEST = 4;
const [BETWEEN_ALTERNATIVES, BETWEEN_WORDS, BEFORE_VALUE, IN_PLACEHOLDER, PER_BRACKET] = [0, 1, 2, 3, 4];

/** A pattern breaks outside brackets if it can, and inside them after a `|`. */
export const patternBonds: Bonds = (words) => {
  let depth = 0;
  let isInPlaceholder = false;
  return words.map((word, index) => {
    const before = words[index - 1] ?? "";
    const isValue = /(?:^|[[(|])-[^\])|=]*$/.test(before) && /^(?:<|[A-Z])/.test(word);
    const bond = Math.min(depth, DEEPEST) * PER_BRACKET + (
      isInPlaceholder
        ? IN_PLACEHOLDER
        : isValue || word === "|" || word === "..."
        ? BEFORE_VALUE
        : before === "|" && depth
        ? BETWEEN_ALTERNATIVES
        : BETWEEN_WORDS
    );
    for (const character of word) {
      if ("<>".includes(character)) isInPlaceholder = character === "<";
      else if ("[(".includes(character)) depth++;
      else if ("])".includes(character) && depth) depth--;
    }
    return bond;
  });
};
