import { helpText } from "../../text/printable.ts";
import type { App } from "../routing/app.ts";
import { joinPath } from "../routing/paths.ts";
import type { Route } from "../routing/route.ts";
import type { RouteEntry } from "../routing/table.ts";
import { fitText } from "./fit.ts";
import { listInherited } from "./inherited.ts";
import { commandRows } from "./list.ts";
import { paintText } from "./paint.ts";
import { layOut, type Row } from "./rows.ts";
import type { Style } from "./style.ts";
import { firstParagraph } from "./summary.ts";
import { wrap } from "./wrap.ts";

/** The help for a route: the texts of the loaded commands or the group that it names, then what lies around them. */
export function composeHelp(app: App, { path, groups }: Route, commands: readonly RouteEntry[], style: Style): string {
  const { name, description, version, footer } = app.settings;
  const named = [...groups.map(({ entry }) => entry).filter(({ names }) => names[0] === path), ...commands];
  const texts = named.map(({ loaded }) => loaded!);
  const rows = commandRows(app.table, path, style, path ? named : []);
  const painted = (text: string) => paintText(text, name, style);
  const orVersion = version === undefined || path ? "" : `, or "${name} --version" for the version`;

  const sections = [
    !path && description && layOutDescription(description.trim(), style),
    ...texts.map(({ command, grammar }) => paintText(helpText(command.usage, grammar), grammar.program, style)),
    !texts.length && painted(`Usage: ${`${name} ${path}`.trim()} <command> [<args>...]`),
    path && listAliases(name, named, style),
    layOut(path ? rows : [...rows, ...topicRows(app, style)], style),
    path ? listInherited(app, groups, texts, style) : painted(listGlobals(app)),
    rows.length &&
    wrap(`Run "${name} help ${joinPath(path, "<command>")}" for more on a command${orVersion}.`, 0, style.width),
    !path && footer && painted(footer.replace(/^\n+/, "")),
  ].filter((section): section is string => !!section);
  return sections.map((section) => endLine(fitText(section, style))).join("\n");
}

export function composeTopic({ settings: { name, topics } }: App, topic: string, style: Style): string {
  return endLine(fitText(paintText(topics![topic]!, name, style), style));
}

/** At a terminal it is fitted like any other text. In a pipe it is wrapped too, as the lists below it are. */
function layOutDescription(description: string, { isTerminal, width }: Style): string {
  return isTerminal ? description : description.split("\n").map((line) => wrap(line, 0, width)).join("\n");
}

function endLine(text: string): string {
  return text.endsWith("\n") ? text : `${text}\n`;
}

function listAliases(programName: string, named: readonly RouteEntry[], style: Style): string {
  const aliases = named.flatMap(({ meta }) => meta.aliases ?? []).map((alias) => `${programName} ${alias}`);
  return aliases.length ? paintText(`Aliases:\n  ${aliases.join("\n  ")}`, programName, style) : "";
}

function topicRows({ settings: { topics = {} } }: App, { paint }: Style): Row[] {
  return Object.entries(topics).map(([topic, text]) => ({
    heading: "Help topics",
    label: paint("command", topic),
    text: firstParagraph({ intro: text.split(/\r?\n/) }),
  }));
}

/** The router's options come first. A text that does not start with an option has its own heading. */
function listGlobals({ globals }: App): string {
  const texts = globals.map(({ text, grammar }, index) => {
    const later = globals.slice(index + 1).flatMap((each) => each.grammar.elements).filter(({ hidden }) => !hidden);
    return withoutOptions(helpText(text, grammar), later.map(({ name }) => name));
  }).filter((text) => text.trim()).reverse();
  const isBare = (text: string) => text.trimStart()[0] === "-";
  const list = texts.map((text) => isBare(text) ? indent(text) : text.trim()).join("\n");
  return list && isBare(texts[0]!) ? `Global options:\n${list}` : list;
}

/** An author may describe a plugin's option again, to give it a short spelling or a variable. It is listed once. */
function withoutOptions(text: string, names: readonly string[]): string {
  const spellingsIn = (description: string) => description.trim().split(/ {2}|\n/, 1)[0]!.split(/[\s,=[]/);
  return text.split(/\n(?= {0,4}-)/).filter((each) => !spellingsIn(each).some((word) => names.includes(word))).join(
    "\n",
  );
}

/** Sets option descriptions under a heading, unless their author has indented them. */
function indent(options: string): string {
  const lines = options.trimEnd().split("\n");
  const first = lines.findIndex((line) => line.trim());
  return lines.slice(first).map((line) => line && lines[first]![0] === "-" ? `  ${line}` : line).join("\n");
}
