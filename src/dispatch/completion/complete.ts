import { splitAtSpaces } from "../../text/words.ts";
import type { PluginRun } from "../api/router.ts";
import { entriesBelow } from "../routing/below.ts";
import { routeThroughGroups } from "../routing/find_route.ts";
import { loadEntry } from "../routing/load.ts";
import { opensWith } from "../routing/paths.ts";
import { appOf } from "../routing/read_app.ts";
import { type Candidate, followHelp, isLazy, type Route } from "../routing/route.ts";
import type { RouteEntry } from "../routing/table.ts";
import { mayBeShown } from "../routing/visibility.ts";
import { HELP, helpSubjects, namesAfter, takesHelp } from "./names.ts";
import { merge, type Offer, optionPrefixOf, type Suggestion } from "./offer.ts";
import { awaitedOption, offerWithin, type Question } from "./within.ts";

/**
 * Returns what Tab would offer, for a plugin that supports another shell or has a prompt of its own. `word` is the word
 * that is being typed, and `before` holds the words between the tool's name and that word.
 *
 * It loads the command that `before` names and calls its completers. It runs no middleware and no handler.
 *
 * @example
 * ```ts
 * import { createRouter, defineCommand } from "docroute";
 * import { completeWord, type Plugin } from "docroute/plugin";
 *
 * const suggest: Plugin = {
 *   name: "suggest",
 *   async takeOver(run) {
 *     const { suggestions } = await completeWord(run, ["greet"], "--l");
 *     console.log(suggestions.map(({ value }) => value));
 *     return 0;
 *   },
 * };
 *
 * const greet = defineCommand({ usage: "Usage: tool greet [--loud]", handler() {} });
 * await createRouter({ name: "tool", commands: [greet], plugins: [suggest] }).run([]); // prints: ["--loud"]
 * ```
 */
export async function completeWord(run: PluginRun, before: readonly string[], word: string): Promise<Offer> {
  const app = appOf(run.router.settings);
  const [route, firstPass] = await routeThroughGroups(app, before);
  if (route.isHelp) {
    return merge([{ suggestions: route.next === undefined ? helpSubjects(app, route, word) : [] }], word);
  }

  const { groups, path, rest } = route;
  const question = { app, before, groups, word, run, wantsOptions: word[0] === "-" };
  const named = await loadable(route.candidates.filter((candidate) => mayBeShown(app.table, route, candidate)));
  const isOpen = route.next === undefined &&
    ![undefined, ...named].some((candidate) => awaitedOption(question, candidate));
  const offer = await offerCommands(question, route, named, isOpen, !!firstPass.badWord);

  if (rest[0] === HELP.value && takesHelp(app, route)) {
    const asked = followHelp(app.table, route);
    return merge([offer, { suggestions: asked.next === undefined ? helpSubjects(app, asked, word) : [] }], word);
  }
  // Below the root, `help` is offered only if nothing else fits, so that Tab can still complete a group's only command.
  const isWanted = !path || !!word && !offer.suggestions.length;
  const hasHelp = isOpen && isWanted && !rest.length && !firstPass.badWord && takesHelp(app, route);
  return hasHelp ? merge([offer, { suggestions: [HELP] }], word) : offer;
}

/** What the `named` commands take next and, if the route `isOpen`, the names of those further down. */
async function offerCommands(
  question: Question,
  route: Route,
  named: readonly Candidate[],
  isOpen: boolean,
  hasBadWord: boolean,
): Promise<Offer> {
  const { app, groups, word } = question;
  const ahead = entriesBelow(app.table, route.path).filter((entry) =>
    route.next === undefined && !entry.meta.hidden &&
    !route.candidates.some((candidate) => candidate.entry === entry)
  );
  const names = isOpen ? namesAfter(route, ahead, word) : [];
  const offers: Offer[] = [];
  for (const candidate of named) offers.push(await offerWithin(question, candidate));
  if (route.next === undefined && !named.length) offers.push(await offerWithin(question));
  if (!route.path && route.next !== undefined && app.plugins.some(({ name }) => name === "external")) {
    // The words are another program's.
    offers.push({ suggestions: [], paths: "files", prefix: optionPrefixOf(word), awaitsWord: true });
  }

  // A command that is loaded is asked what may come next. A lazy one is known only by its name.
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
  const offer = merge([{ suggestions: hasBadWord ? names.filter(isOffered) : names }, found], word);
  if (word || names.length || offer.suggestions.length || found.awaitsWord) return offer;

  // Only options can follow, so they are offered before a dash is typed.
  const options = await Promise.all(
    named.map((candidate) => offerWithin({ ...question, wantsOptions: true }, candidate)),
  );
  return merge(options, word);
}

/** A module that cannot be loaded is left out, so that the other commands are still offered. */
async function loadable(candidates: readonly Candidate[]): Promise<Candidate[]> {
  const results = await Promise.allSettled(candidates.map(({ entry }) => loadEntry(entry)));
  return candidates.filter((_, index) => results[index]!.status === "fulfilled");
}
