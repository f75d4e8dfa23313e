// Matching for the common case. It is `matchArgv` without its search, and so it gives the same match or none.
import type { Grammar } from "../usage/grammar.ts";
import type { Argv } from "./argv.ts";
import { bind } from "./bind.ts";
import { matchGreedily } from "./greedy.ts";
import type { Match } from "./match.ts";
import type { Lookup } from "./sources/fallback_value.ts";
import { pickPlainFallbacks } from "./sources/plain_values.ts";
import { findBadValue } from "./values.ts";

/** `argv` must have no bad word. Gives nothing if the words do not fit, or if it would take a search to place them or to pick their fallbacks. */
export function matchDirectly(grammar: Grammar, argv: Argv, lookup: Lookup): Match | undefined {
  // `--flag=false` is matched as if it had not been typed.
  for (const [option, given] of argv.options) if (given.values[0] === false && !option.negatable) return undefined;

  const fit = matchGreedily(grammar, argv);
  if (!fit) return undefined;
  const typed = bind(argv, fit);
  const fallbacks = pickPlainFallbacks(grammar, fit, typed, lookup);
  if (!fallbacks) return undefined;
  const match: Match = { kind: "match", fit, typed, fallbacks };
  return findBadValue(grammar.elements, match) ? undefined : match;
}
