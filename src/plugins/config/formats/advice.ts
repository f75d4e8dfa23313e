// Advice for mistakes that can be made in several formats. None of it quotes the file, which may hold secrets.
import type { ThrowProblem } from "../../../text/decode.ts";
import type { Position } from "../../../text/position.ts";
import { NO_BREAK_SPACE } from "../tree.ts";

export const BAD_ESCAPE = "a backslash in double quotes starts an escape; write it as \\\\, or use single quotes";
export const CAPITAL_BOOLEAN = "write true and false in lower case, and text in quotes";

const FENCE = /^(?:`{3,}|~{3,})[^`]*$/;

/** `"C:\"` or `"..\out\"` */
const PATH_WITH_ESCAPED_QUOTE = /"(?:[a-z]:|\.\.?)(?:\\[^"]*)?(?<!\\)\\"/i;

/** Whether the value that `text` starts with is `True`, `FALSE` or the like. */
export function startsWithBoolean(text: string): boolean {
  return /^(?:true|false)[ \t]*(?:[\n,\]}#/]|$)/i.test(text);
}

/** The line that `at` is in, cut in two there. */
export function splitLineAt(text: string, at: Position): [before: string, after: string] {
  const line = text.split("\n")[at.line - 1] ?? "";
  return [line.slice(0, at.column - 1), line.slice(at.column - 1)];
}

/** A parser stumbles on a Markdown fence with words that do not name it. */
export function notingFence(text: string, throwProblem: ThrowProblem): ThrowProblem {
  return (problem, at) => {
    const lines = text.split("\n");
    // A fence elsewhere may be part of a value of several lines.
    const suspects = at
      ? [lines.find((line) => line.trim()), lines[at.line - 1], text.trimEnd().split("\n").at(-1)]
      : [];
    if (!suspects.some((line = "") => FENCE.test(line))) return throwProblem(problem, at);
    return throwProblem("this line is a Markdown code fence; remove the fences, and any text outside them", {
      line: lines.findIndex((line) => FENCE.test(line)) + 1,
      column: 1,
    });
  };
}

/** Text from a web page has no-break spaces, which nobody can see. */
export function notingOddSpace(text: string, throwProblem: ThrowProblem): ThrowProblem {
  return (problem, at) => {
    const line = findLineNear(text, at, (line) => line.includes(NO_BREAK_SPACE));
    return throwProblem(line ? `${problem}; line ${line} has a no-break space` : problem, at);
  };
}

/** A program that is told to colour its output does so in a file too. */
export function notingColourCodes(text: string, throwProblem: ThrowProblem): ThrowProblem {
  return (problem, at) => {
    const line = findLineNear(text, at, (line) => line.includes("\x1b["));
    return throwProblem(line ? `${problem}; line ${line} has a terminal's colour codes` : problem, at);
  };
}

/** In `"C:\"` the string goes on, so the parser fails at some later place. */
export function notingEscapedQuote(text: string, throwProblem: ThrowProblem): ThrowProblem {
  return (problem, at) => {
    const line = !problem.includes("backslash") && findLineNear(text, at, (line) => PATH_WITH_ESCAPED_QUOTE.test(line));
    const note = `on line ${line} a path ends in a backslash, which hides its closing quote; write it as \\\\`;
    return throwProblem(line ? `${problem}; ${note}` : problem, at);
  };
}

/** Tries the line of `at` and the line before, as YAML often stumbles only on the next line. */
function findLineNear(text: string, at: Position | undefined, isCause: (line: string) => boolean): number | undefined {
  const lines = text.split("\n");
  return at && [at.line, at.line - 1].find((line) => isCause(lines[line - 1] ?? ""));
}
