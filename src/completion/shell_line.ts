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

/** Text that bash reads back as `text`, inside the open `quote` or outside any. */
export function quoteForBash(text: string, quote = ""): string {
  const special = quote === "'" ? /['\p{Cc}]/gu : quote ? /["\\$`!\p{Cc}]/gu : /[^\w@%+=:,./\u00a0-\u{10ffff}-]/gu;
  const quoted = text.replace(special, (character) => {
    const code = character.charCodeAt(0).toString(16).padStart(4, "0");
    if (/\p{Cc}/u.test(character)) return `${quote}$'\\u${code}'${quote}`;
    return quote === "'" || character === "!" ? `${quote}\\${character}${quote}` : `\\${character}`;
  });
  // bash closes the quote itself, unless the text seems to have done so.
  return quote && quoted.endsWith(quote) ? quoted + quote : quoted;
}
