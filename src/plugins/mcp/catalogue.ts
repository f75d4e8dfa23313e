import { describeTool, type ToolDescription } from "../../../lib/manual.ts";
import type { Plugin } from "../../../lib/plugin.ts";
import { CliError, type Router } from "../../../mod.ts";
import { quote } from "../../text/quote.ts";
import { didYouMean, suggest } from "../../text/suggest.ts";
import { linesOf } from "./lines.ts";
import { namesFor } from "./names.ts";
import type { McpSettings } from "./settings.ts";
import type { Line, Tool, Typed } from "./tool.ts";
import { routerOf } from "./watch.ts";

/** The tools that a router serves. Throws if the settings name what is not there. */
export async function toolsOf({ settings: all }: Router, settings: McpSettings, pinned: Typed): Promise<Tool[]> {
  // The commands and options of plugins are for the person who runs the program.
  const plugins = all.plugins?.map(withHiddenCommands);
  const description = await describeTool(routerOf({ ...all, plugins, completion: undefined }));
  const exclude = checked(settings, "exclude", "option", spellingsIn(description)) ?? [];
  const lines = description.commands.flatMap((command) => linesOf(command, { description, exclude, pinned }));

  const known = lines.flatMap(titlesOf);
  const [served, readOnly, destructive] = (["commands", "readOnly", "destructive"] as const)
    .map((setting) => checked(settings, setting, "command", known));
  const isIn = (list: readonly string[] | undefined, line: Line) => titlesOf(line).some((each) => list?.includes(each));
  // All lines are named, so that serving one more renames none.
  const names = namesFor(lines, description.name);
  return lines.map((line, index): Tool => ({
    ...line,
    name: names[index]!,
    effect: isIn(destructive, line) ? "destructive" : isIn(readOnly, line) ? "readOnly" : undefined,
  })).filter((tool) => !served || isIn(served, tool));
}

/** They are hidden and not left out, as one may be the only command of a group. */
function withHiddenCommands(plugin: Plugin): Plugin {
  return {
    name: plugin.name,
    commands: (programName) =>
      (plugin.commands?.(programName) ?? []).map((item) => "usage" in item || "load" in item ? item : item.default)
        .filter((command) => "usage" in command ? command.handler : !command.group)
        .map((command) => ({ ...command, hidden: true })),
  };
}

/** What a setting may call a line: its own words, its command's name, or a group's. */
function titlesOf({ words, command, scopes }: Line): string[] {
  const path = words.join(" ");
  const names = command.names.filter((name) => `${path} `.startsWith(`${name} `));
  return [path, ...names.length ? names : command.names.filter((name) => !name)]
    .concat(scopes.slice(1).map((group) => group.words.join(" ")));
}

function spellingsIn({ options, commands, groups = [] }: ToolDescription): string[] {
  return options.concat(...[...commands, ...groups].map(({ elements }) => elements)).flatMap((each) => each.spellings);
}

function checked(
  settings: McpSettings,
  setting: keyof McpSettings,
  what: string,
  known: string[],
): readonly string[] | undefined {
  const names = settings[setting];
  if (names !== undefined && !Array.isArray(names)) throw new CliError(`mcp: ${setting} must be a list of names`);
  const stray = names?.find((name) => !known.includes(name));
  if (stray === undefined) return names;
  const advice = didYouMean(suggest(`${stray}`, [...new Set(known)]));
  throw new CliError(`mcp: ${setting} has ${quote(`${stray}`)}, which is no ${what} that can be served${advice}`);
}
