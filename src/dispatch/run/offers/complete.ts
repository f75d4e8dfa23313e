import { splitAtSpaces } from "../../../usage/strings.ts";
import type { PluginRun } from "../../api/router.ts";
import { summaryOf } from "../../help/summary.ts";
import { appOf } from "../../routing/app.ts";
import { isLazy, type RouteEntry } from "../../routing/entry.ts";
import { joinPath, opensWith } from "../../routing/openings.ts";
import { entriesBelow, nextWords, type Route } from "../../routing/route.ts";
import { mayBeShown } from "../../routing/visibility.ts";
import { routeThroughGroups } from "../load.ts";
import { merge, type Offer, type Suggestion } from "./offer.ts";
import { awaitedOption, offerWithin } from "./within.ts";

/**
 * What may be typed in place of `word`, after the words `before`. It loads the command that those name and asks its
 * completers, but runs no middleware and no handler.
 */
export async function completeWord(run: PluginRun, before: readonly string[], word: string): Promise<Offer> {
  const { context } = run;
  const app = appOf(run.router.settings);
  const [route, firstPass] = await routeThroughGroups(app, before);
  const { groups } = route;
  if (route.isHelp) {
    if (route.next !== undefined) return { suggestions: [] };
    const topics = Object.keys(route.path ? {} : app.settings.topics ?? {}).map((value) => ({ value }));
    return merge([{ suggestions: [...namesAfter(route, entriesBelow(app.table, route.path), word), ...topics] }], word);
  }

  const atHand = route.candidates.filter(({ entry }) => !isLazy(entry));
  const isOpen = route.next === undefined &&
    ![undefined, ...atHand].some((candidate) => awaitedOption({ app, before, groups }, candidate));
  const ahead = entriesBelow(app.table, route.path).filter((entry) =>
    route.next === undefined && !entry.meta.hidden &&
    !route.candidates.some((candidate) => candidate.entry === entry)
  );
  const names = isOpen ? namesAfter(route, ahead, word) : [];
  const question = { app, before, groups, word, context, wantsOptions: word[0] === "-" };
  const offers: Offer[] = [];

  // Completing a command's name must load nothing.
  const named = route.candidates.filter((candidate) =>
    (!isLazy(candidate.entry) || !names.length) && mayBeShown(app.table, route, candidate)
  );
  for (const candidate of named) offers.push(await offerWithin(question, candidate));
  if (route.next === undefined && !named.length) offers.push(await offerWithin(question));

  // A text that is at hand knows better than its name what may come next.
  const words = splitAtSpaces(route.path);
  // What is in a group further down can be reached only through that group's word.
  const isKnownByName = (entry: RouteEntry) =>
    isLazy(entry) ||
    app.table.groups.some(({ names }) => opensWith(entry.names[0]!, names[0]!) && !opensWith(route.path, names[0]!)) ||
    entry.isGroup;
  for (const entry of ahead.filter((entry) => !isKnownByName(entry))) {
    offers.push(await offerWithin({ ...question, isUnnamed: true }, { entry, words, typed: route.typed, groups }));
  }
  const found = merge(offers, word);
  const lazyNames = isOpen ? namesAfter(route, ahead.filter(isKnownByName), word) : [];
  const isOffered = ({ value }: Suggestion) =>
    [...found.suggestions, ...lazyNames].some((each) => each.value === value);
  const offer = merge([{ suggestions: firstPass.badWord ? names.filter(isOffered) : names }, found], word);
  if (word || names.length || offer.suggestions.length || found.awaitsWord) return offer;

  // Only options can follow, so they are offered before a dash is typed.
  const options = await Promise.all(
    named.map((candidate) => offerWithin({ ...question, wantsOptions: true }, candidate)),
  );
  return merge(options, word);
}

/** The words that lead from a route on to `entries`. An alias is offered only if no name fits. */
function namesAfter(route: Route, entries: readonly RouteEntry[], word: string): Suggestion[] {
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
