import type { CommandDescription, PatternDescription, ToolDescription } from "../dispatch/api/description.ts";
import type { Router } from "../dispatch/api/router.ts";
import { firstParagraph } from "../dispatch/help/summary.ts";
import type { App } from "../dispatch/routing/app.ts";
import { entriesBelow } from "../dispatch/routing/below.ts";
import { describeElements } from "../dispatch/routing/describe_elements.ts";
import { loadEntry } from "../dispatch/routing/load.ts";
import { appOf } from "../dispatch/routing/read_app.ts";
import type { RouteEntry } from "../dispatch/routing/table.ts";
import { flatNames } from "../parser/flat_names.ts";
import { printable } from "../text/printable.ts";
import type { Pattern } from "../usage/grammar.ts";
import { readUsage } from "../usage/read_usage.ts";
import { proseOf } from "./prose.ts";

/**
 * Describes a router's commands and options as plain data, which you can pass to `JSON.stringify`, {@link toMarkdown}
 * or {@link toManPages}. Hidden commands are left out. It imports the module of each lazy entry that is not hidden.
 *
 * @example
 * ```ts
 * import { createRouter, defineCommand } from "docroute";
 * import { describeTool } from "docroute/manual";
 *
 * const greet = defineCommand({ usage: "Say hello.\n\nUsage: tool greet <name>", handler() {} });
 * const tool = await describeTool(createRouter({ name: "tool", commands: [greet] }));
 * console.log(tool.commands[0]?.summary); // Say hello.
 * ```
 */
export function describeTool({ settings }: Router): Promise<ToolDescription> {
  const app = appOf(settings);
  return describeEntries(app, entriesBelow(app.table, "").filter(({ meta }) => !meta.hidden));
}

export async function describeEntries(
  { settings, globals }: App,
  entries: readonly RouteEntry[],
): Promise<ToolDescription> {
  const groups = entries.filter(({ isGroup }) => isGroup);
  const description: ToolDescription = {
    format: 1,
    name: settings.name,
    version: settings.version,
    description: settings.description?.trim() ?? "",
    // The author's own description of a plugin's option comes later, and takes its place.
    options: globals.flatMap(describeElements)
      .filter(({ name }, index, all) => all.findLastIndex((each) => each.name === name) === index),
    commands: await Promise.all(entries.filter(({ isGroup }) => !isGroup).map(describeCommand)),
    groups: groups.length ? await Promise.all(groups.map(describeCommand)) : undefined,
    topics: settings.topics,
    footer: settings.footer,
    abbreviations: settings.abbreviations === false ? false : undefined,
    repeats: settings.repeats === "last" ? "last" : undefined,
    optionsAsValues: settings.optionsAsValues === false ? false : undefined,
  };
  // Drops what is `undefined`, so that a description equals its stored copy.
  return JSON.parse(JSON.stringify(description));
}

async function describeCommand(entry: RouteEntry): Promise<CommandDescription> {
  const { meta, names } = entry;
  const loaded = await loadEntry(entry);
  const { command } = loaded;
  // The router keeps only the options of a group's text.
  const grammar = entry.isGroup ? readUsage(command.usage) : loaded.grammar;
  return {
    names,
    aliases: [...meta.aliases ?? []],
    summary: meta.summary ?? firstParagraph(grammar),
    heading: meta.heading,
    deprecated: (meta.deprecated ?? command.deprecated) || undefined,
    optionsFirst: command.optionsFirst || undefined,
    passThrough: command.passThrough || undefined,
    help: printable(command.usage, grammar),
    prose: proseOf(command.usage, [...grammar.elements, ...grammar.unusable.filter(({ hidden }) => hidden)]),
    usage: grammar.lines.map(({ source, pattern }) => ({
      line: source.replace(/\s+/g, " "),
      pattern: describePattern(pattern),
    })),
    elements: describeElements({ grammar, keys: flatNames(grammar.elements) }),
  };
}

function describePattern(pattern: Pattern): PatternDescription {
  return "element" in pattern
    ? { type: pattern.type, name: pattern.element.name }
    : { type: pattern.type, children: pattern.children.map(describePattern) };
}
