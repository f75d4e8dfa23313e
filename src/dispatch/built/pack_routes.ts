// Packs the routes of the short path. unpack_routes.ts is the inverse.
import type { Spellings } from "../../match/argv.ts";
import type { Element } from "../../usage/grammar.ts";
import type { App } from "../routing/app.ts";
import { isLazy } from "../routing/route.ts";
import type { RouteEntry } from "../routing/table.ts";
import { firstCandidateAt, routeOf } from "../run/prepare_route.ts";
import type { DirectRoute } from "../run/prepared.ts";
import type { PackedCommand, PackedPath, PackedRoutes } from "./packed.ts";
import { signatureOf, signatureOfModule } from "./signature.ts";

/** A command's route at one of its paths, and the sets of options that it has at any of them. */
interface Command {
  index: number;
  entries: RouteEntry[];
  route: DirectRoute;
  stages: Spellings[];
}

export function packRoutes(app: App): PackedRoutes {
  const commands = new Map<string, Command>();
  const packPath = (path: string): PackedPath | null => {
    const candidate = firstCandidateAt(app, path);
    const entries = candidate ? [...candidate.groups, candidate].map(({ entry }) => entry) : [];
    const route = candidate && entries.every(({ loaded }) => loaded) && routeOf(app, candidate);
    if (!route) return null;
    // All the paths of a command share its texts, unless they lie in different groups.
    const key = `${entries.map(({ index }) => index)}`;
    if (!commands.has(key)) commands.set(key, { index: commands.size, entries, route, stages: [] });
    const { index, stages } = commands.get(key)!;
    return {
      command: index,
      words: route.words,
      stages: route.reading.spellings.map((each) => placeAmong(stages, each)),
    };
  };
  const paths = Object.fromEntries(["help", ...app.table.byPath.keys()].map((path) => [path, packPath(path)]));
  return { signature: signatureOf(app.settings), paths, commands: [...commands.values()].map(packCommand) };
}

/** Adds `stage` unless an equal one is there. */
function placeAmong(known: Spellings[], stage: Spellings): number {
  const isEqual = (other: Spellings) =>
    other.size === stage.size && [...stage].every(([key, option]) => other.get(key) === option);
  const place = known.findIndex(isEqual);
  return place < 0 ? known.push(stage) - 1 : place;
}

function packCommand({ entries, route, stages }: Command): string {
  const elements = route.texts.flatMap(({ grammar }) => [...grammar.elements, ...grammar.unusable]);
  const indexes = new Map(elements.map((element, index) => [element, index]));
  const indexOf = (element: Element) => indexes.get(element)!;
  const { spellings: _, ...reading } = route.reading;
  const command: PackedCommand = {
    // Only help and plugins read a description.
    elements: elements.map((element) => ({ ...element, description: undefined })),
    texts: route.texts.map(({ grammar: { elements, lines }, keys, needsChecks, owner }) => ({
      keys,
      needsChecks,
      owner,
      lines,
      elements: elements.map(indexOf),
    })),
    shared: [...new Set(route.shared.values())].map((declarations) => declarations.map(indexOf)),
    deprecated: route.deprecated,
    reading,
    spellings: stages.map((stage) =>
      Object.fromEntries([...stage].map(([spelling, option]) => [spelling, indexOf(option)]))
    ),
    modules: entries.map(({ index }) => index),
    signatures: entries.map((entry) => isLazy(entry) ? signatureOfModule(entry.loaded!.command) : null),
  };
  return JSON.stringify(command, (key, value) => key === "element" ? indexOf(value) : value);
}
