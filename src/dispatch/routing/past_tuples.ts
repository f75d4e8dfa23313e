// In `tool --point 1 2 draw`, only `draw` knows that its `--point` takes both words. So to find `draw`, the words after
// an unknown option are passed over in several ways.
import type { Argv } from "../../match/argv.ts";
import { type Candidate, followWords, isLazy, type Route } from "./route.ts";
import type { Table } from "./table.ts";

/** A word that names a command is tried as a value up to this far from its option. Other words are at any distance. */
const FARTHEST_GUESS = 4;

/** Adds to a route the commands that the words may lead to, if an unknown option takes several of them. */
export function followPastTuples(table: Table, firstPass: Argv, route: Route): Route {
  const { positionals } = firstPass;
  const distances = distancesFromUnknown(firstPass);
  const skippable = new Set([...positionals.keys()].filter((index) => distances[index]! < Infinity));
  const readings = [followWords(table, positionals, skippable)];
  for (let count = 1; count <= FARTHEST_GUESS; count++) {
    readings.push(followWords(table, positionals.filter((_, index) => distances[index]! > count)));
  }
  for (const reading of readings) {
    const further = reading.candidates.filter((candidate) =>
      mayHaveTuple(candidate) && !route.candidates.some(({ entry }) => entry === candidate.entry)
    );
    if (!further.length) continue;
    route = route.candidates.length ? { ...route, candidates: route.candidates.concat(further) } : reading;
  }
  return route;
}

/** For each positional word, how many words it stands after an unknown option, with only positional words between. */
function distancesFromUnknown({ places, unknownPlaces, positionals }: Argv): number[] {
  const byPlace = new Map(unknownPlaces.map((place) => [place, 0]));
  return places.map((place, index) => {
    const distance = positionals[index] === null ? Infinity : (byPlace.get(place - 1) ?? Infinity) + 1;
    byPlace.set(place, distance);
    return distance;
  });
}

/** What a lazy command has is not known before it is loaded. */
function mayHaveTuple({ entry }: Candidate): boolean {
  return isLazy(entry) || entry.loaded!.grammar.elements.some(({ kind, wordCount }) => kind === "option" && wordCount);
}
