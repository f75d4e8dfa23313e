import { commandDepth } from "../../match/greedy.ts";
import type { Match, Mismatch } from "../../match/match.ts";
import { disputedIn } from "../../match/sources/disputes.ts";
import type { Lookup } from "../../match/sources/fallback_value.ts";
import { shareFallbacks } from "../../match/sources/shared.ts";
import type { Element, UsageLine } from "../../usage/grammar.ts";
import type { CommandLine } from "../routing/command_line.ts";
import type { Part } from "../routing/parts.ts";
import { matchPart } from "./match_part.ts";

/** A command that took the command line. */
export interface MatchedCommand {
  kind: "call";
  line: CommandLine;
  match: Match;
  /** One for each inherited part of `line`. */
  inherited: Match[];
}

/** A command that did not take the command line. */
export interface MismatchedCommand {
  kind: "mismatch";
  line: CommandLine;
  /** The text that did not take its words: the command's own, or an inherited one. */
  part: Part;
  mismatch: Mismatch;
  /** The fallbacks, kept so that the command can be tried again once a plugin has added what is missing. */
  sources: Lookup;
  /** The usage line that the words fit, if only a value or an inherited option is wrong. */
  fitted?: UsageLine;
}

/** As this command reads them, the words ask for help or the version. */
export interface Request {
  kind: "help" | "version";
  line: CommandLine;
}

/** The words fit this command only as arguments, and they name another command, which goes first. */
interface SkippedCommand {
  kind: "skipped";
  line: CommandLine;
}

/** What came of trying one candidate. */
export type Attempt = MatchedCommand | MismatchedCommand | Request | SkippedCommand;

export function attempt(line: CommandLine, sources: Lookup, withheld: readonly Element[] = []): Attempt {
  const { own, shared } = line;
  if (own.argv.request) return { kind: own.argv.request, line };
  const lookup = shared.size ? shareFallbacks(shared, sources, withheld) : sources;
  const match = matchPart(own, shared, lookup, line.minCommandWords);
  if (!match) return { kind: "skipped", line };
  if (match.kind === "mismatch") {
    return { kind: "mismatch", line, sources, part: own, mismatch: match, fitted: match.fit?.line };
  }
  const inherited: Match[] = [];
  for (const part of line.inherited) {
    // The command's line decides which sections of a file hold, also for the options that it inherits.
    const depth = commandDepth(match.fit);
    const result = matchPart(part, shared, (element) => lookup(element, depth))!;
    if (result.kind === "mismatch") {
      return { kind: "mismatch", line, sources, part, mismatch: result, fitted: match.fit.line };
    }
    inherited.push(result);
  }
  const disputed = shared.size ? disputedIn([match, ...inherited], shared) : [];
  return disputed.length ? attempt(line, sources, withheld.concat(disputed)) : { kind: "call", line, match, inherited };
}

export function isRequest(attempt: Attempt): attempt is Request {
  return attempt.kind === "help" || attempt.kind === "version";
}

export function isMismatch(attempt: Attempt): attempt is MismatchedCommand {
  return attempt.kind === "mismatch";
}
