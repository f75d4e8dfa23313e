import type { ToolDescription } from "../dispatch/api/description.ts";
import { escapeControls } from "../text/quote.ts";
import { type Page, pagesOf } from "./pages.ts";

/** mandoc's linter asks for input lines under 80 bytes. */
const WIDEST_LINE = 78;

const GLYPHS: Record<string, string> = {
  "\\": "\\e",
  "-": "\\-",
  "'": "\\(aq",
  '"': "\\(dq",
  "`": "\\(ga",
  "^": "\\(ha",
  "~": "\\(ti",
};

/**
 * Returns a tool's man pages, by file name. There is `tool.1`, and a page such as `tool-remote-add.1` for each command,
 * group and help topic. `date` is printed in the footer of each page, and is today by default.
 *
 * @example
 * ```ts
 * import { createRouter, defineCommand } from "docroute";
 * import { describeTool, toManPages } from "docroute/manual";
 *
 * const greet = defineCommand({ usage: "Usage: tool greet <name>", handler() {} });
 * const pages = toManPages(await describeTool(createRouter({ name: "tool", commands: [greet] })));
 * console.log(Object.keys(pages)); // ["tool.1", "tool-greet.1"]
 * ```
 */
export function toManPages(tool: ToolDescription, { date = new Date() }: { date?: Date } = {}): Record<string, string> {
  const pages = pagesOf(tool);
  // `a b` and `a-b` must not share a file, and no name may leave the folder.
  const stems = new Map<string, string>();
  const taken = new Set<string>();
  for (const { title } of pages) {
    let stem = title.replace(/[^\p{L}\d_.+]/gu, "-").replace(/^[.-]/, "_");
    while (taken.has(stem.toLowerCase())) stem += "_";
    taken.add(stem.toLowerCase());
    stems.set(title, stem);
  }
  const footer = `${date.toISOString().slice(0, 10)} "${escape(`${tool.name} ${tool.version ?? ""}`.trim())}"`;
  return Object.fromEntries(pages.map((page, index) => {
    const related = (index ? pages.slice(0, 1) : pages.slice(1)).map(({ title }) => stems.get(title)!);
    return [`${stems.get(page.title)}.1`, manPage(page, stems.get(page.title)!, footer, related)];
  }));
}

function manPage(
  { summary, usage, prose, examples, lists }: Page,
  stem: string,
  footer: string,
  related: string[],
): string {
  const section = (heading: string, lines: string[]) =>
    lines.length ? [`.SH "${escape(heading.toUpperCase())}"`, ...lines] : [];
  const name = fill(`${stem} - ${summary || stem}`).map(withPlainUnicode);
  const lines = [
    ...name.some((line) => /\P{ASCII}/u.test(line)) ? ['.\\" -*- coding: UTF-8 -*-'] : [],
    `.TH "${escape(stem.toUpperCase())}" 1 ${footer}`,
    // A hyphen at a line's end would look like a part of an option.
    ".nh",
    ".ad l",
    ...section("Name", name),
    ...section(
      "Synopsis",
      usage.flatMap((line, index) => {
        const [program, ...rest] = line.split(" ");
        return [...index ? [".br"] : [], `.B "${escape(program!)}"`, ...fill(rest.join(" "))];
      }),
    ),
    ...section(
      "Description",
      prose.flatMap(({ lines, isVerbatim }, index) => [
        ...index ? [".PP"] : [],
        ...isVerbatim ? verbatim(lines) : fill(lines.join(" ")),
      ]),
    ),
    ...lists.flatMap(({ heading, items }) =>
      section(heading, items.flatMap(({ term, text }) => [".TP", `.B "${escape(term)}"`, ...fill(text)]))
    ),
    ...section("Examples", examples.length ? verbatim(examples) : []),
    ...section(
      "See also",
      related.map((other, index) => `.BR "${escape(other)}" (1)${index < related.length - 1 ? "," : ""}`),
    ),
  ];
  return `${lines.join("\n")}\n`;
}

/** `whatis` and `apropos` read the name's line themselves, and would show an escape as `[u2014]`. */
function withPlainUnicode(escaped: string): string {
  return escaped.replace(/\\\[u([\dA-F]+)\]/g, (_, code: string) => String.fromCodePoint(parseInt(code, 16)));
}

function verbatim(lines: string[]): string[] {
  return [".nf", ...lines.map((line) => `\\&${escape(line)}`), ".fi"];
}

function escape(text: string): string {
  return escapeControls(text).replace(
    /[\\'"`^~-]|[^ -~]/gu,
    (character) => GLYPHS[character] ?? `\\[u${character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0")}]`,
  );
}

/** Text as input lines, none of which roff can take for a request. */
function fill(text: string): string[] {
  const lines: string[] = [];
  for (const word of text.split(/\s+/).filter(Boolean).map(escape)) {
    const line = lines.at(-1);
    if (line && line.length + word.length < WIDEST_LINE) lines[lines.length - 1] += ` ${word}`;
    else lines.push(word[0] === "." ? `\\&${word}` : word);
  }
  return lines;
}
