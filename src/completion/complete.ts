import type { BaseContext } from "../dispatch/context.ts";
import type { Entry } from "../dispatch/entry.ts";
import { summaryOf } from "../dispatch/help.ts";
import { entriesBelow, findRoute, followWords, nextWords, type Route } from "../dispatch/route.ts";
import { readFor, type Tool } from "../dispatch/tool.ts";
import { splitAtSpaces } from "../usage/words.ts";
import { merge, type Offer, type Suggestion } from "./offer.ts";
import { awaitedOption, offerWithin } from "./within.ts";

/** What may be typed in place of `word`, after the words `before`. */
export async function complete(tool: Tool, before: string[], word: string, context: BaseContext): Promise<Offer> {
  const opening = readFor(tool, before);
  const route = findRoute(tool.table, opening);
  if (route.next === "help" && !route.path) {
    const topic = followWords(tool.table, opening.positionals.slice(1));
    return {
      suggestions: topic.next === undefined ? namesAfter(topic, entriesBelow(tool.table, topic.path), word) : [],
    };
  }

  const isOpen = route.next === undefined && !awaitedOption(tool, before);
  const isLazy = ({ listing }: Entry) => !("usage" in listing);
  const ahead = entriesBelow(tool.table, route.path).filter((entry) =>
    route.next === undefined && !entry.listing.hidden &&
    !route.candidates.some((candidate) => candidate.entry === entry)
  );
  const names = isOpen ? namesAfter(route, ahead, word) : [];
  const question = { tool, before, word, context, wantsOptions: word[0] === "-" };
  const offers: Offer[] = [];

  // Completing a command's name must load nothing.
  const named = route.candidates.filter(({ entry }) => !isLazy(entry) || !names.length);
  for (const candidate of named) offers.push(await offerWithin(question, candidate));
  if (route.next === undefined && !named.length) offers.push(await offerWithin(question));

  // A text that is at hand knows better than its name what may come next.
  const words = splitAtSpaces(route.path);
  for (const entry of ahead.filter((entry) => !isLazy(entry))) {
    offers.push(await offerWithin({ ...question, isUnnamed: true }, { entry, words, length: words.length }));
  }
  const found = merge(offers, word);
  const lazyNames = isOpen ? namesAfter(route, ahead.filter(isLazy), word) : [];
  const isOffered = ({ value }: Suggestion) =>
    [...found.suggestions, ...lazyNames].some((each) => each.value === value);
  const offer = merge([{ suggestions: opening.mistake ? names.filter(isOffered) : names }, found], word);
  if (word || names.length || offer.suggestions.length || found.awaitsWord) return offer;

  // Only options can follow, so they are offered before a dash is typed.
  const options = await Promise.all(
    named.map((candidate) => offerWithin({ ...question, wantsOptions: true }, candidate)),
  );
  return merge(options, word);
}

/** The words that lead from a route on to `entries`. An alias is offered only if no name fits. */
function namesAfter(route: Route, entries: readonly Entry[], word: string): Suggestion[] {
  function find(withAliases: boolean): Suggestion[] {
    const suggestions = entries.flatMap((entry) =>
      nextWords([entry], route.path, withAliases).map((value) => ({
        value,
        description: entry.routes.includes(`${route.path} ${value}`.trim()) ? summaryOf(entry) : undefined,
      }))
    );
    return merge([{ suggestions }], word).suggestions;
  }
  const names = find(false);
  return names.length ? names : find(true);
}
