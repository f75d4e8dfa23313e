// The short path, from a good command line for one command to its handler. Whatever it cannot settle goes to the
// general path, before any hook, middleware or handler has run.
import { type Argv, readArgv } from "../../match/argv.ts";
import { matchDirectly } from "../../match/direct.ts";
import { commandDepth } from "../../match/greedy.ts";
import type { Match } from "../../match/match.ts";
import { shareFallbacks } from "../../match/sources/shared.ts";
import type { RouterError } from "../api/errors.ts";
import { idleChecks } from "../api/idle_plugins.ts";
import { type Call, viewOf } from "../context/call.ts";
import type { RunState } from "../context/run_state.ts";
import { takeOutInherited } from "../routing/parts.ts";
import { callHandler } from "./call_handler.ts";
import { type CommandWords, findCommandWords } from "./command_words.ts";
import type { DirectRoute, Prepared } from "./prepared.ts";

// These functions chain promises, as a function that awaits takes three times as long to compile.

export function serve(run: RunState, prepared: Prepared, words: readonly string[]): Promise<number | RouterError> {
  return findCall(run, prepared, words).then((call) =>
    call ? callHandler(run, call, []) : handOver(run, prepared, words)
  );
}

async function handOver(run: RunState, prepared: Prepared, words: readonly string[]): Promise<number | RouterError> {
  const { serveGenerally } = await import("./general.ts");
  return serveGenerally(run, await prepared.app(), words);
}

export function findCall(run: RunState, prepared: Prepared, words: readonly string[]): Promise<Call | undefined> {
  // Only the general path calls a plugin's hooks, so each plugin must be able to tell when it has nothing to do.
  const { plugins = [] } = run.router.settings;
  const guess = plugins.every((plugin) => idleChecks.has(plugin)) ? findCommandWords(words, prepared) : undefined;
  return Promise.resolve(guess && prepared.routeAt(guess.typed.join(" "))).then(
    (route) => route && matchRoute(run, route, guess!, words),
    // If the command cannot be loaded, the general path finds out whether it was meant, and tells the error.
    () => undefined,
  );
}

function matchRoute(
  run: RunState,
  route: DirectRoute,
  guess: CommandWords,
  words: readonly string[],
): Call | undefined {
  const argv = readArgv(words, route.reading);
  if (argv.badWord || argv.request || !confirms(argv, guess, route)) return undefined;
  // An alias is matched as the words that it stands for.
  argv.positionals.splice(0, guess.typed.length, ...route.words);

  const matches = matchTexts(run, route, argv);
  if (!matches) return undefined;
  const values = route.texts.map((text, index) => viewOf(text, matches[index]!, run.env));
  const { plugins = [] } = run.router.settings;
  const areIdle = plugins.every((plugin) => idleChecks.get(plugin)!(run, values.slice(0, -1)));
  return areIdle ? { ...route, matches, values } : undefined;
}

/** Whether the guessed words open the command line, with only options in their full spelling between them. */
function confirms({ positionals }: Argv, { typed, skipped }: CommandWords, { reading }: DirectRoute): boolean {
  const isPlain = (word: string) =>
    word[0] !== "-" || reading.spellings.some((known) => known.has(word.split("=", 1)[0]!));
  return typed.every((word, index) => word === positionals[index]) && skipped.every(isPlain);
}

/** Matches the inherited options, and last the command's own text. */
function matchTexts({ variables }: RunState, { texts, shared, words }: DirectRoute, argv: Argv): Match[] | undefined {
  const lookup = shared.size ? shareFallbacks(shared, variables, []) : variables;
  const inherited = texts.length > 1 ? takeOutInherited({ inherited: texts.slice(0, -1), shared }, argv) : [];
  const matches: Match[] = [];
  for (const { grammar } of texts) {
    const match = matchDirectly(grammar, inherited[matches.length]?.argv ?? argv, lookup);
    if (!match) return undefined;
    matches.push(match);
  }
  // A usage line that reads one of the command's words as an argument must give way to a command of that name.
  return commandDepth(matches[inherited.length]!.fit) < words.length ? undefined : matches;
}
