import { flatNames } from "../parser/flat_names.ts";
import type { Grammar, Pattern } from "../usage/grammar.ts";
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
  /** The flat name of each of the grammar's elements. */
  keys: string[];
  schema?: Schema;
}

/** A command whose text has been read. */
export interface Loaded extends Declaration {
  command: AnyCommand;
  /** The openings of each of its working lines. */
  openings: string[][];
}

/** One of a router's `commands`. */
export interface Entry {
  listing: AnyCommand | LazyCommand;
  /** Its place among the router's `commands`. */
  index: number;
  /** What help lists it as. The default command's name is empty. */
  names: string[];
  /** The words that make it a candidate, joined by spaces: its names, its openings and its aliases. */
  routes: string[];
  loaded?: Loaded;
}

/** Checks and reads a router's commands, without loading a lazy one. */
export function buildTable(commands: readonly (CommandModule | LazyCommand)[]): Entry[] {
  if (!Array.isArray(commands)) throw new UsageSyntaxError("a router needs a list of commands");
  // A lazy entry or an alias claims its route alone. Texts may share an opening, but not a whole line.
  const claims = new Map<string, Entry>();
  const shared = new Map<string, Entry[]>();
  const refuse = (a: Entry, b: Entry, route: string): never => {
    throw new UsageSyntaxError(`${identify(a)} and ${identify(b)} both claim ${quote(route)}`);
  };

  const table = commands.map((item: CommandModule | LazyCommand, index) => {
    let entry: Entry;
    let exclusive: readonly string[];
    if (item && "load" in Object(item) && !("usage" in item)) {
      const { name, load } = item as LazyCommand;
      if (typeof name !== "string" || !name || typeof load !== "function") {
        throw new UsageSyntaxError(`commands[${index}] (${quote(`${name}`)}) needs a name and a load function`);
      }
      exclusive = [name];
      entry = { listing: item as LazyCommand, index, names: [name], routes: [name] };
    } else {
      const loaded = readCommand(item as CommandModule, `commands[${index}]`);
      const openings = [...new Set(loaded.openings.flat())];
      const names = namesOf(openings);
      exclusive = [];
      entry = { listing: loaded.command, index, names, routes: [...new Set([...names, ...openings])], loaded };
      for (const opening of openings) {
        const others = shared.get(opening) ?? [];
        for (const other of others) {
          const twin = twinLine(other.loaded!.grammar, loaded.grammar);
          if (twin) refuse(other, entry, twin);
        }
        shared.set(opening, [...others, entry]);
      }
    }
    const { aliases } = entry.listing;
    if (aliases) {
      exclusive = [...exclusive, ...aliases];
      entry.routes.push(...aliases);
    }
    for (const route of exclusive) {
      const other = claims.get(route);
      if (other) refuse(other, entry, route);
      claims.set(route, entry);
    }
    return entry;
  });
  shared.forEach(([entry], route) => claims.has(route) && refuse(claims.get(route)!, entry!, route));
  return table;
}

function identify({ index, names }: Entry): string {
  return `commands[${index}] (${quote(names.join(", "))})`;
}

/** A line of `b` that `a` has too, but for the names of its arguments. */
function twinLine(a: Grammar, b: Grammar): string | undefined {
  const shape = (pattern: Pattern): string =>
    "element" in pattern
      ? pattern.type === "Argument" ? "<>" : pattern.element.name
      : `${pattern.type}(${pattern.children.map(shape)})`;
  const shapes = workingLines(a).map(({ pattern }) => shape(pattern));
  return workingLines(b).find(({ pattern }) => shapes.includes(shape(pattern)))?.source;
}

export function declare(grammar: Grammar, schema: Schema | undefined, owner: string): Declaration {
  const keys = flatNames(grammar.elements);
  if (schema) checkSchema(schema, keys, owner);
  return { grammar, keys, schema };
}

function readCommand(module: CommandModule | undefined, place: string): Loaded {
  const exported = module as Partial<AnyCommand & { default: AnyCommand; name: string }> | undefined;
  const command = (exported?.usage === undefined && exported?.default || exported) as typeof exported & AnyCommand;
  if (typeof command?.usage !== "string") {
    throw new UsageSyntaxError(`${place}${command?.name ? ` (${quote(command.name)})` : ""} has no usage text`);
  }
  const grammar = readUsage(command.usage);
  const openings = workingLines(grammar).map(({ pattern }) => openingsOf(pattern));
  const owner = `command "${namesOf(openings.flat()).join(", ") || grammar.program}"`;
  if (typeof command.handler !== "function") throw new UsageSyntaxError(`${owner} has no handler function`);
  return { ...declare(grammar, command.schema, owner), command, openings };
}

/** An entry's command. A lazy one is loaded and checked the first time. */
export async function loadEntry(entry: Entry): Promise<Loaded> {
  if (entry.loaded) return entry.loaded;
  const { name, load } = entry.listing as LazyCommand;
  let loaded: Loaded;
  try {
    loaded = readCommand(await load(), "its module");
  } catch (cause) {
    throw new Error(`cannot load command ${quote(name)}: ${messageOf(cause).split("\n", 1)[0]}`, { cause });
  }
  const stray = loaded.openings.findIndex((openings) => !openings.some((opening) => opensWith(opening, name)));
  if (stray >= 0) {
    const { source, line, column } = workingLines(loaded.grammar)[stray]!;
    throw new UsageSyntaxError(
      `command ${quote(name)} has a usage line that does not open with its name: ${quote(source)}`,
      line,
      column,
    );
  }
  return entry.loaded = loaded;
}
