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

/** Only help and the search read these, so they would slow every start for nothing. */
const LEFT_OUT = ["description", "intro", "unusable", "column"];

export function packRoutes(app: App): PackedRoutes {
  // All the paths of one command share its texts.
  const commands = new Map<string, PackedCommand>();
  const packPath = (path: string): PackedPath | null => {
    const candidate = firstCandidateAt(app, path);
    const entries = candidate ? [...candidate.groups, candidate].map(({ entry }) => entry) : [];
    const route = candidate && entries.every(({ loaded }) => loaded) && routeOf(app, candidate);
    if (!route) return null;
    const key = `${entries.map(({ index }) => index)}`;
    if (!commands.has(key)) commands.set(key, commandOf(route, entries));
    const known = commands.get(key)!.reading.spellings as Spellings[];
    return [
      [...commands.keys()].indexOf(key),
      route.words,
      route.reading.spellings.map((stage) => placeAmong(known, stage)),
    ];
  };
  const paths = Object.fromEntries(["help", ...app.table.byPath.keys()].map((path) => [path, packPath(path)]));
  return { signature: signatureOf(app.settings), paths, commands: [...commands.values()].map(toJson) };
}

function commandOf({ texts, shared, deprecated, reading }: DirectRoute, entries: readonly RouteEntry[]): PackedCommand {
  return {
    texts: texts.map(({ grammar, keys, needsChecks, owner }) => ({ grammar, keys, needsChecks, owner })),
    shared,
    deprecated,
    reading: { ...reading, spellings: [] },
    modules: entries.map((entry) =>
      isLazy(entry) ? [entry.index, signatureOfModule(entry.loaded!.command)] : [entry.index]
    ),
  };
}

/** Adds `stage` unless an equal one is there. */
function placeAmong(known: Spellings[], stage: Spellings): number {
  const isEqual = (other: Spellings) =>
    other.size === stage.size && [...stage].every(([key, option]) => other.get(key) === option);
  return known.some(isEqual) ? known.findIndex(isEqual) : known.push(stage) - 1;
}

function toJson(command: PackedCommand): [elements: string, rest: string] {
  const indexes = new Map<Element, number>();
  const withoutProse = (key: string, value: unknown) => LEFT_OUT.includes(key) ? undefined : value;
  const rest = JSON.stringify(command, (key, value) => {
    if (value instanceof Map) return { $map: [...value] };
    if (!value?.kind) return withoutProse(key, value);
    if (!indexes.has(value)) indexes.set(value, indexes.size);
    return { $: indexes.get(value) };
  });
  return [JSON.stringify([...indexes.keys()], withoutProse), rest];
}
