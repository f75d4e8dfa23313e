// Colours a text that an author wrote. It only ever adds colour codes, so the layout stays as written.
import { PLAIN, type Style } from "./style.ts";

const TAG =
  /\[(?:default|env|choices|type|range|deprecated|format|separator|words|preset): (?:[^[\]]|\[[^[\]]*\])*\]|\[(?:secret|deprecated)\]/;
const OPTION = /(?<![\w-])(?:--(?:\[no-\])?|-)[\p{L}\d][\p{L}\d-]*/u;
const PLACEHOLDER = /<[^<>\s][^<>]*>/;
const CAPITALS = /(?<![\w-])[A-Z][A-Z\d_-]*(?![\w-])/;
const MARKS = new RegExp([TAG, OPTION, PLACEHOLDER, CAPITALS].map(({ source }) => `(${source})`).join("|"), "gu");

/** A word in capitals or a negative number is coloured only in a pattern or a signature (`isSyntax`), and not in prose. */
export function paintMarks(text: string, { paint }: Style, isSyntax = false): string {
  if (paint === PLAIN.paint) return text;
  return text.replace(MARKS, (mark, tag, option, placeholder) => {
    if (tag) return paint("tag", mark);
    if (option) return isSyntax || !/^-\d/.test(mark) ? paint("option", mark) : mark;
    return placeholder || isSyntax ? paint("placeholder", mark) : mark;
  });
}

export function paintText(text: string, programName: string, style: Style): string {
  if (style.paint === PLAIN.paint) return text;
  let inUsage = false;
  return text.split("\n").map((line) => {
    // A line that the author has coloured is left alone.
    if (line.includes("\x1b")) return line;
    const [, indent, heading = "", gap, rest] = line.match(/^(\s*)(usage:|\p{L}[^:[(<]{0,40}:(?=\s*$))?(\s*)(.*)/isu)!;
    if (heading) inUsage = heading.toLowerCase() === "usage:";
    else if (!rest) inUsage = false;
    return indent + (heading && style.paint("heading", heading)) + gap + paintLine(rest!, programName, inUsage, style);
  }).join("\n");
}

function paintLine(text: string, programName: string, inUsage: boolean, style: Style): string {
  const prompt = text.startsWith("$ ") ? "$ " : "";
  const start = prompt + programName;
  if (`${text} `.startsWith(`${start} `) && (inUsage || prompt || !text.endsWith("."))) {
    return prompt + style.paint("program", programName) + paintMarks(text.slice(start.length), style, inUsage);
  }
  const signature = inUsage ? text : text.match(/^(?:-\S|<|[A-Z_]+ {2}).*?(?= {2}|\t|$)/)?.[0] ?? "";
  return paintMarks(signature, style, inUsage || signature !== text || !/ [a-z]+ /.test(text)) +
    paintMarks(text.slice(signature.length), style);
}
