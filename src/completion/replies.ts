import { escapeControls } from "../usage/quote.ts";
import type { Offer, Suggestion } from "./offer.ts";
import type { Shell } from "./scripts.ts";
import { quoteForBash, type ShellLine } from "./shell_line.ts";

/**
 * What the tool answers a script: fields that each end in NUL. The first is whatever the tool's own code printed, and
 * is dropped. The second is `files`, `folders` or `none`. The rest are the suggestions, each in its shell's form.
 * Users store the scripts, so this may only grow in ways that those scripts ignore.
 */
export function reply(shell: Shell, { suggestions, paths }: Offer, line: ShellLine): string {
  const usable = suggestions.filter(({ value }) => !value.includes("\0"));
  const width = usable.reduce((most, { value }) => Math.max(most, value.length), 0);
  const fields = usable.flatMap((suggestion) => {
    const { value } = suggestion;
    if (shell === "bash") return quoteForBash(value.slice(line.kept), line.quote);
    const about = describe(suggestion);
    if (shell === "zsh") return [value, escapeControls(about ? `${value.padEnd(width)}  -- ${about}` : value)];
    // To fish, a tab starts the description.
    return value.includes("\t") ? [] : about ? `${value}\t${escapeControls(about)}` : value;
  });
  return ["", paths ?? "none", ...fields].map((field) => `${field}\0`).join("");
}

function describe({ description }: Suggestion): string {
  return `${description ?? ""}`.replace(/\s+/g, " ").trim();
}
