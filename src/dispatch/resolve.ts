import { type Match, matchWords } from "../match/match.ts";
import type { Words } from "../match/words.ts";
import type { Entry, Loaded } from "./entry.ts";
import type { InputError } from "./errors.ts";
import { closestError, refusalError, type Refused, resolveHelpWord, resolveNone } from "./no_call.ts";
import type { Candidate, Route } from "./route.ts";
import type { Run } from "./run.ts";
import { wordsFor } from "./tool.ts";

/** A command that took the command line. */
export interface Call {
  kind: "call";
  candidate: Candidate;
  loaded: Loaded;
  match: Match;
  globals?: Match;
}

/** A request that the router answers by itself. */
export interface Request {
  kind: "help" | "version";
  route: Route;
}

/** What a command line asks of a router. `"load"`: that is not known until an entry has been loaded. */
export type Resolution = Call | InputError | Request | { kind: "load"; entry: Entry };

/** `opening` is the command line read with the global options alone, and `route` is where that leads. */
export function resolve({ tool, lookup }: Run, argv: readonly string[], opening: Words, route: Route): Resolution {
  const help = route.next === "help" && resolveHelpWord(tool.table, opening, route);
  if (help) return help;
  if (!route.candidates.length) return resolveNone(tool.table, opening, route);

  const refusals: Refused[] = [];
  let request: Words["request"];
  let length = 0;
  for (const candidate of route.candidates) {
    // Another text of the same opening may give `-h` or `--version` a meaning of its own.
    if (request && candidate.length !== length) break;
    length = candidate.length;
    const { entry } = candidate;
    const { loaded } = entry;
    if (!loaded) return { kind: "load", entry };
    const { own, global } = wordsFor(tool, argv, loaded, candidate);
    request ??= own.request;
    if (own.request) continue;
    const match = matchWords(loaded.grammar, own, lookup);
    if (typeof match === "function") {
      // The words fit this command, so a bad value must not make them run another.
      if (match.isAboutValue && !request) return refusalError(match());
      refusals.push({ length, refuse: match });
      continue;
    }
    const globals = global && matchWords(tool.globals!.grammar, global, lookup);
    if (typeof globals === "function") return refusalError(globals(), [match.line]);
    return { kind: "call", candidate, loaded, match, globals };
  }
  return request ? { kind: request, route } : closestError(tool.table, route, refusals);
}
