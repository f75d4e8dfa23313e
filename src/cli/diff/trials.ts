// The command lines that are most likely to show a change.
import type { App } from "../../dispatch/routing/app.ts";
import { isCommandWord } from "../../dispatch/routing/command_words.ts";
import type { ParsedUsage } from "../../dispatch/routing/parsed_usage.ts";
import { followWords } from "../../dispatch/routing/route.ts";
import type { RouteEntry } from "../../dispatch/routing/table.ts";
import { textsFor } from "../../dispatch/routing/texts.ts";
import { variablesOf } from "../../match/sources/variables.ts";
import { optionWords } from "../../parser/backwards/layouts.ts";
import { splitAtSpaces } from "../../text/words.ts";
import { allows } from "../../usage/allowed.ts";
import type { Element } from "../../usage/grammar.ts";
import { derivationsOf } from "./derive.ts";
import type { Trial } from "./outcome.ts";
import { valuesFor } from "./values.ts";

/** How many of a command's shortest lines get a command word in place of each argument. */
const LINES_TO_VARY = 24;

/** A short line for a command, with one use of an element at `place` of its `pieces`. */
export interface Use {
  element: Element;
  /** The words of each element of the line. */
  pieces: string[][];
  place: number;
}

/** If the line that it varies is broken already, it has nothing to add. */
interface Variation extends Trial {
  base?: string[];
}

/** `others` are words that may mean something to the other version: its commands, and values at its bounds. */
export function* trialsFor(app: App, entry: RouteEntry, others: readonly Element[]): Generator<Variation> {
  const lines = linesOf(app, entry);
  for (const elements of lines) yield { words: piecesOf(elements).flat() };

  const literals = [...new Set(others.filter(({ kind }) => kind === "command").map(({ name }) => name))];
  for (const elements of lines.slice(0, LINES_TO_VARY)) {
    const pieces = piecesOf(elements);
    for (const [place, { kind }] of elements.entries()) {
      if (kind !== "argument") continue;
      for (const word of literals) yield { words: pieces.with(place, [word]).flat(), base: pieces.flat() };
    }
  }
  for (const use of usesIn(app, entry, lines)) {
    for (const trial of variationsOf(use, others)) yield { ...trial, base: use.pieces.flat() };
  }

  const shortest = piecesOf(lines[0]!).flat();
  for (const request of ["--help", "-h", "--version"]) yield { words: [...shortest, request], base: shortest };
  const name = splitAtSpaces(entry.names[0]!);
  for (const alias of entry.meta.aliases ?? []) {
    const line = lines.map((elements) => piecesOf(elements).flat()).find((words) => opens(words, name));
    if (line) yield { words: [...splitAtSpaces(alias), ...line.slice(name.length)] };
  }
  for (const { entry: { meta, names } } of followWords(app.table, name).groups) {
    const rest = shortest.slice(splitAtSpaces(names[0]!).length);
    for (const alias of meta.aliases ?? []) yield { words: [...splitAtSpaces(alias), ...rest] };
  }
}

function opens(words: string[], start: string[]): boolean {
  return start.every((word, index) => word === words[index]);
}

/** What the command's lines take, shortest first, each with the options that its groups require. */
export function linesOf(app: App, entry: RouteEntry): Element[][] {
  const required = inheritedOf(app, entry).flatMap(({ grammar }) => derivationsOf(grammar.lines[0]!.pattern)[0]!);
  return entry.loaded!.grammar.lines.flatMap(({ pattern }) => derivationsOf(pattern))
    .sort((a, b) => a.length - b.length).map((elements) => [...elements, ...required]);
}

export function inheritedOf(app: App, { names }: RouteEntry): ParsedUsage[] {
  return textsFor(app, followWords(app.table, splitAtSpaces(names[0]!)).groups).inherited;
}

/** Each element that a command has or inherits, in the shortest line that has it. */
export function usesIn(app: App, entry: RouteEntry, lines: Element[][]): Use[] {
  const inherited = inheritedOf(app, entry).flatMap(({ grammar }) => grammar.elements);
  return [...entry.loaded!.grammar.elements, ...inherited].flatMap((element) => {
    let line = lines.find((elements) => elements.includes(element));
    if (!line && inherited.includes(element)) {
      const firstArgument = lines[0]!.findIndex((each) => !isCommandWord(each));
      line = lines[0]!.toSpliced(firstArgument < 0 ? Infinity : firstArgument, 0, element);
    }
    return line && element.kind !== "command" ? { element, pieces: piecesOf(line), place: line.indexOf(element) } : [];
  });
}

function* variationsOf({ element, pieces, place }: Use, others: readonly Element[]): Generator<Trial> {
  const { kind, name, spellings, placeholder, optionalValue } = element;
  const instead = (...words: string[]) => ({ words: pieces.with(place, words).flat() });
  const without = pieces.toSpliced(place, kind === "argument" && element.wordCount || 1).flat();
  const values = placeholder ? valuesFor(element, others) : [];
  for (const env of settingsOf(element, values)) yield { words: without, env };
  if (kind === "argument") {
    for (const value of values) yield instead(value);
    yield instead("--", "-x");
    yield instead("-x");
    return;
  }
  const own = pieces[place]!;
  const rest = pieces.toSpliced(place, 1);
  for (const value of values) yield instead(...optionWords(element, wordsOf(element, value)));
  for (const spelling of spellings) {
    yield placeholder ? instead(spelling, ...wordsOf(element, values[0]!)) : instead(spelling);
  }
  if (optionalValue) { for (const spelling of spellings) yield instead(spelling); }
  if (placeholder) yield instead(name, ...wordsOf(element, "-x"));
  yield instead(...own, ...own);
  for (let other = 0; other <= rest.length; other++) yield { words: rest.toSpliced(other, 0, own).flat() };
}

/** Each variable by itself with each value, and then all of them at once, to show which one wins. */
function* settingsOf(element: Element, values: readonly string[]): Generator<Record<string, string>> {
  const names = variablesOf(element);
  const texts = element.placeholder ? values.map((value) => wordsOf(element, value).join(" ")) : ["true"];
  for (const name of names) for (const text of texts) yield { [name]: text };
  for (const [index, name] of names.slice(0, -1).entries()) {
    yield { [name]: texts[0]!, [names[index + 1]!]: texts[1] ?? (element.placeholder ? texts[0]! : "false") };
  }
}

/** One use of an element. A tuple has the value in each place. */
function wordsOf({ wordCount = 1 }: Element, value: string): string[] {
  return Array(wordCount).fill(value);
}

/** Values are numbered, so that it shows where each one goes. */
function piecesOf(elements: readonly Element[]): string[][] {
  let count = 0;
  return elements.map((element) => {
    const { kind, name, placeholder } = element;
    if (!placeholder) return [name];
    // The pattern has an argument once for each of its words already.
    const words = Array.from({ length: kind === "option" && element.wordCount || 1 }, () => {
      const numbered = `${++count}`;
      return allows(element, numbered) ? numbered : valuesFor(element, [])[0] ?? numbered;
    });
    return kind === "option" ? optionWords(element, words) : words;
  });
}
