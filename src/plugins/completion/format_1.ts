// The replies to the first scripts, which users may have stored.
import { secondFish } from "./format_2.ts";
import type { ShellLine } from "./shell_line.ts";
import { bash, replacementFor } from "./shells/bash.ts";
import type { Dialect } from "./shells/shell.ts";
import { rowsOf, zsh } from "./shells/zsh.ts";

export const FORMAT_1_ASK = "__reply";

const firstBash: Dialect<ShellLine> = {
  read: bash.read,
  fields({ suggestions }, line) {
    const words = suggestions.map(({ value }) => replacementFor(value, line));
    // Of two words, bash inserts what they share, and no space.
    return words.length === 1 && suggestions[0]!.space === false && !line.quote ? [words[0]!, `${words[0]} `] : words;
  },
};

export const FORMAT_1: ReadonlyMap<string | undefined, Dialect> = new Map<string, Dialect>([
  ["bash", firstBash],
  ["zsh", { read: zsh.read, fields: ({ suggestions }) => rowsOf(suggestions).flat() }],
  ["fish", secondFish],
]);
