/** What a shell would expand or run, and what a writer puts for a value. */
const UNSURE = /[$`*?{}()[\]…]/;

/**
 * The words of a shell's command, as far as a pipe, a redirection, a comment or the next command. Gives nothing if they
 * depend on the shell, or if the line may be a pattern or may end in prose.
 */
export function shellWords(line: string): string[] | undefined {
  const words: string[] = [];
  let word: string | undefined;
  let quote: string | undefined;
  for (let index = 0; index < line.length; index++) {
    const character = line[index]!;
    const rest = line.slice(index);
    if (character === quote) quote = undefined;
    else if (quote === "'") word += character;
    else if (character === "\\" && (!quote || /^.["\\$`]/.test(rest))) word = (word ?? "") + (line[++index] ?? "");
    else if (quote) {
      if ("$`".includes(character)) return undefined;
      word += character;
    } else if (character === '"' || character === "'") [quote, word] = [character, word ?? ""];
    else if (UNSURE.test(character) || /^(\.\.\.|<[^\s<>][^<>]*>|<\(|>\(|(\t| {2})\s*[^\s#|<>;&])/.test(rest)) {
      return undefined;
    } else if ("|<>;&".includes(character) || character === "#" && word === undefined) {
      // The 2 of `2>file` is no word.
      if ("<>".includes(character) && /^\d$/.test(word ?? "")) word = undefined;
      // A word after a redirection's file would still be the command's.
      if ("<>".includes(character) && /^[<>&]+\s*[^\s<>&]+\s+[^\s\d#|<>;&]/.test(rest)) return undefined;
      break;
    } else if (/\s/.test(character)) {
      if (word !== undefined) words.push(word);
      word = undefined;
    } else word = (word ?? "") + character;
  }
  if (quote) return undefined;
  return word === undefined ? words : [...words, word];
}
