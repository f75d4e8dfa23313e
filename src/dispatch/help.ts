import type { Grammar } from "../usage/grammar.ts";
import { splitAtSpaces } from "../usage/words.ts";
import { type Entry, loadEntry } from "./entry.ts";
import { opensWith } from "./openings.ts";
import { entriesBelow, type Route } from "./route.ts";
import type { Style } from "./theme.ts";
import type { Tool } from "./tool.ts";

/** A longer name takes a line of its own, so that it does not squeeze every summary. */
const WIDEST_NAME = 32;

/** The help for the words of a route: the texts of the commands that they name, then the commands below. */
export async function composeHelp({ settings, table }: Tool, route: Route, style: Style): Promise<string> {
  const { name, description, options, version } = settings;
  const { path, candidates } = route;
  const below = entriesBelow(table, path);
  const named = candidates.filter(({ length }) => length === splitAtSpaces(path).length).map(({ entry }) => entry);
  const texts = (await Promise.all(named.map(loadEntry))).map(({ command }) => command.usage);
  const list = listCommands(path ? below.filter((entry) => !named.includes(entry)) : below, path, style);
  const heading = (text: string) => style.paint("heading", text);

  const sections = [
    !path && description && description.trim().split("\n").map((line) => wrap(line, 0, style.width)).join("\n"),
    ...texts.length ? texts : [`${heading("Usage:")} ${`${name} ${path}`.trim()} <command> [<args>...]`],
    list,
    !path && options &&
    (options.trimStart()[0] === "-" ? `${heading("Global options:")}\n${indent(options)}` : options.trim()),
    list && wrap(
      `Run "${name} help ${`${path} <command>`.trim()}" for more on a command${
        version === undefined || path ? "" : `, or "${name} --version" for the version`
      }.`,
      0,
      style.width,
    ),
  ].filter((section): section is string => !!section);
  return sections.map((section) => section.endsWith("\n") ? section : `${section}\n`).join("\n");
}

/** The visible commands under `path`, by heading, each with its summary. */
export function listCommands(entries: readonly Entry[], path: string, { paint, width }: Style): string {
  const rows = entries.flatMap((entry) => {
    const { hidden, aliases = [], heading = "Commands" } = entry.listing;
    const labels = hidden ? [] : [...entry.names, ...aliases].filter((name) => name && opensWith(name, path));
    return labels.length ? [{ heading, label: labels.join(", "), summary: summaryOf(entry) }] : [];
  });
  const column = rows.reduce((most, { label }) => label.length > WIDEST_NAME ? most : Math.max(most, label.length), 0) +
    4;
  const groups = new Map<string, string>();
  for (const { heading, label, summary } of rows) {
    const gap = label.length > WIDEST_NAME ? `\n${" ".repeat(column)}` : " ".repeat(column - 2 - label.length);
    const row = `\n  ${paint("command", label)}${summary && gap + wrap(summary, column, width)}`;
    groups.set(heading, (groups.get(heading) ?? paint("heading", `${heading}:`)) + row);
  }
  return [...groups.values()].join("\n\n");
}

export function summaryOf({ listing, loaded }: Entry): string {
  const summary = listing.summary ?? ("usage" in listing ? firstParagraph(loaded!.grammar) : "");
  return oneLine(listing.deprecated ? `${summary} (deprecated)` : summary);
}

export function firstParagraph({ intro }: Grammar): string {
  return oneLine(intro.join("\n").trim().split("\n\n", 1)[0]!);
}

function oneLine(text: string): string {
  return splitAtSpaces(text.replaceAll("\n", " ")).join(" ");
}

/** Breaks a line that starts at `column`. One that fits is left as it is. */
function wrap(text: string, column: number, width: number): string {
  const room = Math.max(width - column, 10);
  const lines: string[] = [];
  for (const word of text.split(" ")) {
    const line = lines.at(-1);
    if (line !== undefined && line.length + word.length < room) lines[lines.length - 1] += ` ${word}`;
    else lines.push(word);
  }
  return lines.join(`\n${" ".repeat(column)}`);
}

/** Sets option descriptions under a heading, unless their author has indented them. */
function indent(options: string): string {
  const lines = options.trimEnd().split("\n");
  const first = lines.findIndex((line) => line.trim());
  return lines.slice(first).map((line) => line && lines[first]![0] === "-" ? `  ${line}` : line).join("\n");
}
