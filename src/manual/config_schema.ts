// A JSON Schema for the files that the plugin `config` reads.
import type { ElementDescription } from "../dispatch/api/description.ts";
import type { Plugin, Router } from "../dispatch/api/router.ts";
import { describeElements } from "../dispatch/routing/describe_elements.ts";
import { loadEntry } from "../dispatch/routing/load.ts";
import { opensWith } from "../dispatch/routing/paths.ts";
import { appOf } from "../dispatch/routing/read_app.ts";
import { isLazy } from "../dispatch/routing/route.ts";
import { fillableIn, keysOfOption, keysOfWord, negatedKeysOf } from "../match/sources/file_keys.ts";
import { escapeForPattern } from "../text/escape_pattern.ts";
import { splitAtSpaces } from "../text/words.ts";
import { optionSchema } from "./option_schema.ts";

/** A command or a group, under one of the paths that lead to it. The global options have the empty path. */
interface Owner {
  path: string;
  options: ElementDescription[];
  /** Its options hold in the sections below its own, too. */
  isInherited: boolean;
}

interface TableSchema {
  type: "object";
  properties: Record<string, object>;
  patternProperties: Record<string, object>;
  additionalProperties: false;
}

/** Gives nothing if the router does not have the plugin. */
export async function toConfigSchema({ settings }: Router): Promise<object | undefined> {
  const { plugins, globals, table } = appOf(settings);
  const plugin: Plugin & { exclude?: string[]; profiles?: boolean } | undefined = plugins.find(({ name }) =>
    name === "config"
  );
  if (!plugin) return undefined;
  const inherited = globals.flatMap(describeElements);
  const offered = (elements: ElementDescription[]) =>
    fillableIn([...elements, ...inherited], plugin.exclude ?? []).filter((each) =>
      elements.includes(each) && !each.hidden
    );

  const owners: Owner[] = [{ path: "", options: offered(inherited), isInherited: true }];
  for (const entry of table.entries) {
    if (entry.meta.hidden || entry.isBuiltIn && entry.names[0] === "completion") continue;
    const loaded = await loadEntry(entry);
    const options = offered(describeElements(loaded));
    for (const path of isLazy(entry) ? entry.names : loaded.openings) {
      owners.push({ path, options, isInherited: entry.isGroup });
    }
  }
  const root = sectionSchema([], owners);
  return {
    $schema: "http://json-schema.org/draft-07/schema#",
    title: `Configuration of ${settings.name}`,
    ...root,
    properties: {
      $schema: { type: "string" },
      ...root.properties,
      ...plugin.profiles && { profile: { type: "object", additionalProperties: root } },
    },
  };
}

function sectionSchema(words: string[], owners: readonly Owner[]): TableSchema {
  const path = words.join(" ");
  const below = owners.filter((owner) => opensWith(owner.path, path));
  const above = owners.filter((owner) => owner.isInherited && opensWith(path, owner.path));
  const keys: Key[] = [];
  const add = (names: string[], schema: object, hasUsualName = true) =>
    keys.push(...names.map((name, index) => ({ name, schema, isUsual: hasUsualName && !index })));

  for (const option of [...above, ...below].flatMap(({ options }) => options)) {
    add(keysOfOption(option), optionSchema(option));
    add(negatedKeysOf(option), { type: "boolean" }, false);
  }
  for (const word of new Set(below.flatMap((owner) => splitAtSpaces(owner.path)[words.length] ?? []))) {
    add(keysOfWord(word), sectionSchema([...words, word], owners));
  }
  return tableSchema(keys);
}

/** A key that a table may have. */
interface Key {
  name: string;
  schema: object;
  /** An editor offers only the usual name of an option. It accepts the others. */
  isUsual: boolean;
}

function tableSchema(keys: readonly Key[]): TableSchema {
  const usual = new Map<string, object[]>();
  const others = new Map<string, object[]>();
  const all = [...keys, ...nestedForms(keys)];
  for (const { name, schema, isUsual } of all) {
    // A key must pass both its property and any pattern that it matches, so all its meanings go in one place.
    const isOffered = isUsual || all.some((other) => other.isUsual && other.name === name);
    const [byKey, key] = isOffered ? [usual, name] : [others, `^${escapeForPattern(name)}$`];
    byKey.set(key, [...byKey.get(key) ?? [], schema]);
  }
  return { type: "object", properties: united(usual), patternProperties: united(others), additionalProperties: false };
}

/** `server.port` may also be written as `port` in a table `server`. */
function nestedForms(keys: readonly Key[]): Key[] {
  const starts = keys.flatMap(({ name }) => [...name.matchAll(/\./g)].map(({ index }) => name.slice(0, index)));
  return [...new Set(starts)].map((start) => {
    const inner = keys.filter(({ name }) => name.startsWith(`${start}.`))
      .map((key) => ({ ...key, name: key.name.slice(start.length + 1) }));
    return { name: start, schema: tableSchema(inner), isUsual: inner.some(({ isUsual }) => isUsual) };
  });
}

/** Commands may mean different things by one key. */
function united(byKey: ReadonlyMap<string, object[]>): Record<string, object> {
  return Object.fromEntries([...byKey].map(([key, schemas]) => {
    const distinct = [...new Map(schemas.map((schema) => [JSON.stringify(schema), schema])).values()];
    return [key, distinct.length > 1 ? { anyOf: distinct } : distinct[0]!];
  }));
}
