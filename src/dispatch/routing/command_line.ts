// Reads the words of a command line with the options that count at each place.
import { type Argv, emptyArgv, readArgv, requestsFor, type Spellings } from "../../match/argv.ts";
import type { SharedOptions } from "../../match/sources/shared.ts";
import type { Element } from "../../usage/grammar.ts";
import type { App } from "./app.ts";
import { commandWordsToBeat } from "./command_words.ts";
import type { LoadedCommand } from "./entry.ts";
import type { ParsedUsage } from "./parsed_usage.ts";
import type { Candidate, GroupStep } from "./route.ts";
import { type Texts, textsFor } from "./texts.ts";

/** One usage text, with the words of the command line that belong to it. */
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
  shared: SharedOptions;
  /** The elements that a plugin, such as `prompts`, has added to the command line. They count as typed. */
  asked: Set<Element>;
  /** The words also name another module's command, so a line of this module must match at least so many command words. */
  minCommandWords: number;
}

/**
 * Sorts the words for a loaded candidate in `groups`, or, before there is one, with the inherited options alone.
 * The values of a shared option go to its innermost declaration.
 */
export function sortWords(
  app: App,
  words: readonly string[],
  groups: readonly GroupStep[],
  candidate?: Candidate,
  { inherited, own: loaded, shared }: Texts = textsFor(app, groups, candidate),
): Argv {
  const { settings } = app;
  const { elements = [], unusable = [] } = loaded?.grammar ?? {};
  const length = candidate?.typed.length ?? groups[groups.length - 1]?.from ?? 0;
  const spellings: Spellings[] = [];
  for (let typed = 0; typed <= length; typed++) {
    const entered = app.globals.length + groups.filter(({ from }) => from <= typed).length;
    const outer = inherited.slice(0, entered).flatMap(optionsOf);
    const own = spellingsOf(unusable.concat(elements), shared);
    // An option of a group whose word is still to come must not be read as the command's option of the same spelling.
    for (const option of inherited.slice(entered).flatMap(optionsOf)) {
      for (const spelling of option.spellings) own.delete(spelling);
    }
    // Once the command is named, its own spelling wins.
    spellings.push(spellingsOf(typed < length ? outer : outer.concat(elements), shared, own));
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
  shared: SharedOptions,
  spellings = new Map<string, Element>(),
): Map<string, Element> {
  for (const element of elements) {
    for (const spelling of element.spellings) spellings.set(spelling, shared.get(element)?.[0] ?? element);
  }
  return spellings;
}

/** Reads a command line for a candidate that has been loaded with its groups, with its alias spelled out. */
export function readCommandLine(app: App, words: readonly string[], candidate: Candidate): CommandLine {
  const { groups } = candidate;
  const texts = textsFor(app, groups, candidate);
  const argv = sortWords(app, words, groups, candidate, texts);
  spellOutAlias(argv, candidate);
  const own = { usage: texts.own!, argv };
  const inherited = texts.inherited.length ? takeOutInherited(texts, argv) : [];
  // A `passThrough` command reads even a global option as an argument, but `tool -q restore` still names `restore`.
  const firstPass = own.usage.command.passThrough ? sortWords(app, words, groups) : argv;
  const { positionals } = firstPass.badWord ? argv : firstPass;
  const minCommandWords = commandWordsToBeat(app.table, candidate, positionals);
  return { candidate, own, inherited, shared: texts.shared, asked: new Set(), minCommandWords };
}

/** Gives the inherited options of `argv` parts of their own, and leaves in it only the command's own. */
export function takeOutInherited({ inherited, shared }: Texts, { options }: Argv): Part[] {
  const parts = inherited.map((usage) => ({ usage, argv: emptyArgv() }));
  for (const part of parts) {
    for (const option of part.usage.grammar.elements) {
      const given = options.get(shared.get(option)?.[0] ?? option);
      if (given) part.argv.options.set(option, given);
    }
  }
  for (const part of parts) for (const option of part.argv.options.keys()) options.delete(option);
  return parts;
}

function spellOutAlias({ positionals }: Argv, { typed, words }: Candidate): void {
  const start = positionals[0] === null ? 1 : 0;
  // This command may have read one of the alias's words as an option's value. Then there is no alias to replace.
  if (typed.every((word, index) => word === positionals[start + index])) {
    positionals.splice(start, typed.length, ...words);
  }
}
