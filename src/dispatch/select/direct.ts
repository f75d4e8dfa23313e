// The common case of `attempt`: the first candidate has no rival, and takes the words just as they were typed.
import { matchDirectly } from "../../match/direct.ts";
import { commandDepth } from "../../match/greedy.ts";
import type { Match } from "../../match/match.ts";
import type { Lookup } from "../../match/sources/fallback_value.ts";
import { shareFallbacks } from "../../match/sources/shared.ts";
import type { CommandLine } from "../routing/command_line.ts";
import { followWords, type Route } from "../routing/route.ts";
import type { Table } from "../routing/table.ts";
import type { MatchedCommand } from "./attempt.ts";

/** Gives the call that trying all of a route's candidates would give, or nothing if only that can tell. */
export function attemptDirectly(
  table: Table,
  route: Route,
  line: CommandLine,
  sources: Lookup,
): MatchedCommand | undefined {
  const { candidate: { words }, own, shared } = line;
  // With its own options taken out, the command line may name another command than it seemed to.
  if (words.join(" ") !== route.path || followWords(table, line.routeWords).path !== route.path) return undefined;

  const lookup = shared.size ? shareFallbacks(shared, sources, []) : sources;
  const match = matchDirectly(own.usage.grammar, own.argv, lookup);
  // A usage line that reads one of the command's words as an argument must give way to a command of that name.
  if (!match || commandDepth(match.fit) < words.length) return undefined;

  const inherited: Match[] = [];
  for (const { usage, argv } of line.inherited) {
    const each = matchDirectly(usage.grammar, argv, lookup);
    if (!each) return undefined;
    inherited.push(each);
  }
  return { kind: "call", line, match, inherited };
}
