import { flatNames } from "../parser/flat_names.ts";
import type { Grammar } from "../usage/grammar.ts";
import { quote } from "../usage/quote.ts";
import { readUsage } from "../usage/read_usage.ts";
import { UsageSyntaxError } from "../usage/syntax_error.ts";
import type { AnyCommand, CommandModule, LazyCommand } from "./command.ts";
import { messageOf } from "./errors.ts";
import { namesOf, openingsOf, opensWith, workingLines } from "./openings.ts";
import type { Schema } from "./standard_schema.ts";
import { checkSchema } from "./validate.ts";

/** A usage text that has been read, with the schema for its values. */
export interface Declaration {
  grammar: Grammar;
  schema?: Schema;
  /** Use {@link keysOf}: most texts of a tool never need theirs. */
  keys?: string[];
}

/** A command whose text has been read. */
export interface Loaded extends Declaration {
  command: AnyCommand;
  /** The literal words that its working lines can open with. */
  openings: string[];
  names: string[];
}

/** One of a router's `commands`. */
export interface Entry {
  listing: AnyCommand | LazyCommand;
  /** Its place among the router's `commands`. */
  index: number;
  /** What help lists it as. The default command's name is empty. */
  names: string[];
  /** The words that make it a candidate, joined by spaces: its names, its openings and its aliases. Some may repeat. */
  routes: string[];
  loaded?: Loaded;
}

/** The flat name of each of the grammar's elements. */
export function keysOf(declaration: Declaration): string[] {
  return declaration.keys ??= flatNames(declaration.grammar.elements);
}

/** `owner` names the schema if it is faulty. */
export function declare(grammar: Grammar, schema: Schema | undefined, owner: () => string): Declaration {
  const declaration = { grammar, schema };
  if (schema) checkSchema(schema, keysOf(declaration), owner);
  return declaration;
}

/** Checks and reads one of a router's commands, without loading a lazy one. */
export function readEntry(item: CommandModule | LazyCommand | undefined, index: number): Entry {
  const lazy = item as LazyCommand & { usage?: string } | undefined;
  if (lazy?.load && lazy.usage === undefined) {
    const { name, aliases } = lazy;
    if (typeof name !== "string" || !name || typeof lazy.load !== "function") {
      refuseModule(lazy, index, "needs a name and a load function");
    }
    const names = [name];
    return { listing: lazy, index, names, routes: aliases ? names.concat(aliases) : names, loaded: undefined };
  }
  const loaded = readCommand(item as CommandModule, index);
  const { command, names } = loaded;
  return { listing: command, index, names, routes: names.concat(loaded.openings, command.aliases ?? []), loaded };
}

/** A module that was loaded lazily has no `index`. */
function readCommand(module: CommandModule | undefined, index?: number): Loaded {
  const exported = module as Partial<AnyCommand & { default: AnyCommand; name: string }> | undefined;
  const command = (exported?.usage === undefined && exported?.default || exported) as typeof exported & AnyCommand;
  if (typeof command?.usage !== "string") refuseModule(command, index, "has no usage text");
  const grammar = readUsage(command.usage);
  const openings: string[] = [];
  for (const line of workingLines(grammar)) for (const opening of openingsOf(line.pattern)) openings.push(opening);
  const names = namesOf(openings);
  const owner = () => `command "${names.join(", ") || grammar.program}"`;
  if (typeof command.handler !== "function") throw new UsageSyntaxError(`${owner()} has no handler function`);
  const { schema, keys } = declare(grammar, command.schema, owner);
  return { grammar, schema, keys, command, openings, names };
}

function refuseModule(module: { name?: unknown } | undefined, index: number | undefined, problem: string): never {
  const name = module?.name ? ` (${quote(`${module.name}`)})` : "";
  throw new UsageSyntaxError(`${index === undefined ? "its module" : `commands[${index}]`}${name} ${problem}`);
}

/** An entry's command. A lazy one is loaded and checked the first time. */
export function loadEntry(entry: Entry): Promise<Loaded> {
  if (entry.loaded) return Promise.resolve(entry.loaded);
  const { name, load } = entry.listing as LazyCommand;
  return Promise.resolve().then(() => load()).then(readCommand).then(
    (loaded) => entry.loaded = checkOpenings(loaded, name),
    (cause) => {
      throw new Error(`cannot load command ${quote(name)}: ${messageOf(cause).split("\n", 1)[0]}`, { cause });
    },
  );
}

function checkOpenings(loaded: Loaded, name: string): Loaded {
  for (const { pattern, source, line, column } of workingLines(loaded.grammar)) {
    let opensWithName = false;
    for (const opening of openingsOf(pattern)) opensWithName ||= opensWith(opening, name);
    if (opensWithName) continue;
    const problem = `has a usage line that does not open with its name: ${quote(source)}`;
    throw new UsageSyntaxError(`command ${quote(name)} ${problem}`, line, column);
  }
  return loaded;
}
