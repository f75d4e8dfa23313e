// Which value wins. The whole rule is in this folder:
//
// 1. A typed value wins. Then comes a variable, then each plugin in the order of the router's list, then the default.
//    A value from a variable or a plugin is called a fallback (fallback_value.ts, lookup.ts, origins.ts).
// 2. Options that several texts share are one option, so they get the best fallback that any of them has (shared.ts,
//    disputes.ts).
// 3. A usage line or a command that the typed words fill wins over one that needs a fallback. Among those that need
//    some, the one whose weakest fallback ranks best wins (choose_line.ts, choose_command.ts).
// 4. A fallback never switches on an alternative to a typed value or to a better fallback. Two alternatives of the
//    same rank are an error (pick_values.ts). plain_values.ts is a shortcut for fallbacks that have no alternative.

/** Where a fallback stands: first by its source, then by its place within that source. Lower is better. */
export type Rank = readonly [source: number, place: number];

/** The sources, best first. The first plugin is `plugins`, the second `plugins + 1`, and so on. */
export const SOURCES = { explicit: 0, variables: 1, plugins: 2 } as const;

export interface Ranked {
  rank: Rank;
}

/** Below 0 if `a` wins, above 0 if `b` wins, and 0 if neither does. No other code compares ranks. */
export function compareRanks({ rank: a }: Ranked, { rank: b }: Ranked): number {
  if (a[0] !== b[0]) return a[0] - b[0];
  return a[1] === b[1] ? 0 : a[1] - b[1];
}

/** The value that wins. Of several with the same rank, it is the first. */
export function bestOf<Value extends Ranked>(values: readonly (Value | undefined)[]): Value | undefined {
  let best: Value | undefined;
  for (const value of values) if (value && (!best || compareRanks(value, best) < 0)) best = value;
  return best;
}
