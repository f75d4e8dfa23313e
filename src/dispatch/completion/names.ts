// The words that are known without loading a command: names, `help` and topics.
import { firstParagraph, summaryOf } from "../help/summary.ts";
import type { App } from "../routing/app.ts";
import { entriesBelow, nextWords } from "../routing/below.ts";
import { joinPath } from "../routing/paths.ts";
import { hasNamedCommand, type Route } from "../routing/route.ts";
import type { RouteEntry } from "../routing/table.ts";
import { merge, type Suggestion } from "./offer.ts";

export const HELP: Suggestion = { value: "help", description: "Show help." };

/** The words that lead from a route on to `entries`. An alias is offered only if no name fits. */
export function namesAfter(route: Route, entries: readonly RouteEntry[], word: string): Suggestion[] {
  function find(withAliases: boolean): Suggestion[] {
    const suggestions = entries.flatMap((entry) =>
      nextWords([entry], route.path, withAliases).map((value) => ({
        value,
        description: entry.paths.includes(joinPath(route.path, value)) ? summaryOf(entry) : undefined,
      }))
    );
    return merge([{ suggestions }], word).suggestions;
  }
  const names = find(false);
  return names.length ? names : find(true);
}

/** What `help` can tell about at the end of a route. */
export function helpSubjects({ table, settings }: App, route: Route, word: string): Suggestion[] {
  const { path } = route;
  const below = entriesBelow(table, path);
  // With only a default command, `help` is an argument, unless a topic follows.
  const hasNames = hasNamedCommand(below);
  const topics = Object.entries(path ? {} : settings.topics ?? {})
    .map(([value, text]) => ({ value, description: firstParagraph({ intro: text.split(/\r?\n/) }) }));
  return [...path || hasNames ? namesAfter(route, below, word) : [], ...topics];
}

/** Whether `help` may ask for help at the end of a route: it names no command, and has something to tell about. */
export function takesHelp(app: App, route: Route): boolean {
  const { path, candidates } = route;
  if (app.table.byPath.has(joinPath(path, HELP.value))) return false;
  const isModuleBelow = entriesBelow(app.table, path).some(({ names }) =>
    names.some((name) => name.startsWith(`${path} `))
  );
  return (!path || !candidates.length || isModuleBelow) && helpSubjects(app, route, "").length > 0;
}
