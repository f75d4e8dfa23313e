import { completeWord, type Offer, type Plugin } from "../../lib/plugin.ts";
import { invoke } from "../../lib/testing.ts";
import type { Router } from "../../mod.ts";
import type { ShellLine } from "../../src/plugins/completion/shell_line.ts";
import { replacementFor } from "../../src/plugins/completion/shells/bash.ts";
import { descriptionOf } from "../../src/plugins/completion/shells/shell.ts";
import { launchOf, splitLine } from "./typed_line.ts";

export interface Completion {
  value: string;
  description: string;
  /** What completes the word, if it is inserted at the cursor. */
  insertion: string;
}

export interface TabOffer extends Omit<Offer, "suggestions"> {
  completions: Completion[];
  /** What Tab inserts: the rest of the only word that fits, or as much as all that fit have in common. */
  insertion: string;
}

/** What Tab would offer at the cursor. */
export async function tabOffer(
  routerWith: (plugin: Plugin) => Router,
  program: string,
  line: string,
  cursor: number,
): Promise<TabOffer> {
  const head = line.slice(0, cursor);
  const atCursor = splitLine(head);
  // Right after the program's name, what is of interest is the next word.
  const gap = !atCursor.words.length && !atCursor.quote && atCursor.current === program ? " " : "";
  const typed = gap ? splitLine(head + gap) : atCursor;
  const { argv, env } = launchOf(typed.words, program);

  let offer: Offer = { suggestions: [] };
  const router = routerWith({
    name: "playground",
    async takeOver(run) {
      offer = await completeWord(run, argv, typed.current);
      return 0;
    },
  });
  await invoke(router, [], { env });
  const { suggestions, ...rest } = offer;
  // A shell knows the program's name, which the router does not offer.
  if (!suggestions.length && !typed.words.length && typed.current && program.startsWith(typed.current)) {
    suggestions.push({ value: program });
  }
  const completions = suggestions.map((suggestion): Completion => ({
    value: suggestion.value,
    description: descriptionOf(suggestion),
    insertion: gap + restOf(suggestion, typed),
  }));
  const shared = sharedStart(suggestions.map(({ value }) => value));
  const insertion = completions.length === 1
    ? completions[0]!.insertion
    : gap + replacementFor(shared, { ...typed, kept: typed.current.length });
  return { ...rest, completions, insertion };
}

/** It goes by characters, as two emoji may start with the same half. */
function sharedStart([first = "", ...others]: readonly string[]): string {
  let shared = "";
  for (const character of first) {
    if (!others.every((other) => other.startsWith(character, shared.length))) break;
    shared += character;
  }
  return shared;
}

function restOf({ value, space }: Offer["suggestions"][number], typed: ShellLine): string {
  const { current, quote = "" } = typed;
  const rest = replacementFor(value, { ...typed, kept: current.length });
  // bash's own rule: it closes the quote, unless the text has done so.
  return rest + (rest.endsWith(quote) ? "" : quote) + (space === false ? "" : " ");
}
