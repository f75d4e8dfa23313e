// Reads the words of a command line with the options that count at each place.
import { type Argv, emptyArgv, readArgv, requestsFor, type Spellings, spellingsOf } from "../../match/argv.ts";
import type { Element } from "../../usage/grammar.ts";
import type { App } from "./app.ts";
import type { LoadedCommand } from "./entry.ts";
import type { ParsedUsage } from "./parsed_usage.ts";
import type { Candidate } from "./route.ts";

/** The words that one text has to take. */
export interface Part<Usage = ParsedUsage> {
  usage: Usage;
  argv: Argv;
}

/** A command line as one candidate reads it. */
export interface CommandLine {
  candidate: Candidate;
  own: Part<LoadedCommand>;
  /** The global options. */
  inherited: Part[];
}

/** Sorts the words for a candidate that has been loaded, or, before there is one, with the global options alone. */
export function sortWords({ settings, globals }: App, words: readonly string[], candidate?: Candidate): Argv {
  const loaded = candidate?.entry.loaded;
  const { elements = [], unusable = [] } = loaded?.grammar ?? {};
  const inherited = globals.flatMap(({ grammar }) => grammar.elements);
  // Once the command is named, its own spelling wins.
  const named = spellingsOf(unusable.concat(inherited, elements));
  const unnamed = inherited.length ? spellingsOf(unusable.concat(elements, inherited)) : named;
  return readArgv(words, {
    spellings: Array<Spellings>(candidate?.length ?? 0).fill(unnamed).concat([named]),
    requests: requestsFor(true, settings.version),
    abbreviations: settings.abbreviations ?? true,
    optionsFirst: loaded?.command.optionsFirst,
  });
}

/** Reads a command line for a candidate that has been loaded, with its alias spelled out. */
export function readCommandLine(app: App, words: readonly string[], candidate: Candidate): CommandLine {
  const argv = sortWords(app, words, candidate);
  if (candidate.entry.meta.aliases) spellOutAlias(argv, candidate);
  return { candidate, own: { usage: candidate.entry.loaded!, argv }, inherited: takeOutInherited(app, argv) };
}

/** Moves the global options of `argv` to parts of their own. */
export function takeOutInherited({ globals }: App, argv: Argv): Part[] {
  return globals.map((usage) => ({ usage, argv: takeOut(usage.grammar.elements, argv) }));
}

function takeOut(elements: readonly Element[], { options }: Argv): Argv {
  const argv = emptyArgv();
  for (const option of elements) {
    const given = options.get(option);
    if (options.delete(option)) argv.options.set(option, given!);
  }
  return argv;
}

function spellOutAlias({ positionals }: Argv, { entry, length, words }: Candidate): void {
  const start = positionals[0] === null ? 1 : 0;
  const typed = positionals.slice(start, start + length).join(" ");
  if (entry.meta.aliases!.includes(typed)) positionals.splice(start, length, ...words);
}
