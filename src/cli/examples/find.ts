// Finds the command lines that a text gives as examples.
import { markExamples } from "../../text/examples.ts";
import { splitLines } from "../../text/lines.ts";
import { readSection } from "../../usage/section.ts";
import { throwerFor } from "../../usage/throw_at.ts";
import type { Span } from "../lint/spans.ts";
import { shellWords } from "./shell_words.ts";

export interface Example {
  at: Span;
  /** Without the program's name. */
  words: string[];
}

const SHELL_LANGUAGES = ["", "sh", "bash", "zsh", "fish", "shell"];

/** Those after `$ `, and those under an Examples heading. A text that `hasUsage` has none in its usage section. */
export function examplesInHelp(text: string, programName: string, hasUsage: boolean): Example[] {
  const lines = splitLines(text);
  const { start = 0, end = 0 } = hasUsage ? readSection(lines, throwerFor(lines)) : { start: 0, end: 0 };
  const marks = markExamples(lines);
  return lines.flatMap((_, index) =>
    index >= start && index < end ? [] : exampleAt(lines, index, programName, marks[index] === "under") ?? []
  );
}

/** In a block that has prompts, a line without one is output. */
export function examplesInMarkdown(text: string, programName: string): Example[] {
  const lines = splitLines(text);
  const examples: Example[] = [];
  for (let start = 0; start < lines.length; start++) {
    const [, fence, language] = lines[start]!.match(/^\s*(`{3,}|~{3,})\s*([^\s`]*)[^`]*$/) ?? [];
    if (!fence) continue;
    let end = start + 1;
    while (end < lines.length && !lines[end]!.trimStart().startsWith(fence)) end++;
    const hasPrompts = lines.slice(start, end).some((line) => line.trimStart().startsWith("$ "));
    const isScript = !hasPrompts && SHELL_LANGUAGES.includes(language!.toLowerCase());
    for (let index = start + 1; index < end; index++) {
      const example = exampleAt(lines, index, programName, isScript);
      if (example) examples.push(example);
    }
    start = end;
  }
  return examples;
}

function exampleAt(lines: string[], index: number, programName: string, mayLackPrompt: boolean): Example | undefined {
  const first = lines[index]!.trimStart();
  const hasPrompt = first.startsWith("$ ");
  if (!hasPrompt && !mayLackPrompt || lines[index - 1]?.endsWith("\\")) return undefined;
  let line = hasPrompt ? first.slice(1).trimStart() : first;
  let last = index;
  while (line.endsWith("\\") && last + 1 < lines.length) {
    line = `${line.slice(0, -1).trimEnd()} ${lines[++last]!.trimStart()}`;
  }
  const isSentence = !hasPrompt && /\p{L}[.:]$/u.test(line);
  // The tool's own error below it shows that the mistake is meant.
  const isMeantToFail = lines[last + 1]?.trimStart().startsWith(`${programName}: `);
  const [name, ...words] = shellWords(line) ?? [];
  if (name !== programName || isSentence || isMeantToFail) return undefined;
  const end = { line: last + 1, column: lines[last]!.length + 1 };
  return { at: { line: index + 1, column: lines[index]!.length - first.length + 1, end }, words };
}
