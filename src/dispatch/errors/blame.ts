// Picks the error for a command line that no command took.
import type { BadWord } from "../../match/argv.ts";
import { closestOf } from "../../match/closeness.ts";
import { missingCommand, unknownCommand } from "../../match/command_faults.ts";
import { badWordFault, explain, type Explanation } from "../../match/explain.ts";
import { type Fault, fault } from "../../match/fault.ts";
import type { Mismatch } from "../../match/match.ts";
import { type FallbackValue, NO_FALLBACKS } from "../../match/sources/fallback_value.ts";
import { formatUsage } from "../../parser/results.ts";
import { quote, show } from "../../text/quote.ts";
import { splitAtSpaces } from "../../text/words.ts";
import { type InputError, inputError } from "../api/errors.ts";
import { listCommands } from "../help/list.ts";
import { helpFor } from "../help/pointer.ts";
import { PLAIN } from "../help/style.ts";
import { suggestCommands } from "../help/suggest_commands.ts";
import type { App } from "../routing/app.ts";
import type { CommandLine } from "../routing/command_line.ts";
import { entriesBelow, type GroupStep, nextWords, type Route } from "../routing/route.ts";
import { mayBeShown } from "../routing/visibility.ts";
import { type Attempt, isMismatch } from "../select/attempt.ts";
import { winnerOf } from "../select/winner.ts";

/** A candidate, and why it did not take the words. */
interface Refusal extends Explanation {
  line: CommandLine;
}

/** Where a command line has got to, and how wide a list of commands may be. */
interface Scene {
  app: App;
  route: Route;
  width: number;
}

/** `badWord` is that of the first pass. */
export function errorFor(scene: Scene, attempts: readonly Attempt[], badWord?: BadWord): InputError {
  const winner = winnerOf(attempts);
  if (winner?.kind === "mismatch") {
    const blamed = blamedFallbacks(winner.mismatch.problem);
    for (const { error } of blamed) if (error) throw error;
    const explanation = explain(winner.mismatch);
    // Neither the usage line nor the help is of use to someone who has to mend a file.
    if (blamed[0]?.kind === "config") return inputError(explanation.fault, "");
    return commandError(scene, { ...explanation, lines: [winner.fitted!], line: winner.line });
  }
  const mismatches = longestShown(scene, attempts.filter(isMismatch));
  if (!mismatches.length) return routeError(scene, [], badWord);
  return closestError(scene, mismatches.map(({ line, mismatch }) => ({ line, ...explain(mismatch) })));
}

function blamedFallbacks(problem: Mismatch["problem"]): FallbackValue[] {
  if (!problem) return [];
  if ("rivals" in problem) return problem.rivals.map(([, value]) => value);
  const value = problem.origins.fallbacks.get(problem.element);
  return value ? [value] : [];
}

function commandError({ app }: Scene, { fault, lines, line: { candidate } }: Refusal): InputError {
  return inputError(misplacedOption(fault, candidate.groups) ?? fault, formatUsage(lines), helpFor(app, candidate));
}

/** A group's option that was typed before the group's word. */
function misplacedOption({ code, word }: Fault, groups: readonly GroupStep[]): Fault | undefined {
  const group = code === "unknown-option" &&
    groups.find(({ entry }) => entry.loaded!.grammar.elements.some(({ spellings }) => spellings.includes(word!)));
  if (!group) return undefined;
  return fault("inapplicable-option", `${show(word!)} must come after ${quote(group.entry.names[0]!)}`, word);
}

/** The error that words get even beside `--help`, as one of them is a command that does not exist. */
export function unknownCommandError(scene: Scene, lines: readonly CommandLine[]): InputError | undefined {
  if (!lines.length) return scene.route.isNextDoubtful ? undefined : routeError(scene);
  const refusals = lines.map((line): Refusal => {
    const { usage: { grammar }, argv } = line.own;
    const wordsAlone = { ...argv, options: new Map(), badWord: undefined };
    return { line, ...explain({ kind: "mismatch", grammar, argv: wordsAlone, lookup: NO_FALLBACKS }) };
  });
  if (refusals.some(({ takesAllWords, line }) => takesAllWords || line.own.argv.doubtful.length)) return undefined;
  const shown = longestShown(scene, refusals);
  const error = shown.length ? closestError(scene, shown) : routeError(scene);
  return error.code === "unknown-command" ? error : undefined;
}

function longestShown<Item extends { line: CommandLine }>({ app, route }: Scene, items: Item[]): Item[] {
  const shown = items.filter(({ line }) => mayBeShown(app.table, route, line.candidate));
  return shown.filter(({ line }) => line.candidate.words.length === shown[0]!.line.candidate.words.length);
}

function closestError(scene: Scene, refusals: Refusal[]): InputError {
  const { app, route } = scene;
  const closest = closestOf(refusals);
  const { fault, closeness, line } = closest;
  const ownError = commandError(scene, closest);
  const depth = splitAtSpaces(route.path).length;
  const hasOthers = entriesBelow(app.table, route.path).some((entry) =>
    !refusals.some((each) => each.line.candidate.entry === entry) ||
    entry !== line.candidate.entry && nextWords([entry], route.path).length
  );
  if (!hasOthers || closeness.commands > depth) return ownError;

  // The words may be on their way to another command, which this one's text knows nothing of.
  const expected = refusals.flatMap(({ stray }) => stray && stray.word === route.next ? stray.expected : []);
  const error = routeError(scene, expected);
  const isSlip = route.next !== undefined && error.suggestions.length > 0;
  const isOnTheWay = depth > line.candidate.words.length;
  if (isAboutWords(fault)) return isSlip || isOnTheWay || fault.word === route.next ? error : ownError;
  // An option may be unknown only because its command is mistyped.
  if (fault.code !== "unknown-option" || route.next === undefined) return ownError;
  const isStray = (isOnTheWay || closest.stray?.word === route.next) && !route.isNextDoubtful;
  return isStray || isSlip && !fault.suggestions.length ? error : ownError;
}

function isAboutWords({ code }: Fault): boolean {
  return code.endsWith("-command") || code.endsWith("-argument");
}

/** For words that lead to no command. A text may have `alsoExpected` more words there than the table knows. */
function routeError({ app, route, width }: Scene, alsoExpected: string[] = [], badWord?: BadWord): InputError {
  const { path, next } = route;
  const below = entriesBelow(app.table, path);
  const expected = [...new Set([...nextWords(below, path), ...alsoExpected])];
  const fault = next === undefined
    ? missingCommand(expected)
    : unknownCommand(next, expected, suggestCommands(app, route, next, expected));
  // An option may be unknown only because its command is mistyped, and a command because it is that option's value.
  const optionFault = badWord && badWordFault(badWord);
  const isOptionWrong = next === undefined ||
    route.isNextDoubtful && (optionFault?.suggestions.length || !fault.suggestions.length);
  const blamed = isOptionWrong && optionFault || fault;
  const list = listCommands(app.table, path, { ...PLAIN, width });
  return inputError(
    misplacedOption(blamed, route.groups) ?? blamed,
    list,
    helpFor(app, { words: splitAtSpaces(path) }),
  );
}
