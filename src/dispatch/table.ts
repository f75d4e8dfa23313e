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
  names: string[];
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
  const table = commands.map(readEntry);
  // Few routes have a second claimant, so a list is made only for those.
  const first = new Map<string, Entry>();
  const rivals = new Map<string, Entry[]>();
  for (const entry of table) {
    for (const route of entry.routes) {
      const other = first.get(route);
      if (other) rivals.set(route, checkRivals(rivals.get(route) ?? [other], entry, route));
      else first.set(route, entry);
    }
  }
  return table;
}

function readEntry(item: CommandModule | LazyCommand, index: number): Entry {
  const { name, load, aliases, usage } = (item ?? {}) as LazyCommand & { usage?: string };
  if (load && usage === undefined) {
    if (typeof name !== "string" || !name || typeof load !== "function") {
      throw new UsageSyntaxError(`commands[${index}] (${quote(`${name}`)}) needs a name and a load function`);
    }
    const names = [name];
    return { listing: item as LazyCommand, index, names, routes: aliases ? names.concat(aliases) : names };
  }
  const loaded = readCommand(item as CommandModule, `commands[${index}]`);
  const { command, names } = loaded;
  const routes = [...new Set(names.concat(loaded.openings.flat(), command.aliases ?? []))];
  return { listing: command, index, names, routes, loaded };
}

/** A lazy entry or an alias claims its route alone. Texts may share an opening, but not a whole line. */
function checkRivals(others: Entry[], entry: Entry, route: string): Entry[] {
  const isAlone = ({ loaded, listing }: Entry) => !loaded || listing.aliases?.includes(route);
  const opens = (each: Entry) => isAlone(each) || each.loaded!.openings.flat().includes(route);
  for (const other of opens(entry) ? others.filter(opens) : []) {
    const claim = isAlone(other) || isAlone(entry) ? route : twinLine(other.loaded!.grammar, entry.loaded!.grammar);
    if (claim) throw new UsageSyntaxError(`${identify(other)} and ${identify(entry)} both claim ${quote(claim)}`);
  }
  return [...others, entry];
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
  const names = namesOf(openings.flat());
  const owner = `command "${names.join(", ") || grammar.program}"`;
  if (typeof command.handler !== "function") throw new UsageSyntaxError(`${owner} has no handler function`);
  return { ...declare(grammar, command.schema, owner), command, openings, names };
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
