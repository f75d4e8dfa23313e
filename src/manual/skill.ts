// The Agent Skills format: https://agentskills.io/specification
import type { ToolDescription } from "../dispatch/api/description.ts";
import { escapeControls } from "../text/quote.ts";
import { toMarkdown } from "./markdown.ts";
import { pagesOf } from "./pages.ts";

const LONGEST_NAME = 64;
const LONGEST_DESCRIPTION = 1024;

/** An agent reads all of SKILL.md, so the format advises to move what is longer into a file that it reads at need. */
const MOST_LINES = 500;

const REFERENCE = "references/commands.md";

/** The files of a skill, by their paths, which start with the folder that has its name. */
export function toSkill(tool: ToolDescription, notice: string): [path: string, text: string][] {
  const name = nameOf(tool);
  // Such a word is a string to every YAML reader.
  const isPlain = /^[a-z]/.test(name) && !/^(true|false|null|yes|no|on|off|y|n)$/.test(name);
  const head = `---
# ${notice}
name: ${isPlain ? name : yamlString(name)}
description: ${yamlString(descriptionOf(tool))}
---

Run this program in a shell. In a usage line, \`<x>\` stands for a value, \`[ ]\` is optional, \`( | )\` is a choice, and
\`...\` may repeat. Put \`--\` before an argument that starts with a dash. A faulty command line exits with 2, and says why.

`;
  const reference = toMarkdown(tool);
  if ((head + reference).split("\n").length <= MOST_LINES) return [[`${name}/SKILL.md`, head + reference]];
  const pointer = `Look up a command in [the reference](${REFERENCE}), or run the program with \`--help\`.\n`;
  return [[`${name}/SKILL.md`, head + pointer], [`${name}/${REFERENCE}`, `<!-- ${notice} -->\n\n${reference}`]];
}

/** Lower-case letters and digits, with single hyphens between them. */
function nameOf({ name }: ToolDescription): string {
  const words = name.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase().match(/[a-z\d]+/g) ?? ["tool"];
  return words.join("-").slice(0, LONGEST_NAME).replace(/-$/, "");
}

/** All that an agent sees until it picks the skill: what the tool does, and when to use it. */
function descriptionOf(tool: ToolDescription): string {
  const names = [...new Set(tool.commands.flatMap(({ names }) => names))].filter(Boolean);
  const text = [
    pagesOf(tool)[0]!.summary,
    `Use when a task calls for the ${tool.name} command-line tool.`,
    names.length ? `Its commands: ${names.join(", ")}.` : "",
  ].join(" ").replace(/\s+/g, " ").trim();
  if (text.length <= LONGEST_DESCRIPTION) return text;
  return `${text.slice(0, LONGEST_DESCRIPTION - "...".length).replace(/[\ud800-\udbff]$/, "")}...`;
}

function yamlString(text: string): string {
  return escapeControls(JSON.stringify(text))
    .replace(/[\ufffe\uffff]/g, (character) => `\\u${character.charCodeAt(0).toString(16)}`)
    // Some readers end the frontmatter at any three dashes.
    .replace(/-(?=--)/g, "\\u002d");
}
