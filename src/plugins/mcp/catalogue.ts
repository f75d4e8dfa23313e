import type { ToolDescription } from "../../../lib/manual.ts";
import { CliError, type Router } from "../../../mod.ts";
import { quote } from "../../text/quote.ts";
import { didYouMean, suggest } from "../../text/suggest.ts";
import { type BrokenModule, describePluginOptions, describeProgram } from "./describe.ts";
import { linesOf } from "./lines.ts";
import { acceptedToolNames, namesFor } from "./names.ts";
import type { McpSettings } from "./settings.ts";
import type { Line, Tool, Typed } from "./tool.ts";

/** The tools that a router serves. Throws if the settings name what is not there, or if a served module is broken. */
export async function toolsOf(
  router: Router,
  settings: McpSettings,
  pinned: Typed,
  warn: (message: string) => void,
): Promise<Tool[]> {
  const { description, broken, dataCommands } = await describeProgram(router.settings);
  const [exclude = [], served, readOnly, destructive] = (["exclude", "commands", "readOnly", "destructive"] as const)
    .map((setting) => listIn(settings, setting));
  const pluginOptions = await describePluginOptions(router.settings);
  const program = { description, exclude, pinned, pluginOptions, dataCommands };
  const lines = description.commands.flatMap((command) => linesOf(command, program));
  const known = lines.flatMap(titlesOf);

  for (const module of broken) {
    if (!served || served.some((title) => asksFor(title, module, known, description))) throw module.error;
    warn((module.error as Error).message);
  }
  // A name that matches nothing may belong to a broken module, whose text we cannot see.
  const unknownOption = findUnknown("exclude", exclude, "option", spellingsIn(description));
  if (unknownOption && !broken.length) throw new CliError(`mcp: ${unknownOption}`);
  if (unknownOption) warn(unknownOption);
  const isOfBroken = (title: string) => broken.some(({ name }) => opensWith(title, name));
  const unknownCommand = findUnknown("commands", served, "command", known) ??
    findUnknown("readOnly", readOnly?.filter((title) => !isOfBroken(title)), "command", known) ??
    findUnknown("destructive", destructive?.filter((title) => !isOfBroken(title)), "command", known);
  if (unknownCommand) throw new CliError(`mcp: ${unknownCommand}`);

  const isIn = (list: readonly string[] | undefined, line: Line) => titlesOf(line).some((each) => list?.includes(each));
  // All lines are named, so that serving one more renames none.
  const names = namesFor(lines, description.name);
  const listedNames = acceptedToolNames(names);
  return lines.map((line, index): Tool => ({
    ...line,
    name: names[index]!,
    listedName: listedNames[index]!,
    effect: isIn(destructive, line) ? "destructive" : isIn(readOnly, line) ? "readOnly" : undefined,
  })).filter((tool) => !served || isIn(served, tool));
}

/** What a setting may call a line: its own words, its command's name, or a group's. */
function titlesOf({ words, command, scopes }: Line): string[] {
  const path = words.join(" ");
  const names = command.names.filter((name) => opensWith(path, name));
  return [path, ...names.length ? names : command.names.filter((name) => !name)]
    .concat(scopes.slice(1).map((group) => group.words.join(" ")));
}

/** Whether a title names a broken module, one of its lines, or a group around it. */
function asksFor(title: string, { name }: BrokenModule, known: string[], { groups = [] }: ToolDescription): boolean {
  if (opensWith(title, name)) return title === name || !known.includes(title);
  return opensWith(name, title) && groups.some(({ names }) => names.includes(title));
}

function opensWith(path: string, words: string): boolean {
  return `${path} `.startsWith(`${words} `);
}

function spellingsIn({ options, commands, groups = [] }: ToolDescription): string[] {
  return options.concat(...[...commands, ...groups].map(({ elements }) => elements)).flatMap((each) => each.spellings);
}

function listIn(settings: McpSettings, setting: keyof McpSettings): readonly string[] | undefined {
  const names = settings[setting];
  if (names !== undefined && !Array.isArray(names)) throw new CliError(`mcp: ${setting} must be a list of names`);
  return names;
}

/** Gives a message about the first of `names` that is not known. */
function findUnknown(
  setting: keyof McpSettings,
  names: readonly string[] | undefined,
  what: string,
  known: string[],
): string | undefined {
  const stray = names?.find((name) => !known.includes(name));
  if (stray === undefined) return undefined;
  const advice = didYouMean(suggest(`${stray}`, [...new Set(known)]));
  return `${setting} has ${quote(`${stray}`)}, which is no ${what} that can be served${advice}`;
}
