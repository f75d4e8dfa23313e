// Describes a program for agents, even if one of its lazy modules is broken.
import { describeTool, type ToolDescription } from "../../../lib/manual.ts";
import type { ElementDescription, Plugin } from "../../../lib/plugin.ts";
import type { LazyCommand, Router } from "../../../mod.ts";
import type { MarkedHandler } from "../../output/contract.ts";
import { printable } from "../../text/printable.ts";
import { readUsage } from "../../usage/read_usage.ts";
import { routerOf } from "./watch.ts";

type Item = Router["settings"]["commands"][number];

/** A lazy command or group that cannot be loaded. */
export interface BrokenModule {
  name: string;
  error: unknown;
}

export interface DescribedProgram {
  /** It leaves out the broken modules, and the commands of a broken group. */
  description: ToolDescription;
  broken: BrokenModule[];
  /** The `help` of each command whose handler `dataHandler` made. */
  dataCommands: string[];
}

export async function describeProgram(settings: Router["settings"]): Promise<DescribedProgram> {
  // The commands and options of plugins are for the person who runs the program.
  const plugins = settings.plugins?.map(withHiddenCommands);
  const describe = async (commands: Item[]) => ({
    description: await describeTool(routerOf({ ...settings, commands, plugins, completion: undefined })),
    dataCommands: (await Promise.all(commands.map(helpIfData))).flat(),
  });
  const items = settings.commands.map((item) => isLazy(item) ? loadingOnce(item) : item);
  try {
    return { ...await describe(items), broken: [] };
  } catch {
    const failures = await Promise.all(items.map((item) => isLazy(item) && !item.hidden ? tryAlone(item) : undefined));
    const described = await describe(items.map((item, index) => failures[index] ? { ...item, hidden: true } : item));
    return { ...described, broken: failures.filter((failure) => failure !== undefined) };
  }
}

async function helpIfData(item: Item): Promise<string[]> {
  try {
    if ("hidden" in item && item.hidden) return [];
    const module = isLazy(item) ? await item.load() : item;
    const { usage, handler } = "usage" in module ? module : module.default;
    return (handler as MarkedHandler | undefined)?.["~data"] ? [printable(usage, readUsage(usage))] : [];
  } catch {
    // The description was made, so a module that is broken is not in it.
    return [];
  }
}

/** The global options that plugins add. */
export async function describePluginOptions({ name, plugins = [] }: Router["settings"]): Promise<ElementDescription[]> {
  const bare = plugins.map((plugin) => ({ name: plugin.name, options: plugin.options }));
  return (await describeTool(routerOf({ name, commands: [], plugins: bare }))).options;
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

function isLazy(item: Item): item is LazyCommand {
  return "load" in item && !("usage" in item);
}

function loadingOnce(item: LazyCommand): LazyCommand {
  let loading: ReturnType<LazyCommand["load"]> | undefined;
  return { ...item, load: () => loading ??= item.load() };
}

/** A router of its own finds a bad text as well as a module that throws. */
async function tryAlone(item: LazyCommand): Promise<BrokenModule | undefined> {
  // A router refuses a group that has no command.
  const members = item.group ? [{ name: `${item.name} member`, load: item.load, hidden: true }] : [];
  try {
    await describeTool(routerOf({ name: "tool", commands: [item, ...members] }));
    return undefined;
  } catch (error) {
    return { name: item.name, error };
  }
}
