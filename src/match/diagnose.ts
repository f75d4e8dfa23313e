import { listAlternatives, quote, show } from "../text/quote.ts";
import { suggest } from "../text/suggest.ts";
import type { Element, Grammar, UsageLine } from "../usage/grammar.ts";
import { occurrences } from "../usage/occurrences.ts";
import { REQUESTS } from "./argv.ts";
import { type Closeness, closestOf, compareCloseness } from "./closeness.ts";
import { missingCommand, unknownCommand } from "./command_faults.ts";
import { type Fault, fault } from "./fault.ts";
import { atDepth, type Input } from "./input.ts";
import { type Plan, planLine } from "./plan.ts";
import { type Walk, walk } from "./walk.ts";

/** Why no usage line takes a command line. */
export interface Diagnosis {
  /** Nothing, if the closest line has no fault that a simple sentence can name. */
  fault?: Fault;
  /** The lines that the user most likely meant. */
  lines: UsageLine[];
  closeness: Closeness;
  /** The first positional word that the closest line cannot take, and the commands that could stand there. */
  stray?: { word: string; expected: string[] };
  /** Some line can take all the positional words. */
  takesAllWords?: boolean;
  /** If the fault is that something is missing: the elements of which any one would do next. */
  missing?: Element[];
}

/** Leaving something out is the likeliest mistake, then misusing an option, then typing a word too many. */
const PENALTY = { missing: 1, misusedOption: 1.5, foreignOption: 2, strayWord: 3 };

/** How close one usage line comes to taking the command line. */
interface Attempt {
  line: UsageLine;
  elements: Map<Element, number>;
  /** The walk with the options ignored. */
  bare: Walk;
  /** The plan and the walk with the options. */
  plan: Plan;
  full: Walk;
  /** The typed words that are this line's commands. */
  commands: string[];
  closeness: Closeness;
}

export function diagnose(grammar: Grammar, input: Input): Diagnosis {
  const attempts = grammar.lines.map((line) => attempt(line, input));
  const best = closestOf(attempts);
  const peers = attempts.filter(({ commands }) => commands.length === best.commands.length);
  const stray = strayWord(best, peers, input);
  const takesAllWords = attempts.some(({ bare }) => bare.reached === input.positionals.length);
  const diagnosis = { lines: peers.map(({ line }) => line), closeness: best.closeness, stray, takesAllWords };
  const fault = stray ? strayFault(stray, best, input) : misusedOption(best, peers, input, grammar.program);
  if (fault || !best.full.missing) return { ...diagnosis, fault };
  const missing = missingElements(best, peers);
  return { ...diagnosis, fault: missingFault(missing), missing };
}

/** Walks a line as if only `options` had been given. */
function walkWith(line: UsageLine, input: Input, options: Element[]): Walk {
  const reduced = { ...input, options: new Map(options.map((option) => [option, input.options.get(option)!])) };
  return walk(planLine(line.pattern, reduced), reduced);
}

function attempt(line: UsageLine, whole: Input): Attempt {
  const { positionals, options } = whole;
  const elements = occurrences(line.pattern, () => (whole.spend(1), true));
  const names = new Set<string | null>(commandNames([...elements.keys()]));
  const firstArgument = positionals.findIndex((word) => word !== null && !names.has(word));
  const input = firstArgument < 0 ? whole : atDepth(whole, firstArgument);
  const bare = walkWith(line, input, []);
  const plan = planLine(line.pattern, input);
  const full = options.size ? walk(plan, input) : bare;
  const commands = positionals.slice(0, bare.reached).filter((word): word is string => names.has(word));

  const stray = positionals[bare.reached];
  const isSlip = !!stray && suggest(stray, commandNames(bare.expected)).length > 0;
  const foreign = [...options.keys()].filter((option) => !elements.has(option)).length;
  const untakenShare = 1 - full.reached / positionals.length;
  let penalty = foreign * PENALTY.foreignOption;
  if (full.missing) penalty += PENALTY.missing;
  if (plan.conflict || plan.surplus) penalty += PENALTY.misusedOption;
  if (untakenShare) penalty += PENALTY.strayWord + untakenShare;
  const closeness = { commands: commands.length, isSlip, penalty };
  return { line, elements, bare, plan, full, commands, closeness };
}

