import { type Declaration, type Entry, keysOf, loadEntry } from "../dispatch/entry.ts";
import { firstParagraph } from "../dispatch/help.ts";
import type { Router } from "../dispatch/router.ts";
import { readTool } from "../dispatch/tool.ts";
import type { Pattern } from "../usage/grammar.ts";
import type { CommandDescription, ElementDescription, PatternDescription, ToolDescription } from "./description.ts";
import { proseOf } from "./prose.ts";

/**
 * Describes a router as plain data, fit for `JSON.stringify`. It loads every lazy command that is not hidden.
 *
 * @example
 * ```ts
 * import { createRouter, defineCommand } from "docroute";
 * import { describeTool, toMarkdown } from "docroute/manual";
 *
 * const greet = defineCommand({ usage: "Say hello.\n\nUsage: tool greet <name>", handler() {} });
 * const description = await describeTool(createRouter({ name: "tool", commands: [greet] }));
 * console.log(toMarkdown(description));
 * ```
 */
export async function describeTool({ settings }: Router): Promise<ToolDescription> {
  const { table, globals } = readTool(settings);
  const description: ToolDescription = {
    format: 1,
    name: settings.name,
    version: settings.version,
    description: settings.description?.trim() ?? "",
    options: globals ? describeElements(globals) : [],
    commands: await Promise.all(table.entries.filter(({ listing }) => !listing.hidden).map(describeCommand)),
  };
  // Drops what is `undefined`, so that a description equals its stored copy.
  return JSON.parse(JSON.stringify(description));
}

async function describeCommand(entry: Entry): Promise<CommandDescription> {
  const { listing, names } = entry;
  const loaded = await loadEntry(entry);
  const { command, grammar } = loaded;
  return {
    names,
    aliases: [...listing.aliases ?? []],
    summary: listing.summary ?? firstParagraph(grammar),
    heading: listing.heading,
    deprecated: (listing.deprecated ?? command.deprecated) || undefined,
    optionsFirst: command.optionsFirst || undefined,
    help: command.usage,
    prose: proseOf(command.usage, grammar.elements),
    usage: grammar.lines.map(({ source, pattern }) => ({
      line: source.replace(/\s+/g, " "),
      pattern: describePattern(pattern),
    })),
    elements: describeElements(loaded),
  };
}

function describeElements(declaration: Declaration): ElementDescription[] {
  const keys = keysOf(declaration);
  return declaration.grammar.elements.map((element, index) => ({
    kind: element.kind,
    name: element.name,
    key: keys[index]!,
    spellings: element.spellings,
    placeholder: element.placeholder,
    optionalValue: !!element.optionalValue,
    negatable: !!element.negatable,
    repeatable: !!element.repeatable,
    description: element.description,
    default: element.default,
    choices: element.choices,
    env: element.env,
  }));
}

function describePattern(pattern: Pattern): PatternDescription {
  return "element" in pattern
    ? { type: pattern.type, name: pattern.element.name }
    : { type: pattern.type, children: pattern.children.map(describePattern) };
}
