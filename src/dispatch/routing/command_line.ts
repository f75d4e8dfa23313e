// Reads the words of a command line with the options that count at each place.
import { type Argv, emptyArgv, readArgv, requestsFor, type Spellings } from "../../match/argv.ts";
import type { Element } from "../../usage/grammar.ts";
import type { App } from "./app.ts";
import type { LoadedCommand } from "./entry.ts";
import type { ParsedUsage } from "./parsed_usage.ts";
import { literalsToBeat } from "./precedence.ts";
import type { Candidate, GroupStep } from "./route.ts";
import { findTwins, type Twins } from "./shared_options.ts";

/** The words that one text has to take. */
export interface Part<Usage = ParsedUsage> {
  usage: Usage;
  argv: Argv;
}

/** A command line as one candidate reads it. */
export interface CommandLine {
  candidate: Candidate;
  own: Part<LoadedCommand>;
  /** The global options, then those of each group. */
  inherited: Part[];
  twins: Twins;
  /** The elements that a plugin has supplied since, which count as typed. */
  asked: Set<Element>;
  /** The words open another module's command, so a line of this one must match so many literal words. */
  leastLiterals: number;
}

/** The texts whose options count below loaded `groups`, the outermost first. */
export function inheritedBy({ globals }: App, groups: readonly GroupStep[]): ParsedUsage[] {
  return (globals as readonly ParsedUsage[]).concat(groups.map(({ entry }) => entry.loaded!));
}

/**
 * Sorts the words for a loaded candidate in `groups`, or, before there is one, with the inherited options alone.
 * Of options that are one, the innermost gets the values.
 */
export function sortWords(
  app: App,
  words: readonly string[],
  groups: readonly GroupStep[],
  candidate?: Candidate,
  twins: Twins = twinsFor(app, groups, candidate),
): Argv {
  const { settings } = app;
  const loaded = candidate?.entry.loaded;
  const { elements = [], unusable = [] } = loaded?.grammar ?? {};
  const length = candidate?.typed.length ?? groups[groups.length - 1]?.from ?? 0;
  const spellings: Spellings[] = [];
  for (let typed = 0; typed <= length; typed++) {
    const inherited = inheritedBy(app, groups.filter(({ from }) => from <= typed)).flatMap(optionsOf);
    const ahead = groups.filter(({ from }) => from > typed).flatMap(({ entry }) => optionsOf(entry.loaded!));
    const own = spellingsOf(unusable.concat(elements), twins);
    // What a group will mean by a spelling must not go to the command instead.
    for (const option of ahead) for (const spelling of option.spellings) own.delete(spelling);
    // Once the command is named, its own spelling wins.
    spellings.push(spellingsOf(typed < length ? inherited : inherited.concat(elements), twins, own));
  }
  return readArgv(words, {
    spellings,
    requests: requestsFor(true, settings.version),
    abbreviations: settings.abbreviations,
    repeats: settings.repeats,
    optionsAsValues: settings.optionsAsValues,
    optionsFirst: loaded?.command.optionsFirst,
    passThrough: loaded?.command.passThrough,
  });
}

function optionsOf({ grammar }: ParsedUsage): Element[] {
  return grammar.elements;
}

/** Where two options share a spelling, the later one has it. */
function spellingsOf(
  elements: readonly Element[],
  twins: Twins,
  spellings = new Map<string, Element>(),
): Map<string, Element> {
  for (const element of elements) {
    for (const spelling of element.spellings) spellings.set(spelling, twins.get(element)?.[0] ?? element);
  }
  return spellings;
}

function twinsFor(app: App, groups: readonly GroupStep[], candidate?: Candidate): Twins {
  if (!app.globals.length && !groups.length) return new Map();
  return findTwins(inheritedBy(app, groups).concat(candidate?.entry.loaded ?? []).map(({ grammar }) => grammar));
}

/** Reads a command line for a candidate that has been loaded with its groups, with its alias spelled out. */
export function readCommandLine(app: App, words: readonly string[], candidate: Candidate): CommandLine {
  const { groups, entry } = candidate;
  const twins = twinsFor(app, groups, candidate);
  const argv = sortWords(app, words, groups, candidate, twins);
  spellOutAlias(argv, candidate);
  const own = { usage: entry.loaded!, argv };
  const inherited = app.globals.length || groups.length ? takeOutInherited(app, groups, argv, twins) : [];
  // A wrapper takes even a global option for a word, but `tool -q restore` still opens `restore`.
  const firstPass = own.usage.command.passThrough ? sortWords(app, words, groups) : argv;
  const { positionals } = firstPass.badWord ? argv : firstPass;
  const leastLiterals = literalsToBeat(app.table, candidate, positionals);
  return { candidate, own, inherited, twins, asked: new Set(), leastLiterals };
}

/** Gives the inherited options of `argv` parts of their own, and leaves in it only the command's own. */
export function takeOutInherited(
  app: App,
  groups: readonly GroupStep[],
  { options }: Argv,
  twins: Twins = twinsFor(app, groups),
): Part[] {
  const parts = inheritedBy(app, groups).map((usage) => ({ usage, argv: emptyArgv() }));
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
