import { quote } from "../../text/quote.ts";
import type { Grammar } from "../../usage/grammar.ts";
import { UsageSyntaxError } from "../../usage/syntax_error.ts";
import type { AnyCommand, CommandModule, LazyCommand } from "../api/command.ts";
import type { Group } from "../api/group.ts";
import { describeFaultyCommand, readNamedText } from "./faulty_text.ts";
import { groupNameOf, hasCommandSlot, optionsOfGroup } from "./group.ts";
import { namesOf, openingsOf, runnableLines } from "./openings.ts";
import { type ParsedUsage, withSchema } from "./parsed_usage.ts";

/** A command whose text has been read. For a group, `grammar` has only its options. */
export interface LoadedCommand extends ParsedUsage {
  command: AnyCommand & Pick<Group, "middleware">;
  isGroup: boolean;
  /** The command words that each of its runnable lines can start with: `"mine set"`, `"mine remove"`. */
  openings: string[];
  names: string[];
}

/** One of a router's commands. */
export interface RouteEntry {
  /** What is known of it without loading it. */
  meta: AnyCommand | LazyCommand;
  /** Its place among the router's commands. */
  index: number;
  isGroup: boolean;
  /** A plugin added it. */
  isBuiltIn: boolean;
  /** What help lists it as. The default command's name is empty. */
  names: string[];
  /** The paths that make it a candidate: its names, its openings and its aliases. Some may repeat. */
  paths: string[];
  loaded?: LoadedCommand;
}

/** Checks and reads one of a router's commands, without loading a lazy one. */
export function readEntry(
  item: CommandModule | LazyCommand | undefined,
  index: number,
  isBuiltIn: boolean,
): RouteEntry {
  const lazy = item as LazyCommand & { usage?: string } | undefined;
  if (lazy?.load && lazy.usage === undefined) {
    const { name, aliases = [] } = lazy;
    if (typeof name !== "string" || !name || typeof lazy.load !== "function") {
      throwBadModule(lazy, index, "needs a name and a load function");
    }
    const paths = [name].concat(aliases);
    return { meta: lazy, index, isGroup: !!lazy.group, isBuiltIn, names: [name], paths, loaded: undefined };
  }
  return entryOf(readCommand(item as CommandModule, index), index, isBuiltIn);
}

export function entryOf(loaded: LoadedCommand, index: number, isBuiltIn: boolean): RouteEntry {
  const { command, isGroup, names, openings } = loaded;
  const paths = names.concat(openings, command.aliases ?? []);
  return { meta: command, index, isGroup, isBuiltIn, names, paths, loaded };
}

/** A module that was loaded lazily has no `index`. */
export function readCommand(module: CommandModule | undefined, index?: number): LoadedCommand {
  const exported = module as Partial<AnyCommand & { default: AnyCommand; name: string }> | undefined;
  const command = (exported?.usage === undefined && exported?.default || exported) as typeof exported & AnyCommand;
  if (typeof command?.usage !== "string") throwBadModule(command, index, "has no usage text");
  return withGrammar(command, readNamedText(command.usage, () => describeFaultyCommand(command.usage, index)));
}

export function withGrammar(command: AnyCommand, grammar: Grammar): LoadedCommand {
  if (command.handler === undefined && hasCommandSlot(grammar)) return readGroup(command, grammar);
  const openings = runnableLines(grammar).flatMap(({ pattern }) => openingsOf(pattern));
  const names = namesOf(openings);
  const owner = `command "${names.join(", ") || grammar.program}"`;
  if (typeof command.handler !== "function") throw new UsageSyntaxError(`${owner} has no handler function`);
  return { ...withSchema(grammar, command.schema, owner), command, isGroup: false, openings, names };
}

function readGroup(command: AnyCommand, grammar: Grammar): LoadedCommand {
  const names = [groupNameOf(grammar)];
  const options = optionsOfGroup(grammar, command.schema, `group ${quote(names[0]!)}`);
  return { ...options, command, isGroup: true, openings: names, names };
}

export function isLazy({ meta }: RouteEntry): boolean {
  return !("usage" in meta);
}

function throwBadModule(module: { name?: unknown } | undefined, index: number | undefined, problem: string): never {
  const name = module?.name ? ` (${quote(`${module.name}`)})` : "";
  throw new UsageSyntaxError(`${index === undefined ? "its module" : `commands[${index}]`}${name} ${problem}`);
}
