import type { RouteEntry } from "../routing/entry.ts";
import { opensWith } from "../routing/openings.ts";
import type { Style } from "./style.ts";
import { summaryOf } from "./summary.ts";
import { wrap } from "./wrap.ts";

/** A longer name takes a line of its own, so that it does not squeeze every summary. */
const WIDEST_NAME = 32;
const INDENT = "  ";
const GAP = "  ";

/** The visible commands under `path`, by heading, each with its summary. */
export function listCommands(entries: readonly RouteEntry[], path: string, { paint, width }: Style): string {
  const rows = entries.flatMap((entry) => {
    const { hidden, aliases = [], heading = "Commands" } = entry.meta;
    const labels = hidden ? [] : [...entry.names, ...aliases].filter((name) => name && opensWith(name, path));
    return labels.length ? [{ heading, label: labels.join(", "), summary: summaryOf(entry) }] : [];
  });
  const widest = rows.reduce((most, { label }) => label.length > WIDEST_NAME ? most : Math.max(most, label.length), 0);
  const column = INDENT.length + widest + GAP.length;
  const sections = new Map<string, string>();
  for (const { heading, label, summary } of rows) {
    const gap = label.length > WIDEST_NAME ? `\n${" ".repeat(column)}` : " ".repeat(widest - label.length) + GAP;
    const row = `\n${INDENT}${paint("command", label)}${summary && gap + wrap(summary, column, width)}`;
    sections.set(heading, (sections.get(heading) ?? paint("heading", `${heading}:`)) + row);
  }
  return [...sections.values()].join("\n\n");
}
