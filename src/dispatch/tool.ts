import { readWords, requestsFor, spellingsOf, type Words } from "../match/words.ts";
import type { Element } from "../usage/grammar.ts";
import { readUsage } from "../usage/read_usage.ts";
import { UsageSyntaxError } from "../usage/syntax_error.ts";
import { type Declaration, declare, type Loaded } from "./entry.ts";
import { withCompletion } from "./extensions.ts";
import type { Candidate } from "./route.ts";
import type { RouterSettings } from "./settings.ts";
import { buildTable, type Table } from "./table.ts";

/** A router's settings, read and checked. */
export interface Tool {
  settings: RouterSettings;
  table: Table;
  globals?: Declaration;
}

export function readTool(settings: RouterSettings): Tool {
  const { commands } = settings;
  if (!Array.isArray(commands)) throw new UsageSyntaxError("a router needs a list of commands");
  const globals = settings.options || settings.schema ? readGlobals(settings) : undefined;
  return { settings, table: buildTable(settings.completion ? withCompletion(settings) : commands), globals };
}

function readGlobals({ options, schema }: RouterSettings): Declaration {
  // The usage line goes last, so that a fault's line number is that of the author's text.
  const grammar = readUsage(`${options ?? ""}\n\nusage: _ [options]`);
  if (grammar.program !== "_") {
    const { line, column } = grammar.lines[0]!;
    throw new UsageSyntaxError("a router's options are descriptions only; remove their usage section", line, column);
  }
  return declare(grammar, schema, () => "the router");
}

/** Reads a command line for one command, or, before there is one, with the global options alone. */
export function readFor({ settings, globals }: Tool, argv: readonly string[], loaded?: Loaded, length = 0): Words {
  const none: Element[] = [];
  const { elements, unusable } = loaded ? loaded.grammar : { elements: none, unusable: none };
  const shared = globals ? globals.grammar.elements : none;
  const spellings = spellingsOf(unusable.concat(shared, elements));
  return readWords(argv, {
    spellings,
    route: { length, spellings: globals ? spellingsOf(unusable.concat(elements, shared)) : spellings },
    requests: requestsFor(true, settings.version),
    abbreviations: settings.abbreviations ?? true,
    optionsFirst: loaded?.command.optionsFirst,
  });
}

/** Reads a command line for a candidate, with its alias spelled out and the global options set apart. */
export function wordsFor(
  tool: Tool,
  argv: readonly string[],
  loaded?: Loaded,
  candidate?: Candidate,
): { own: Words; global?: Words } {
  const own = readFor(tool, argv, loaded, candidate?.length);
  if (candidate?.entry.listing.aliases) spellOutAlias(own, candidate);
  return { own, global: tool.globals && takeOut(tool.globals.grammar.elements, own) };
}

function spellOutAlias({ positionals }: Words, { entry, length, words }: Candidate): void {
  const start = positionals[0] === null ? 1 : 0;
  const typed = positionals.slice(start, start + length).join(" ");
  if (entry.listing.aliases!.includes(typed)) positionals.splice(start, length, ...words);
}

/** Moves some options of `words` to a command line of their own. */
function takeOut(elements: readonly Element[], words: Words): Words {
  const options: Words["options"] = new Map();
  for (const option of elements) {
    const given = words.options.get(option);
    if (words.options.delete(option)) options.set(option, given!);
  }
  return { ...words, options, positionals: [] };
}
