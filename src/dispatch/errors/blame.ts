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
import { entriesBelow, nextWords } from "../routing/below.ts";
import type { CommandLine } from "../routing/command_line.ts";
import type { GroupStep, Route } from "../routing/route.ts";
import { mayBeShown } from "../routing/visibility.ts";
import { type Attempt, isMismatch } from "../select/attempt.ts";
import { winnerOf } from "../select/winner.ts";

/** A candidate, and why it did not take the words. */
interface RejectedCandidate extends Explanation {
  line: CommandLine;
}

/** Where a command line has got to, and how wide a list of commands may be. */
interface ErrorContext {
  app: App;
  route: Route;
  width: number;
}

/** `badWord` is the first bad word that was found before any command was known. */
export function errorFor(errorContext: ErrorContext, attempts: readonly Attempt[], badWord?: BadWord): InputError {
  const winner = winnerOf(attempts);
  if (winner?.kind === "mismatch") {
    const blamed = blamedFallbacks(winner.mismatch.problem);
    for (const { error } of blamed) if (error) throw error;
    const explanation = explain(winner.mismatch);
    // Neither the usage line nor the help is of use to someone who has to mend a file.
    if (blamed[0]?.kind === "config") return inputError(explanation.fault, "");
    return commandError(errorContext, { ...explanation, lines: [winner.fitted!], line: winner.line });
  }
  const mismatches = longestShown(errorContext, attempts.filter(isMismatch));
  if (!mismatches.length) return routeError(errorContext, [], badWord);
  return closestError(errorContext, mismatches.map(({ line, mismatch }) => ({ line, ...explain(mismatch) })));
}

function blamedFallbacks(problem: Mismatch["problem"]): FallbackValue[] {
  if (!problem) return [];
  if ("rivals" in problem) return problem.rivals.map(([, value]) => value);
  const value = problem.origins.fallbacks.get(problem.element);
  return value ? [value] : [];
}

function commandError({ app }: ErrorContext, { fault, lines, line: { candidate } }: RejectedCandidate): InputError {
  return inputError(misplacedOption(fault, candidate.groups) ?? fault, formatUsage(lines), helpFor(app, candidate));
}

/** A group's option that was typed before the group's word. */
function misplacedOption({ code, word }: Fault, groups: readonly GroupStep[]): Fault | undefined {
  const group = code === "unknown-option" &&
    groups.find(({ entry }) => entry.loaded!.grammar.elements.some(({ spellings }) => spellings.includes(word!)));
  if (!group) return undefined;
  return fault("inapplicable-option", `${show(word!)} must come after ${quote(group.entry.names[0]!)}`, word);
}

/** The error for a command that does not exist, which is reported even if `--help` was typed. */
export function unknownCommandError(errorContext: ErrorContext, lines: readonly CommandLine[]): InputError | undefined {
  if (!lines.length) return errorContext.route.mayNextBeValue ? undefined : routeError(errorContext);
  const rejected = lines.map((line): RejectedCandidate => {
    const { usage: { grammar }, argv } = line.own;
    const wordsAlone = { ...argv, options: new Map(), badWord: undefined };
    return { line, ...explain({ kind: "mismatch", grammar, argv: wordsAlone, lookup: NO_FALLBACKS }) };
  });
  if (rejected.some(({ takesAllWords, line }) => takesAllWords || line.own.argv.possibleValues.length)) {
    return undefined;
  }
  const shown = longestShown(errorContext, rejected);
  const error = shown.length ? closestError(errorContext, shown) : routeError(errorContext);
  return error.code === "unknown-command" ? error : undefined;
}

function longestShown<Item extends { line: CommandLine }>({ app, route }: ErrorContext, items: Item[]): Item[] {
  const shown = items.filter(({ line }) => mayBeShown(app.table, route, line.candidate));
  return shown.filter(({ line }) => line.candidate.words.length === shown[0]!.line.candidate.words.length);
}

function closestError(errorContext: ErrorContext, rejected: RejectedCandidate[]): InputError {
  const { app, route } = errorContext;
  const closest = closestOf(rejected);
  const { fault, closeness, line } = closest;
  const ownError = commandError(errorContext, closest);
  const depth = splitAtSpaces(route.path).length;
  const hasOthers = entriesBelow(app.table, route.path).some((entry) =>
    !rejected.some((each) => each.line.candidate.entry === entry) ||
    entry !== line.candidate.entry && nextWords([entry], route.path).length
  );
  if (!hasOthers || closeness.commands > depth) return ownError;

  // The user may have meant another command, which this command's text knows nothing of.
  const expected = rejected.flatMap(({ stray }) => stray && stray.word === route.next ? stray.expected : []);
  const error = routeError(errorContext, expected);
  const isSlip = route.next !== undefined && error.suggestions.length > 0;
  const isOnTheWay = depth > line.candidate.words.length;
  if (isAboutWords(fault)) return isSlip || isOnTheWay || fault.word === route.next ? error : ownError;
  // An option may be unknown only because its command is mistyped.
  if (fault.code !== "unknown-option" || route.next === undefined) return ownError;
  const isStray = (isOnTheWay || closest.stray?.word === route.next) && !route.mayNextBeValue;
  return isStray || isSlip && !fault.suggestions.length ? error : ownError;
}

function isAboutWords({ code }: Fault): boolean {
  return code.endsWith("-command") || code.endsWith("-argument");
}

/** The error for words that lead to no command. `alsoExpected` has the words that only a loaded text knows of. */
function routeError({ app, route, width }: ErrorContext, alsoExpected: string[] = [], badWord?: BadWord): InputError {
  const { path, next } = route;
  const below = entriesBelow(app.table, path);
  const expected = [...new Set([...nextWords(below, path), ...alsoExpected])];
  const fault = next === undefined
    ? missingCommand(expected)
    : unknownCommand(next, expected, suggestCommands(app, route, next, expected));
  // An option may be unknown only because its command is mistyped, and a command because it is that option's value.
  const optionFault = badWord && badWordFault(badWord);
  const isOptionWrong = next === undefined ||
    route.mayNextBeValue && (optionFault?.suggestions.length || !fault.suggestions.length);
  const blamed = isOptionWrong && optionFault || fault;
  const list = listCommands(app.table, path, { ...PLAIN, width });
  return inputError(
    misplacedOption(blamed, route.groups) ?? blamed,
    list,
    helpFor(app, { words: splitAtSpaces(path) }),
  );
}
