// Reads the words of a command line with the options that count at each place.
import { type Argv, readArgv, type Reading, requestsFor, type Spellings, spellingsOf } from "../../match/argv.ts";
import { commandDepth, type Fit } from "../../match/greedy.ts";
import type { SharedOptions } from "../../match/sources/shared.ts";
import type { Element } from "../../usage/grammar.ts";
import type { App } from "./app.ts";
import { commandWordsToBeat } from "./command_words.ts";
import { type Part, takeOutInherited } from "./parts.ts";
import type { Candidate, GroupStep } from "./route.ts";
import type { LoadedCommand } from "./table.ts";
import { type Texts, textsFor } from "./texts.ts";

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
): Argv {
  return readArgv(words, readingFor(app, groups, candidate));
}

/** Which options count after each number of command words, and how they are read. */
export function readingFor(
  app: App,
  groups: readonly GroupStep[],
  candidate?: Candidate,
  texts: Texts = textsFor(app, groups, candidate),
): Reading {
  const { inherited, own: loaded } = texts;
  const { settings } = app;
  const { elements = [], unusable = [] } = loaded?.grammar ?? {};
  const length = candidate?.typed.length ?? groups[groups.length - 1]?.from ?? 0;
  const own = spellingsOf(unusable.concat(elements));
  const spellings: Spellings[] = [];
  for (let typed = 0; typed <= length; typed++) {
    spellings.push(
      inherited.length ? withInherited(own, texts, enteredAfter(typed, app, groups), typed === length) : own,
    );
  }
  return {
    spellings,
    requests: requestsFor(true, settings.version),
    abbreviations: settings.abbreviations,
    repeats: settings.repeats,
    optionsAsValues: settings.optionsAsValues,
    optionsFirst: loaded?.command.optionsFirst,
    passThrough: loaded?.command.passThrough,
  };
}

/** How many of the inherited texts count after so many typed words. */
function enteredAfter(typed: number, { globals }: App, groups: readonly GroupStep[]): number {
  return globals.length + groups.filter(({ from }) => from <= typed).length;
}

/** Joins the command's `own` spellings with those of the texts that have been `entered`. */
function withInherited(own: Spellings, texts: Texts, entered: number, isNamed: boolean): Spellings {
  const spellings = new Map(own);
  let winning: Element[] = [];
  for (const [index, { grammar: { elements } }] of texts.inherited.entries()) {
    if (index < entered) winning = winning.concat(elements);
    // An option of a group whose word is still to come must not be read as the command's option of the same spelling.
    else for (const option of elements) for (const spelling of option.spellings) spellings.delete(spelling);
  }
  // Once the command is named, its own spelling wins.
  if (isNamed) winning = winning.concat(texts.own?.grammar.elements ?? []);
  for (const [spelling, option] of spellingsOf(winning)) spellings.set(spelling, option);
  for (const [spelling, option] of spellings) spellings.set(spelling, texts.shared.get(option)?.[0] ?? option);
  return spellings;
}

/** Reads a command line for a candidate that has been loaded with its groups, with its alias spelled out. */
export function readCommandLine(app: App, words: readonly string[], candidate: Candidate): CommandLine {
  const { groups } = candidate;
  const texts = textsFor(app, groups, candidate);
  const argv = readArgv(words, readingFor(app, groups, candidate, texts));
  if (candidate.typed.join(" ") !== candidate.words.join(" ")) spellOutAlias(argv, candidate);
  const own = { usage: texts.own!, argv };
  const inherited = texts.inherited.length ? takeOutInherited(texts, argv) : [];
  // A `passThrough` command reads even a global option as an argument, but `tool -q restore` still names `restore`.
  const firstPass = own.usage.command.passThrough ? sortWords(app, words, groups) : argv;
  const { positionals } = firstPass.badWord ? argv : firstPass;
  const minCommandWords = commandWordsToBeat(app.table, candidate, positionals);
  return { candidate, own, inherited, shared: texts.shared, asked: new Set(), minCommandWords };
}

function spellOutAlias({ positionals }: Argv, { typed, words }: Candidate): void {
  const start = positionals[0] === null ? 1 : 0;
  // This command may have read one of the alias's words as an option's value. Then there is no alias to replace.
  if (typed.every((word, index) => word === positionals[start + index])) {
    positionals.splice(start, typed.length, ...words);
  }
}

/** A candidate's words, without those that the matched line has read as arguments. */
export function wordsMatched({ words }: Candidate, fit: Fit): string[] {
  return words.slice(0, commandDepth(fit));
}
