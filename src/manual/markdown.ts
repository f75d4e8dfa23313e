import type { ToolDescription } from "../dispatch/api/description.ts";
import { escapeControls } from "../text/quote.ts";
import { type Item, pagesOf } from "./pages.ts";

/**
 * Returns one Markdown page that documents a tool and all its commands. `tool` comes from {@link describeTool}, or from
 * a stored copy of its result.
 *
 * @example
 * ```ts
 * import { createRouter, defineCommand } from "docroute";
 * import { describeTool, toMarkdown } from "docroute/manual";
 *
 * const greet = defineCommand({ usage: "Usage: tool greet <name>", handler() {} });
 * const page = toMarkdown(await describeTool(createRouter({ name: "tool", commands: [greet] })));
 * console.log(page.split("\n")[0]); // # tool
 * ```
 */
export function toMarkdown(tool: ToolDescription): string {
  const blocks = pagesOf(tool).flatMap(({ title, usage, prose, examples, lists }, index) => [
    `${index ? "##" : "#"} ${escape(title)}`,
    ...usage.length ? [fenced(usage)] : [],
    ...prose.map(({ lines, isVerbatim }) => isVerbatim ? fenced(lines) : escape(lines.join(" "))),
    ...lists.flatMap((
      { heading, items },
    ) => [`${index ? "###" : "##"} ${escape(heading)}`, items.map(listItem).join("\n")]),
    ...examples.length ? [`${index ? "###" : "##"} Examples`, fenced(examples)] : [],
  ]);
  return `${blocks.join("\n\n")}\n`;
}

function listItem({ term, text, page }: Item): string {
  const ticks = backticksFor(term, 1);
  const padding = term.includes("`") ? " " : "";
  const code = `${ticks}${padding}${escapeControls(term)}${padding}${ticks}`;
  // The anchor that GitHub gives a heading.
  const anchor = page?.toLowerCase().replace(/[^\p{L}\d _-]/gu, "").replaceAll(" ", "-");
  return `- ${page ? `[${code}](#${anchor})` : code}${text && `: ${escape(text)}`}`;
}

function fenced(lines: string[]): string {
  const text = lines.map(escapeControls).join("\n");
  const fence = backticksFor(text, 3);
  return `${fence}text\n${text}\n${fence}`;
}

/** More backticks than `text` has in a row. */
function backticksFor(text: string, least: number): string {
  return "`".repeat([...text.matchAll(/`+/g)].reduce((most, [run]) => Math.max(most, run.length + 1), least));
}

/** One line in which nothing is markup. */
function escape(text: string): string {
  return escapeControls(text.replace(/\s+/g, " ").trim())
    .replace(/[\\`*_[\]<>|&#~$]|^[-+=]/g, "\\$&")
    .replace(/^(\d+)([.)])/, "$1\\$2");
}
