// Which command runs, if several take the words but each needs a fallback to do so.
import { requires } from "../../usage/occurrences.ts";
import type { Fit } from "../greedy.ts";
import type { FallbackEntry } from "./fallback_value.ts";
import type { Origins } from "./origins.ts";
import type { Clash } from "./pick_values.ts";
import { compareRanks } from "./precedence.ts";

type Matched = Origins & { fit: Fit };

/** The call whose weakest required value ranks best. There is a `clash` if another call needs as good a value. */
export function chooseByRank<Call extends { match: Matched }>(calls: readonly Call[]): { best: Call; clash?: Clash } {
  const [first, ...others] = calls.map((call) => ({ call, need: weakestRequiredValue(call.match) }))
    .sort((a, b) => compareRanks(a.need[1], b.need[1]));
  const { call, need } = first!;
  const rival = others.find((other) => !compareRanks(other.need[1], need[1]) && other.need[0].name !== need[0].name);
  return { best: call, clash: rival && { rivals: [need, rival.need] } };
}

function weakestRequiredValue({ fallbacks, fit }: Matched): FallbackEntry {
  // The fallbacks were picked in the order of their ranks.
  const entries = [...fallbacks];
  return entries.findLast(([element]) => requires(fit.line.pattern, element)) ?? entries.at(-1)!;
}
