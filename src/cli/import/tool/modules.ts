// The commands that were found → a module for each.
import { commandModule, groupModule, type OuterContext } from "../command_module.ts";
import { writeUsage } from "../convert.ts";
import { nameOf, type OptionBlock } from "../model.ts";
import { asGroup, ownLines } from "../parent.ts";
import type { HelpReading } from "../read_help.ts";
import type { FoundCommand } from "./explore.ts";
import { haveSameShape, optionsOf, withoutInherited, withoutOptions } from "./inherit.ts";

export interface ToolFile {
  /** From the tool's folder, with `/` between its parts. */
  path: string;
  code: string;
  notes: string[];
}

export interface ModuleFile extends ToolFile {
  usage: string;
  /** Its words. The default command has none. */
  name: string;
  summary: string;
  aliases: string[];
  isGroup: boolean;
}

/** What a command gets from those above it. */
export interface Surroundings {
  folder: string;
  options: readonly OptionBlock[];
  /** The file that exports the type of its context. */
  context?: { name: OuterContext["name"]; path: string };
}

/** The modules of the commands below `parent`, at any depth. `reserved` are the file names that are taken there. */
export function modulesBelow(parent: FoundCommand, around: Surroundings, reserved: string): ModuleFile[] {
  const stems = new Set([reserved]);
  const words = new Set(["help", ...parent.children.map(({ path }) => path.at(-1)!)]);
  return parent.children.flatMap((command) => {
    const aliases: string[] = [];
    for (const alias of command.aliases) {
      if (words.has(alias)) command.reading.notes.push({ message: `dropped the alias "${alias}", as it is taken` });
      else aliases.push([...parent.path, alias].join(" "));
      words.add(alias);
    }
    return modulesOf(command, aliases, `${around.folder}/${freeStem(command.path.at(-1)!, stems)}`, around);
  });
}

function modulesOf(command: FoundCommand, aliases: string[], stem: string, around: Surroundings): ModuleFile[] {
  const { children } = command;
  const path = children.length ? `${stem}/mod.ts` : `${stem}.ts`;
  const runnable = ownLines(command.reading, command.path.length, children.map((child) => child.path.at(-1)!));
  const isGroup = children.length > 0 && !runnable.length;
  const own = isGroup ? groupReading(command) : children.length ? parentReading(command, runnable) : command.reading;
  const reading = withoutInherited(own, around.options);
  const hasIntro = reading.intro.some((block) => block.kind !== "text" || block.text);
  const { usage, notes } = writeUsage(
    hasIntro ? reading : { ...reading, intro: [{ kind: "text", text: command.summary }] },
  );
  const file: ModuleFile = {
    path,
    code: (isGroup ? groupModule : commandModule)(usage, { aliases, outer: outerContext(path, around) }),
    notes: notes.map(({ message }) => message),
    usage,
    name: command.path.join(" "),
    summary: command.summary || (usage.startsWith("Usage:") ? "" : usage.split("\n", 1)[0]!),
    aliases,
    isGroup,
  };
  const inner: Surroundings = isGroup
    ? { folder: stem, options: [...around.options, ...optionsOf(reading)], context: { name: "Group", path } }
    : { ...around, folder: stem };
  return [file, ...modulesBelow(command, inner, "mod")];
}

/** A group may not have an option that a command below it has in another shape. */
function groupReading(command: FoundCommand): HelpReading {
  const below = (parent: FoundCommand): OptionBlock[] =>
    parent.children.flatMap((child) => [...optionsOf(child.reading), ...below(child)]);
  const inner = below(command);
  const clashing = optionsOf(command.reading).filter((option) =>
    inner.some((other) => option.spellings.includes(nameOf(other)) && !haveSameShape(option, other))
  );
  const reading = withoutOptions(asGroup(command.reading, command.path), (option) => clashing.includes(option));
  for (const option of clashing) {
    reading.notes.push({ message: `${nameOf(option)}: dropped it, as a command below has it in another shape` });
  }
  return reading;
}

function parentReading({ reading }: FoundCommand, lines: HelpReading["lines"]): HelpReading {
  const message = "takes arguments of its own, so it is no group, and the commands below it do not get its options";
  return { ...reading, lines, notes: [...reading.notes, { message }] };
}

export function outerContext(from: string, { context }: Surroundings): OuterContext | undefined {
  if (!context) return undefined;
  const [folders, target] = [from.split("/").slice(0, -1), context.path.split("/")];
  const parting = folders.findIndex((folder, index) => folder !== target[index]);
  const shared = parting < 0 ? folders.length : parting;
  return {
    name: context.name,
    specifier: ("../".repeat(folders.length - shared) || "./") + target.slice(shared).join("/"),
  };
}

/** Windows allows no `:` and no file named after a device, and it and macOS ignore letter case. */
function freeStem(word: string, taken: Set<string>): string {
  const base = word.replaceAll(":", "-").replace(/^(con|prn|aux|nul|com\d|lpt\d|node_modules)$/i, "$&-command");
  let stem = base;
  for (let count = 2; taken.has(stem.toLowerCase()); count++) stem = `${base}-${count}`;
  taken.add(stem.toLowerCase());
  return stem;
}
