// What a tool has besides the running command. It loads a lazy command only if nothing else can tell.
import type { ToolDescription } from "../../../lib/manual.ts";
import type { LazyCommand, Router } from "../../../mod.ts";
import { keysOfOption, keysOfWord } from "../../match/sources/file_keys.ts";
import { splitAtSpaces } from "../../text/words.ts";

type Path = readonly string[];
type Command = ToolDescription["commands"][number];

export interface Outline {
  /** Whether `key` names a command word that can follow `path`. */
  hasCommand(path: Path, key: string): Promise<boolean>;
  /** The keys of the options of all commands and groups at or below `path`. */
  optionKeys(path: Path): Promise<string[]>;
}

export function createOutline(router: Router): Outline {
  const lazyNames = router.settings.commands.filter(isLazy).map(({ name }) => name);
  let loaded: Promise<Command[]> | undefined;
  const optionKeys = new Map<string, Promise<string[]>>();
  return {
    async hasCommand(path, key) {
      const isKey = (word: string | undefined) => word !== undefined && keysOfWord(word).includes(key);
      if (lazyNames.some((name) => isKey(wordAfter(path, name)))) return true;
      const commands = await (loaded ??= describe(router, () => false));
      return commands.some((command) =>
        command.names.some((name) => isKey(wordAfter(path, name))) ||
        reaches(command, path) && commandWords(command).some(isKey)
      );
    },
    optionKeys(path) {
      if (!optionKeys.has(`${path}`)) optionKeys.set(`${path}`, optionKeysBelow(router, path));
      return optionKeys.get(`${path}`)!;
    },
  };
}

async function optionKeysBelow(router: Router, path: Path): Promise<string[]> {
  const isBelow = (name: string) => opensWith(splitAtSpaces(name), path);
  return (await describe(router, isBelow))
    .filter((command) => command.names.some(isBelow) || reaches(command, path))
    .flatMap(({ elements }) => elements.filter(({ kind }) => kind === "option").flatMap(keysOfOption));
}

/** `describeTool` loads and describes what is not hidden, so hiding chooses. A hidden command has a section too. */
async function describe(router: Router, shouldLoad: (name: string) => boolean): Promise<Command[]> {
  const { describeTool } = await import("../../../lib/manual.ts");
  const commands = router.settings.commands.map((entry) => {
    const listing = "usage" in entry || !("default" in entry) ? entry : entry.default;
    return Object.create(listing, { hidden: { value: isLazy(entry) && !shouldLoad(entry.name) } });
  });
  const tool = await describeTool({ ...router, settings: { ...router.settings, commands } });
  return [...tool.commands, ...tool.groups ?? []];
}

function isLazy(entry: Router["settings"]["commands"][number]): entry is LazyCommand {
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
