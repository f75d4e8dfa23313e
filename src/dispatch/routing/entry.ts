import { quote } from "../../text/quote.ts";
import { UsageSyntaxError } from "../../usage/syntax_error.ts";
import type { AnyCommand, CommandModule, LazyCommand } from "../api/command.ts";
import { checkSchema } from "../schema/check.ts";
import { checkGroup, checkOpenings } from "./lazy_checks.ts";
import { throwCannotLoad } from "./load.ts";
import { commandIn } from "./modules.ts";
import { prepareCommand, type PreparedText } from "./prepare.ts";
import type { LoadedCommand, RouteEntry } from "./table.ts";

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
    return {
      meta: lazy,
      index,
      isGroup: !!lazy.group,
      isBuiltIn,
      names: [name],
      paths,
      loaded: undefined,
      read: readLazy,
    };
  }
  return entryOf(readCommand(item as CommandModule, index), index, isBuiltIn);
}

export function entryOf(loaded: LoadedCommand, index: number, isBuiltIn: boolean): RouteEntry {
  const { command, isGroup, names, openings } = loaded;
  const paths = names.concat(openings, command.aliases ?? []);
  return { meta: command, index, isGroup, isBuiltIn, names, paths, loaded };
}

/** A module that was loaded lazily has no `index`. */
function readCommand(module: CommandModule | undefined, index?: number): LoadedCommand {
  const command = commandIn(module);
  if (typeof command?.usage !== "string") throwBadModule(command, index, "has no usage text");
  return joinCommand(command, prepareCommand(command.usage, command.handler !== undefined, index));
}

export function joinCommand(command: AnyCommand, prepared: PreparedText): LoadedCommand {
  const { isGroup, names, keys } = prepared;
  const { schema } = command;
  const owner = `${isGroup ? "group" : "command"} "${names.join(", ") || prepared.grammar.program}"`;
  if (!isGroup && typeof command.handler !== "function") throw new UsageSyntaxError(`${owner} has no handler function`);
  if (schema) checkSchema(schema, keys, owner);
  return { ...prepared, command, schema, owner };
}

function throwBadModule(module: object | undefined, index: number | undefined, problem: string): never {
  const { name: written } = Object(module);
  const name = written ? ` (${quote(`${written}`)})` : "";
  throw new UsageSyntaxError(`${index === undefined ? "its module" : `commands[${index}]`}${name} ${problem}`);
}

export function readLazy(module: CommandModule, entry: RouteEntry): LoadedCommand {
  let loaded;
  try {
    loaded = readCommand(module);
  } catch (cause) {
    throwCannotLoad(`command ${quote(entry.names[0]!)}`, cause);
  }
  if (entry.isGroup || loaded.isGroup) checkGroup(loaded, entry);
  else checkOpenings(loaded, entry.names[0]!);
  return loaded;
}
