/** A command line as far as the cursor, split as a shell would, but with nothing expanded or run. */
export interface ShellLine {
  /** The finished words, the program's name first. */
  words: string[];
  /** The word at the cursor, without its quotes. */
  current: string;
  /** The quote that is still open. */
  quote?: string;
  /** How much of `current` bash keeps: it replaces only what follows an open quote or one of `breaks`. */
  kept: number;
}

export function splitShellLine(line: string, breaks = ""): ShellLine {
  const words: string[] = [];
  let current: string | undefined;
  let quote: string | undefined;
  let quoteStart = 0;
  let kept = 0;
  for (let index = 0; index < line.length; index++) {
    const character = line[index]!;
    const next = line[index + 1] ?? "";
    if (character === quote) quote = undefined;
    else if (character === "\\" && (!quote || quote === '"' && '"\\$`\n'.includes(next))) {
      index++;
      if (next !== "\n") current = (current ?? "") + next;
    } else if (quote) current += character;
    else if (character === '"' || character === "'") {
      current ??= "";
      [quote, quoteStart] = [character, current.length];
    } else if (" \t\n".includes(character)) {
      if (current !== undefined) words.push(current);
      [current, kept] = [undefined, 0];
    } else {
      current = (current ?? "") + character;
      // bash breaks before an `@`, not after it.
      if (breaks.includes(character)) kept = current.length - Number(character === "@");
    }
  }
  return { words, current: current ?? "", quote, kept: quote ? quoteStart : kept };
}
