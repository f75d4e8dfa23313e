import type { Fault } from "../match/fault.ts";
import { type Match, matchWords, type Refusal } from "../match/match.ts";
import { missingCommand, unknownCommand } from "../match/suggest.ts";
import type { Lookup } from "../match/values.ts";
import { readWords, spellingsOf, type Words } from "../match/words.ts";
import { requestsFor } from "../parser/parser.ts";
import { formatUsage } from "../parser/results.ts";
import { splitAtSpaces } from "../usage/words.ts";
import { type InputError, inputError } from "./errors.ts";
import { listCommands } from "./help.ts";
import { type Candidate, followWords, nextWords, type Route } from "./route.ts";
import type { RouterSettings } from "./settings.ts";
import { type Declaration, type Entry, type Loaded, loadEntry } from "./table.ts";
import { PLAIN } from "./theme.ts";

/** A router's settings, read and checked. */
export interface Tool {
  settings: RouterSettings;
  table: readonly Entry[];
  globals?: Declaration;
}

/** A command that took the command line. */
export interface Call {
  kind: "call";
  candidate: Candidate;
  loaded: Loaded;
  match: Match;
  globals?: Match;
}

/** What a command line asks of a router. */
export type Resolution = Call | InputError | { kind: "help"; route: Route } | { kind: "version" };

/** Reads a command line for one command, or, before there is one, with the global options alone. */
export function readFor({ settings, globals }: Tool, argv: readonly string[], loaded?: Loaded, length = 0): Words {
  const shared = globals?.grammar.elements ?? [];
  const { elements = [], unusable = [] } = loaded?.grammar ?? {};
  const spellings = spellingsOf([...unusable, ...shared, ...elements]);
  return readWords(argv, {
    spellings,
    route: { length, spellings: globals ? spellingsOf([...unusable, ...elements, ...shared]) : spellings },
    requests: requestsFor(true, settings.version),
    abbreviations: settings.abbreviations ?? true,
    optionsFirst: loaded?.command.optionsFirst,
  });
}

/** Reads a command line for a candidate, with its alias spelled out and the global options set apart. */
export function wordsFor(
  tool: Tool,
  argv: readonly string[],
  loaded?: Loaded,
  candidate?: Candidate,
): [own: Words, global: Words] {
  const words = readFor(tool, argv, loaded, candidate?.length);
  const aliases = candidate?.entry.listing.aliases;
  if (aliases) {
    const { positionals } = words;
    const start = positionals[0] === null ? 1 : 0;
    const typed = positionals.slice(start, start + candidate.length).join(" ");
    if (aliases.includes(typed)) positionals.splice(start, candidate.length, ...candidate.words);
  }
  const options: Words["options"] = new Map();
  for (const option of tool.globals?.grammar.elements ?? []) {
    const given = words.options.get(option);
    if (words.options.delete(option)) options.set(option, given!);
  }
  return [words, { ...words, options, positionals: [] }];
}

/** `opening` is the command line read with the global options alone, and `route` is where that leads. */
export async function resolve(
  tool: Tool,
  argv: readonly string[],
  opening: Words,
  route: Route,
  lookup: Lookup,
): Promise<Resolution> {
  const { table, globals } = tool;
  // With only a default command, `help` is an argument like any other.
  const asksHelp = route.next === "help" && !route.path && opening.positionals[0] === "help" &&
    table.some(({ names }) => names.some((name) => name && name !== "completion"));
  if (asksHelp) {
    route = followWords(table, opening.positionals.slice(1));
    const isKnown = route.next === undefined || route.candidates.some(({ length }) => length);
    return isKnown ? { kind: "help", route } : routeError(route);
  }
  const answer = (request: Words["request"]): Resolution =>
    request === "version" ? { kind: "version" } : { kind: "help", route };
  if (!route.candidates.length) {
    if (opening.request) return answer(opening.request);
    // An option may be unknown only because its command is mistyped.
    return routeError(route, route.next === undefined ? opening.mistake?.() : undefined);
  }

  const refusals: [Candidate, () => Refusal][] = [];
  let request: Words["request"];
  let previous: Candidate | undefined;
  for (const candidate of route.candidates) {
    // Another text of the same opening may give `-h` or `--version` a meaning of its own.
    if (request && candidate.length !== previous!.length) break;
    previous = candidate;
    const loaded = candidate.entry.loaded ?? await loadEntry(candidate.entry);
    const [words, globalWords] = wordsFor(tool, argv, loaded, candidate);
    request ??= words.request;
    if (words.request) continue;
    const match = matchWords(loaded.grammar, words, lookup);
    if (typeof match === "function") {
      // The words fit this command, so a bad value must not make them run another.
      if (match.isAboutValue && !request) return refusalError(match());
      refusals.push([candidate, match]);
      continue;
    }
    const shared = globals && matchWords(globals.grammar, globalWords, lookup);
    if (typeof shared === "function") return refusalError({ ...shared(), lines: [match.line] });
    return { kind: "call", candidate, loaded, match, globals: shared };
  }
  return request ? answer(request) : closestError(route, refusals);
}

function closestError(route: Route, refusals: [Candidate, () => Refusal][]): InputError {
  const longest = refusals[0]![0].length;
  const { fault, lines, closeness } = refusals.filter(([{ length }]) => length === longest).map(([, refusal]) =>
    refusal()
  )
    .reduce((best, each) => each.closeness > best.closeness ? each : best);
  // The words may be on their way to another command, which this one's text knows nothing of.
  const depth = splitAtSpaces(route.path).length;
  const others = route.below.some((entry) => !route.candidates.some((candidate) => candidate.entry === entry));
  if (others && closeness < depth + 0.75 && /command|argument/.test(fault.code)) {
    const error = routeError(route);
    const isSlip = route.next !== undefined && error.suggestions.length > 0;
    if (isSlip || depth > longest || fault.word === route.next) return error;
  }
  return refusalError({ fault, lines });
}

function refusalError({ fault, lines }: Pick<Refusal, "fault" | "lines">): InputError {
  return inputError(fault, formatUsage(lines));
}

function routeError(route: Route, fault?: Fault): InputError {
  const expected = nextWords(route);
  fault ??= route.next === undefined ? missingCommand(expected) : unknownCommand(route.next, expected);
  return inputError(fault, listCommands(route.below, route.path, PLAIN));
}
