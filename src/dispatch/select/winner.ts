// Which of the candidates' attempts counts.
import type { Match, Mismatch } from "../../match/match.ts";
import { type Offered, requires } from "../../match/pick_supplied.ts";
import { NOTHING_SUPPLIED } from "../../match/sources.ts";
import type { Candidate } from "../routing/route.ts";
import { type Attempt, isRequest, type MatchedCommand, type MismatchedCommand } from "./attempt.ts";

/** The words fit this command by themselves, so a bad value must not make them run another. */
function isDecisive(attempt: Attempt): boolean {
  if (attempt.kind === "call") return !attempt.match.fit.isAided;
  return attempt.kind === "mismatch" && !!attempt.fitted && !attempt.mismatch.fit?.isAided;
}

/** Whether the attempts so far, of which there is one at least, leave nothing to the `next` candidate. */
export function settles(attempts: readonly Attempt[], next: Candidate): boolean {
  const last = attempts[attempts.length - 1]!;
  const wasRequest = attempts.some(isRequest);
  if (isDecisive(last) && (last.kind === "call" || !wasRequest)) return true;
  // Another text of the same opening may give `-h` a meaning of its own, or take the words with no variable's help.
  const isTaken = wasRequest || attempts.some((each) => each.kind === "call" || "fitted" in each && each.fitted);
  return isTaken && next.typed.length !== last.line.candidate.typed.length;
}

/** The attempt that took the words, well or with a bad value. One that needs no supplied value wins. */
export function winnerOf(attempts: readonly Attempt[]): MatchedCommand | MismatchedCommand | undefined {
  const takers = attempts.filter((each): each is MatchedCommand | MismatchedCommand =>
    each.kind === "call" || each.kind === "mismatch" && !!each.fitted && !attempts.some(isRequest)
  );
  return takers.find(isDecisive) ?? (takers.length > 1 ? winnerByRank(takers) : takers[0]);
}

/** Each of these commands takes the words only with a value that was not typed. */
function winnerByRank(takers: (MatchedCommand | MismatchedCommand)[]): MatchedCommand | MismatchedCommand {
  const faulty = takers.find(({ kind }) => kind === "mismatch");
  if (faulty) return faulty;
  const [first, ...others] = (takers as MatchedCommand[]).map((call) => ({ call, need: worstNeedOf(call.match) }))
    .sort((a, b) => a.need[1].rank - b.need[1].rank);
  const { call: { line, match: { fit } }, need } = first!;
  const rival = others.find(({ need: [{ name }, { rank }] }) => rank === need[1].rank && name !== need[0].name);
  if (!rival) return first!.call;
  const { usage: { grammar }, argv } = line.own;
  const problem = { rivals: [need, rival.need] satisfies [Offered, Offered] };
  const mismatch: Mismatch = { kind: "mismatch", grammar, argv, lookup: NOTHING_SUPPLIED, fit, problem };
  return { kind: "mismatch", line, sources: NOTHING_SUPPLIED, part: line.own, mismatch, fitted: fit.line };
}

function worstNeedOf({ supplied, fit }: Match): Offered {
  const needed = [...supplied].filter(([element]) => requires(fit.line.pattern, element));
  return needed.at(-1) ?? [...supplied].at(-1)!;
}