function commandNames(elements: Element[]): string[] {
  return [
    ...new Set(elements.filter(({ kind, name }) => kind === "command" && name[0] !== "-").map(({ name }) => name)),
  ];
}

function strayWord({ bare }: Attempt, peers: Attempt[], input: Input): Diagnosis["stray"] {
  const word = input.positionals[bare.reached];
  if (typeof word !== "string") return undefined;
  const expected = commandNames(peers.flatMap((peer) => peer.bare.reached === bare.reached ? peer.bare.expected : []));
  return { word, expected };
}

function strayFault({ word, expected }: NonNullable<Diagnosis["stray"]>, { bare }: Attempt, input: Input): Fault {
  if (!expected.length && !input.positionals.includes(null) && bare.expected.some(({ name }) => name === "--")) {
    return fault("missing-argument", `missing -- before ${quote(word)}`, "--");
  }
  return expected.length ? unknownCommand(word, expected) : unexpectedArgument(word);
}

function unexpectedArgument(word: string): Fault {
  return fault("unexpected-argument", `unexpected argument ${quote(word)}`, word);
}

function misusedOption(best: Attempt, peers: Attempt[], input: Input, program: string): Fault | undefined {
  const { foreign, surplus, conflict } = best.plan;
  const { positionals } = input;
  const given = [...input.options.keys()];
  const typed = (option: Element) => input.options.get(option)!.spelling;
  const blame = (code: Fault["code"], option: Element, problem: string) =>
    fault(code, `${show(typed(option))} ${problem}`, typed(option));
  const clash = (option: Element, other: string) => blame("conflicting-option", option, `cannot be used with ${other}`);

  if (foreign) {
    // If another line of the same command takes the option, something else on the command line rules that line out.
    const rival = peers.find((peer) =>
      peer.elements.has(foreign) &&
      !commandNames(peer.bare.reached < positionals.length ? peer.bare.expected : []).length
    );
    const other = rival && given.find((option) => !rival.elements.has(option));
    const word = rival && positionals[rival.full.reached];
    if (other) return clash(foreign, show(typed(other)));
    if (word) return clash(foreign, quote(word));
    return blame("inapplicable-option", foreign, `does not apply to ${quote(best.commands.join(" ") || program)}`);
  }
  if (conflict) return clash(conflict[0]!, conflict.slice(1).map(typed).map(show).join(" and "));
  if (surplus) {
    return blame("repeated-option", surplus[0], `can be given only ${surplus[1] > 1 ? `${surplus[1]} times` : "once"}`);
  }
  const word = positionals[best.full.reached];
  if (typeof word !== "string") return undefined;
  const conflicting = given.find((option) => walkWith(best.line, input, [option]).reached < positionals.length);
  return conflicting ? clash(conflicting, quote(word)) : unexpectedArgument(word);
}

function missingElements(best: Attempt, peers: Attempt[]): Element[] {
  const equals = peers.filter(({ closeness }) => !compareCloseness(closeness, best.closeness));
  const all = [...new Set(equals.flatMap(({ full }) => full.missing ?? []))];
  const useful = all.filter(({ name }) => !REQUESTS.includes(name));
  return useful.length ? useful : all;
}

function missingFault(missing: Element[]): Fault {
  const names = missing.map(({ name }) => name);
  if (commandNames(missing).length === missing.length) return missingCommand(names);
  const code = missing.every(({ kind }) => kind === "option") ? "missing-option" : "missing-argument";
  const { wordCount = 1 } = missing.length === 1 ? missing[0]! : {};
  return fault(
    code,
    `missing ${listAlternatives(names)}${wordCount > 1 ? `, which is ${wordCount} values` : ""}`,
    names[0],
  );
}
