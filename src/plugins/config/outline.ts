// What a tool has besides the running command. A lazy command is loaded only if the caller allows it.
import type { ToolDescription } from "../../../lib/manual.ts";
import type { Plugin, PluginCall } from "../../../lib/plugin.ts";
import { createRouter, type LazyCommand, type Router } from "../../../mod.ts";
import { keysOfOption, keysOfWord, negatedKeysOf } from "../../match/sources/file_keys.ts";
import { splitAtSpaces } from "../../text/words.ts";

type Path = readonly string[];
type Command = ToolDescription["commands"][number];
type Entry = Router["settings"]["commands"][number];

/** Each question is about the section that the first `depth` of a call's command words lead to. */
export interface Outline {
  /** Whether `key` names a command word that can come next. */
  hasCommand(call: PluginCall, depth: number, key: string): Promise<boolean>;
  /** Whether that word also has a section. A word after an argument has none, nor has one after a lazy entry's name. */
  hasSection(call: PluginCall, depth: number, key: string): Promise<boolean>;
  /**
   * The keys of the options of the commands and groups in that section or below it, apart from the call's own. Gives
   * nothing if a lazy command would have to be loaded, unless it `mayLoad`.
   */
  optionKeys(call: PluginCall, depth: number, mayLoad: boolean): Promise<string[] | undefined>;
}

/** Our own plugins add commands that have no option. */
const WITHOUT_OPTIONS = ["completion", "mcp"];

export function createOutline(router: Router): Outline {
  const { name, commands, plugins = [] } = router.settings;
  const added = plugins.flatMap((plugin) => [...plugin.commands?.(name) ?? []].map((entry) => ({ plugin, entry })));
  const entries = [...commands, ...added.map(({ entry }) => entry)];
  const optionless = added.flatMap(({ plugin, entry }): Entry[] =>
    WITHOUT_OPTIONS.includes(plugin.name) ? [entry] : []
  );
  const lazy = entries.filter(isLazy);

  const described = new Map<string, Promise<Command[]>>();
  function describeWith(loaded: readonly LazyCommand[]): Promise<Command[]> {
    const names = `${loaded.map(({ name }) => name)}`;
    if (!described.has(names)) described.set(names, describe(router, entries, loaded));
    return described.get(names)!;
  }

  /** The lazy entries below `path` whose options the call does not tell. It tells those of its command and groups. */
  async function unseenBelow(path: Path, { command }: PluginCall): Promise<LazyCommand[]> {
    const lengthIn = (name: string) => opensWith(command, splitAtSpaces(name)) ? name.length : -1;
    const below = lazy.filter((entry) => opensWith(splitAtSpaces(entry.name), path) && !optionless.includes(entry));
    const eagerNames = below.some(({ name }) => lengthIn(name) >= 0) ? await describeWith([]) : [];
    const names = [...lazy.map(({ name }) => name), ...eagerNames.flatMap(({ names }) => names)];
    const longest = names.reduce((most, name) => Math.max(most, lengthIn(name)), 0);
    return below.filter(({ name, group }) => group ? lengthIn(name) < 0 : lengthIn(name) !== longest);
  }

  return {
    async hasCommand({ command, elements }, depth, key) {
      const path = command.slice(0, depth);
      const isKey = (word: string | undefined) => word !== undefined && keysOfWord(word).includes(key);
      if (lazy.some(({ name }) => isKey(wordAfter(path, name)))) return true;
      const isOwnWord = elements.some(({ kind, name }) => kind === "command" && !path.includes(name) && isKey(name));
      if (depth > 0 && isOwnWord) return true;
      return (await describeWith([])).some((other) =>
        other.names.some((name) => isKey(wordAfter(path, name))) ||
        reaches(other, path) && commandWords(other).some(isKey)
      );
    },
    async hasSection({ command }, depth, key) {
      const path = command.slice(0, depth);
      const isKey = (word: string | undefined) => word !== undefined && keysOfWord(word).includes(key);
      if (lazy.some(({ name }) => isKey(wordAfter(path, name)))) return true;
      const eager = await describeWith([]);
      if (eager.some(({ names }) => names.some((name) => isKey(wordAfter(path, name))))) return true;
      for (const word of new Set(eager.flatMap(commandWords).filter(isKey))) {
        if (opensWith(await routedWords(name, entries, [...path, word]), [...path, word])) return true;
      }
      return false;
    },
    async optionKeys(call, depth, mayLoad) {
      const path = call.command.slice(0, depth);
      const unseen = await unseenBelow(path, call);
      if (unseen.length && !mayLoad) return undefined;
      return (await describeWith(unseen))
        .filter((other) => other.names.some((name) => opensWith(splitAtSpaces(name), path)) || reaches(other, path))
        .flatMap(({ elements }) => elements.filter(({ kind }) => kind === "option"))
        .flatMap((option) => [...keysOfOption(option), ...negatedKeysOf(option)]);
    },
  };
}

/**
 * Describes the commands that are not lazy, and the `loaded` ones. `describeTool` loads all that is not hidden, so the
 * other lazy commands are hidden from it. A command that the author hid has a section too, so it is shown.
 */
async function describe(router: Router, entries: readonly Entry[], loaded: readonly LazyCommand[]): Promise<Command[]> {
  const { describeTool } = await import("../../../lib/manual.ts");
  const commands = entries.flatMap((entry) => {
    const hidden = isLazy(entry) && !loaded.includes(entry);
    // A hidden group would hide the commands below it.
    if (hidden && entry.group) return [];
    const listing = "usage" in entry || !("default" in entry) ? entry : entry.default;
    return Object.create(listing, { hidden: { value: hidden } });
  });
  const tool = await describeTool({ ...router, settings: { name: router.settings.name, commands } });
  return [...tool.commands, ...tool.groups ?? []];
}

/** Those of `words` that lead to a command. Only a router can tell, so one is asked, and stopped before it loads any. */
async function routedWords(name: string, entries: readonly Entry[], words: Path): Promise<Path> {
  let routed: Path = [];
  const probe: Plugin = { name: "probe", takeOver: ({ command }) => (routed = command, 0) };
  // A lazy group would be loaded on the way, and its words are in the names of its commands too.
  const commands = entries.filter((entry) => !isLazy(entry) || !entry.group);
  await createRouter({ name, commands, plugins: [probe] } as never).run(words);
  return routed;
}

function isLazy(entry: Entry): entry is LazyCommand {
  return "load" in entry && !("usage" in entry);
}

/** Whether a module's own lines may open with `path`: `ship new`, for the one that is listed as `ship`. */
function reaches(command: Command, path: Path): boolean {
  return command.names.map(splitAtSpaces).some((name) =>
    opensWith(path, name) && path.slice(name.length).every((word) => commandWords(command).includes(word))
  );
}

function commandWords({ elements, names }: Command): string[] {
  const listed = names.flatMap(splitAtSpaces);
  return elements.filter(({ kind, name }) => kind === "command" && !listed.includes(name)).map(({ name }) => name);
}

function wordAfter(path: Path, name: string): string | undefined {
  const words = splitAtSpaces(name);
  return opensWith(words, path) ? words[path.length] : undefined;
}

function opensWith(words: Path, prefix: Path): boolean {
  return prefix.every((word, index) => word === words[index]);
}
