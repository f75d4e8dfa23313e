// Which of the candidates' attempts counts.
import type { Mismatch } from "../../match/match.ts";
import { chooseByRank } from "../../match/sources/choose_command.ts";
import { NO_FALLBACKS } from "../../match/sources/fallback_value.ts";
import type { Candidate } from "../routing/route.ts";
import { type Attempt, isRequest, type MatchedCommand, type MismatchedCommand } from "./attempt.ts";

/** Whether the typed words alone fit a command. If they do, a bad value is an error, and no other command may run. */
function fitsAsTyped(attempt: Attempt): boolean {
  if (attempt.kind === "call") return !attempt.match.fit.needsFallback;
  return attempt.kind === "mismatch" && !!attempt.fitted && !attempt.mismatch.fit?.needsFallback;
}

/** Whether the `next` candidate could not change the outcome of the attempts so far, of which there is at least one. */
export function shouldStopTrying(attempts: readonly Attempt[], next: Candidate): boolean {
  const last = attempts[attempts.length - 1]!;
  const wasRequest = attempts.some(isRequest);
  if (fitsAsTyped(last) && (last.kind === "call" || !wasRequest)) return true;
  // Another command with the same words may give `-h` a meaning of its own, or take the words with no fallback.
  const isTaken = wasRequest || attempts.some((each) => each.kind === "call" || "fitted" in each && each.fitted);
  return isTaken && next.typed.length !== last.line.candidate.typed.length;
}

/** The attempt that took the words, with good values or with a bad one. A command that needs no fallback wins. */
export function winnerOf(attempts: readonly Attempt[]): MatchedCommand | MismatchedCommand | undefined {
  const fitting = attempts.filter((each): each is MatchedCommand | MismatchedCommand =>
    each.kind === "call" || each.kind === "mismatch" && !!each.fitted && !attempts.some(isRequest)
  );
  return fitting.find(fitsAsTyped) ?? (fitting.length > 1 ? winnerByRank(fitting) : fitting[0]);
}

/** Each of these commands takes the words only with a fallback. */
function winnerByRank(fitting: (MatchedCommand | MismatchedCommand)[]): MatchedCommand | MismatchedCommand {
  const faulty = fitting.find(({ kind }) => kind === "mismatch");
  if (faulty) return faulty;
  const { best, clash } = chooseByRank(fitting as MatchedCommand[]);
  if (!clash) return best;
  const { line, match: { fit } } = best;
  const { usage: { grammar }, argv } = line.own;
  const mismatch: Mismatch = { kind: "mismatch", grammar, argv, lookup: NO_FALLBACKS, fit, problem: clash };
  return { kind: "mismatch", line, sources: NO_FALLBACKS, part: line.own, mismatch, fitted: fit.line };
}
