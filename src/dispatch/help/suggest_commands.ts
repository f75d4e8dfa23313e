import { requestsFor } from "../../match/argv.ts";
import { MOST_SUGGESTIONS, suggest } from "../../text/suggest.ts";
import { splitAtSpaces } from "../../text/words.ts";
import type { App } from "../routing/app.ts";
import { entriesBelow, nextWords } from "../routing/below.ts";
import { opensWith } from "../routing/paths.ts";
import type { Route } from "../routing/route.ts";
import { textsFor } from "../routing/texts.ts";

/** What an unknown command after `path` may be meant for: an `expected` word, an alias, a deeper command, a topic or an option. */
export function suggestCommands(app: App, route: Route, word: string, expected: readonly string[]): string[] {
  const { path, groups, isHelp } = route;
  const topics = suggest(word, path ? [] : Object.keys(app.settings.topics ?? {}));
  const below = entriesBelow(app.table, path).filter(({ meta }) => !meta.hidden);
  const deeper = below.flatMap(({ paths }) => paths).filter((each) => opensWith(each, path))
    .map((each) => splitAtSpaces(each.slice(path.length)));
  const leadingTo = (wanted: readonly string[]) =>
    deeper.flatMap((words) => {
      const place = words.findIndex((each, index) => index > 0 && wanted.includes(each));
      return place < 0 ? [] : words.slice(0, place + 1).join(" ");
    });
  const options = textsFor(app, groups).inherited.flatMap(({ grammar }) =>
    grammar.elements.flatMap(({ spellings, hidden }) => hidden ? [] : spellings)
  )
    .concat(requestsFor(true, app.settings.version)).filter((spelling) => spelling.startsWith("--"));

  const byLikelihood = [
    [...suggest(word, expected), ...leadingTo([word])],
    topics.map((topic) => isHelp ? topic : `help ${topic}`),
    options.filter((spelling) => spelling === `--${word}`),
    suggest(word, nextWords(below, path, true)),
    leadingTo(suggest(word, deeper.flatMap((words) => words.slice(1)))),
  ];
  return [...new Set(byLikelihood.find(({ length }) => length))].slice(0, MOST_SUGGESTIONS);
}
