// Reads the words of a command line with the options that count at each place.
import { type Argv, emptyArgv, readArgv, requestsFor, type Spellings } from "../../match/argv.ts";
import type { Element } from "../../usage/grammar.ts";
import type { App } from "./app.ts";
import type { LoadedCommand } from "./entry.ts";
import type { ParsedUsage } from "./parsed_usage.ts";
import { literalsToBeat } from "./precedence.ts";
import type { Candidate } from "./route.ts";
import { findTwins, type Twins } from "./twins.ts";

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
  twins: Twins;
  /** The words open another module's command, so a line of this one must match so many literal words. */
  leastLiterals: number;
}

/**
 * Sorts the words for a candidate that has been loaded, or, before there is one, with the global options alone.
 * Of options that are one, the innermost gets the values.
 */
export function sortWords(
  app: App,
  words: readonly string[],
  candidate?: Candidate,
  twins: Twins = twinsFor(app, candidate),
): Argv {
  const { settings, globals } = app;
  const loaded = candidate?.entry.loaded;
  const { elements = [], unusable = [] } = loaded?.grammar ?? {};
  const inherited = globals.flatMap(({ grammar }) => grammar.elements);
  // Once the command is named, its own spelling wins.
  const named = spellingsOf(unusable.concat(inherited, elements), twins);
  const unnamed = inherited.length ? spellingsOf(unusable.concat(elements, inherited), twins) : named;
  return readArgv(words, {
    spellings: Array<Spellings>(candidate?.typed.length ?? 0).fill(unnamed).concat([named]),
    requests: requestsFor(true, settings.version),
    abbreviations: settings.abbreviations ?? true,
    optionsFirst: loaded?.command.optionsFirst,
  });
}

/** Where two options share a spelling, the later one has it. */
function spellingsOf(elements: readonly Element[], twins: Twins): Spellings {
  const spellings = new Map<string, Element>();
  for (const element of elements) {
    for (const spelling of element.spellings) spellings.set(spelling, twins.get(element)?.[0] ?? element);
  }
  return spellings;
}

function twinsFor({ globals }: App, candidate?: Candidate): Twins {
  const usages: ParsedUsage[] = candidate ? [...globals, candidate.entry.loaded!] : [...globals];
  return findTwins(usages.map(({ grammar }) => grammar));
}

/** Reads a command line for a candidate that has been loaded, with its alias spelled out. */
export function readCommandLine(app: App, words: readonly string[], candidate: Candidate): CommandLine {
  const twins = twinsFor(app, candidate);
  const argv = sortWords(app, words, candidate, twins);
  spellOutAlias(argv, candidate);
  const own = { usage: candidate.entry.loaded!, argv };
  const inherited = takeOutInherited(app, argv, twins);
  return { candidate, own, inherited, twins, leastLiterals: literalsToBeat(app.table, candidate, argv.positionals) };
}

/** Gives the global options of `argv` parts of their own, and leaves in it only the command's own. */
export function takeOutInherited(app: App, argv: Argv, twins: Twins = twinsFor(app)): Part[] {
  const { options } = argv;
  const parts = app.globals.map((usage) => ({ usage, argv: emptyArgv() }));
  for (const part of parts) {
    for (const option of part.usage.grammar.elements) {
      const given = options.get(twins.get(option)?.[0] ?? option);
      if (given) part.argv.options.set(option, given);
    }
  }
  for (const part of parts) for (const option of part.argv.options.keys()) options.delete(option);
  return parts;
}

function spellOutAlias({ positionals }: Argv, { typed, words }: Candidate): void {
  const start = positionals[0] === null ? 1 : 0;
  // To this command, one of those words may be an option's value.
  if (typed.every((word, index) => word === positionals[start + index])) {
    positionals.splice(start, typed.length, ...words);
  }
}
