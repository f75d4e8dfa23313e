// Finds the words of a command line that name its command, before any option is known. serve.ts checks the guess.
import type { Prepared } from "./prepared.ts";

export interface CommandWords {
  typed: string[];
  /** The options and their values that stand before the last of those words. */
  skipped: string[];
}

/** Gives nothing if some word could name another command. */
export function findCommandWords(words: readonly string[], { hasPath }: Prepared): CommandWords | undefined {
  const typed: string[] = [];
  const leadsOn = (word: string, level: number) =>
    !!word && !word.includes(" ") && hasPath(typed.slice(0, level).concat(word).join(" "));

  let end = 0;
  for (let index = 0; index < words.length && words[index] !== "--"; index++) {
    const word = words[index]!;
    if (leadsOn(word, typed.length)) {
      typed.push(word);
      end = index + 1;
    } else if (word[0] !== "-" && !mayTakeValue(words[index - 1])) break;
  }

  // In `tool --name stop go`, either word may be the command, as only a command knows whether `--name` takes a value.
  for (let level = end > typed.length ? 0 : typed.length; level <= typed.length; level++) {
    if (words.some((word) => word !== typed[level] && leadsOn(word, level))) return undefined;
  }
  return { typed, skipped: words.slice(0, end).filter((word) => !typed.includes(word)) };
}

function mayTakeValue(word = ""): boolean {
  return word[0] === "-" && !word.includes("=");
}
