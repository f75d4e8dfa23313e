import type { Match, Mismatch } from "../../match/match.ts";
import type { Lookup } from "../../match/sources.ts";
import type { Element, UsageLine } from "../../usage/grammar.ts";
import { occurrences } from "../../usage/occurrences.ts";
import type { CommandLine, Part } from "../routing/command_line.ts";
import { matchPart } from "./match_part.ts";

/** A command that took the command line. */
export interface MatchedCommand {
  kind: "call";
  line: CommandLine;
  match: Match;
  /** One for each inherited part of `line`. */
  inherited: Match[];
}

/** A command that did not. */
export interface MismatchedCommand {
  kind: "mismatch";
  line: CommandLine;
  /** The text that did not take its words: the command's own, or an inherited one. */
  part: Part;
  mismatch: Mismatch;
  /** With which it may be attempted again. */
  sources: Lookup;
  /** The usage line that the words fit, if only a value or an inherited option is wrong. */
  fitted?: UsageLine;
}

/** To this command, the words ask for help or the version. */
export interface Request {
  kind: "help" | "version";
  line: CommandLine;
}

/** The words fit this command, but they open another, which has the first claim to them. */
interface Yielded {
  kind: "yielded";
  line: CommandLine;
}

/** How one candidate fared. */
export type Attempt = MatchedCommand | MismatchedCommand | Request | Yielded;

export function attempt(line: CommandLine, sources: Lookup): Attempt {
  const { own, twins } = line;
  if (own.argv.request) return { kind: own.argv.request, line };
  const lookup = twins.size ? sharedBy(twins, sources) : sources;
  const match = matchPart(own, twins, lookup, line.leastLiterals);
  if (!match) return { kind: "yielded", line };
  if (match.kind === "mismatch") {
    return { kind: "mismatch", line, sources, part: own, mismatch: match, fitted: match.fit?.line };
  }
  const inherited: Match[] = [];
  for (const part of line.inherited) {
    const result = matchPart(part, twins, lookup)!;
    if (result.kind === "mismatch") {
      return { kind: "mismatch", line, sources, part, mismatch: result, fitted: match.fit.line };
    }
    inherited.push(result);
  }
  const disputed = twins.size ? disputedIn([match, ...inherited], twins) : [];
  if (disputed.length) return attempt(line, (element) => disputed.includes(element) ? undefined : sources(element));
  return { kind: "call", line, match, inherited };
}

/** Options that are one, whose supplied value one text has taken and another has ruled out. */
function disputedIn(matches: Match[], twins: CommandLine["twins"]): readonly Element[] {
  const isRuledOut = (option: Element) =>
    matches.some(({ fit, supplied }) => !supplied.has(option) && occurrences(fit.line.pattern).has(option));
  return matches.flatMap(({ supplied }) => [...supplied.keys()])
    .map((option) => twins.get(option) ?? []).find((family) => family.some(isRuledOut)) ?? [];
}

/** Options that are one have one value, whichever of them names the variable. */
function sharedBy(twins: CommandLine["twins"], lookup: Lookup): Lookup {
  return (element) =>
    (twins.get(element) ?? [element]).flatMap((each) => lookup(each) ?? []).sort((a, b) => a.rank - b.rank)[0];
}

export function isRequest(attempt: Attempt): attempt is Request {
  return attempt.kind === "help" || attempt.kind === "version";
}

export function isMismatch(attempt: Attempt): attempt is MismatchedCommand {
  return attempt.kind === "mismatch";
}
