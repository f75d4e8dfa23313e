import type { App } from "../routing/app.ts";
import type { RouteEntry } from "../routing/entry.ts";
import { joinPath } from "../routing/openings.ts";
import { entriesBelow } from "../routing/route.ts";
import { listCommands } from "./list.ts";
import type { Style } from "./style.ts";
import { wrap } from "./wrap.ts";

/** The help for a path: the texts of the loaded commands that it names, then the commands below. */
export function composeHelp(app: App, path: string, named: readonly RouteEntry[], style: Style): string {
  const { name, description, version } = app.settings;
  const below = entriesBelow(app.table, path);
  const texts = named.map(({ loaded }) => loaded!.command.usage);
  const list = listCommands(path ? below.filter((entry) => !named.includes(entry)) : below, path, style);
  const orVersion = version === undefined || path ? "" : `, or "${name} --version" for the version`;

  const sections = [
    !path && description && description.trim().split("\n").map((line) => wrap(line, 0, style.width)).join("\n"),
    ...texts.length ? texts : [`${style.paint("heading", "Usage:")} ${`${name} ${path}`.trim()} <command> [<args>...]`],
    list,
    !path && listGlobals(app, style),
    list &&
    wrap(`Run "${name} help ${joinPath(path, "<command>")}" for more on a command${orVersion}.`, 0, style.width),
  ].filter((section): section is string => !!section);
  return sections.map((section) => section.endsWith("\n") ? section : `${section}\n`).join("\n");
}

/** The router's options come first. A text that does not start with an option has its own heading. */
function listGlobals({ globals }: App, { paint }: Style): string {
  const texts = globals.map(({ text }) => text).filter((text) => text.trim()).reverse();
  const isBare = (text: string) => text.trimStart()[0] === "-";
  const list = texts.map((text) => isBare(text) ? indent(text) : text.trim()).join("\n");
  return list && isBare(texts[0]!) ? `${paint("heading", "Global options:")}\n${list}` : list;
}

/** Sets option descriptions under a heading, unless their author has indented them. */
function indent(options: string): string {
  const lines = options.trimEnd().split("\n");
  const first = lines.findIndex((line) => line.trim());
  return lines.slice(first).map((line) => line && lines[first]![0] === "-" ? `  ${line}` : line).join("\n");
}
