import { type Match, matchArgv, type Mismatch } from "../../match/match.ts";
import type { Lookup } from "../../match/sources.ts";
import type { UsageLine } from "../../usage/grammar.ts";
import type { CommandLine } from "../routing/command_line.ts";
import type { Candidate } from "../routing/route.ts";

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
  mismatch: Mismatch;
  /** The usage line that the words fit, if only a value or an inherited option is wrong. */
  fitted?: UsageLine;
}

/** To this command, the words ask for help or the version. */
export interface Request {
  kind: "help" | "version";
  line: CommandLine;
}

/** How one candidate fared. */
export type Attempt = MatchedCommand | MismatchedCommand | Request;

export function attempt(line: CommandLine, lookup: Lookup): Attempt {
  const { usage, argv } = line.own;
  if (argv.request) return { kind: argv.request, line };
  const match = matchArgv(usage.grammar, argv, lookup);
  if (match.kind === "mismatch") return { kind: "mismatch", line, mismatch: match, fitted: match.badValue?.line };
  const inherited: Match[] = [];
  for (const part of line.inherited) {
    const result = matchArgv(part.usage.grammar, part.argv, lookup);
    if (result.kind === "mismatch") return { kind: "mismatch", line, mismatch: result, fitted: match.line };
    inherited.push(result);
  }
  return { kind: "call", line, match, inherited };
}

export function isRequest(attempt: Attempt): attempt is Request {
  return attempt.kind === "help" || attempt.kind === "version";
}

/** Whether the attempts so far leave nothing to the `next` candidate. */
export function settles(attempts: readonly Attempt[], next: Candidate): boolean {
  const last = attempts[attempts.length - 1];
  if (!last) return false;
  if (last.kind === "call") return true;
  // Another text of the same opening may give `-h` or `--version` a meaning of its own.
  if (attempts.some(isRequest)) return next.length !== last.line.candidate.length;
  // The words fit that command, so a bad value must not make them run another.
  return last.kind === "mismatch" && !!last.fitted;
}
