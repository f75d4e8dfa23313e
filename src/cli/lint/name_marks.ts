// Other parsers read `<file?>`, `<n:number>` and `<env=prod>`. Here all between the angle brackets is only a name.
import type { Element } from "../../usage/grammar.ts";
import { sureElements } from "../../usage/occurrences.ts";
import { error, type Finding, note } from "./finding.ts";
import { rewrite } from "./fixes.ts";
import type { Reading } from "./reading.ts";
import { LITERAL, VALUE_NOUNS } from "./signatures.ts";
import { findSpan } from "./spans.ts";

const MARKED = /^<([\w-]+)(\?|: ?| ?= ?)([^<>]*)>$/;
/** The halves of a pair, such as `<key=value>` and `<old=new>`. */
const PAIR_WORDS = /^(k|v|key|var(iable)?|old|new|from|to)$/i;

export function marksInNames({ grammar, lines }: Reading): Finding[] {
  const required = new Set(grammar.lines.flatMap(({ pattern }) => [...sureElements(pattern)]));
  return grammar.elements.flatMap((element) => {
    const { kind, name, placeholder = "" } = element;
    const [, bare, mark = "", rest = ""] = MARKED.exec(placeholder) ?? [];
    if (!bare) return [];
    const at = findSpan(lines, element, placeholder);
    if (mark === "?") {
      if (rest || (kind === "option" ? element.optionalValue : !required.has(element))) return [];
      const meant = kind === "option" ? `${name}[=<${bare}>]` : `[<${bare}>]`;
      const fix = kind === "argument" && element.description === undefined ? rewrite(at, meant) : undefined;
      return error("marks-in-name", at, `the "?" does not make ${placeholder} optional; write ${meant}`, fix);
    }
    const tag = mark[0] === ":" ? typeTag(element, rest) : defaultTag(element, bare, rest);
    if (tag === undefined) return [];
    if (!tag) return note("marks-in-name", at, `"${mark}${rest}" is part of the name ${placeholder}; write <${bare}>`);
    const meant = kind === "argument" && tag.startsWith("[default") ? `[<${bare}>]` : `<${bare}>`;
    return error("marks-in-name", at, `${placeholder} is only a name; write ${meant}, and describe it with ${tag}`);
  });
}

/** It is empty for a string, which needs no tag. `<host:port>` names no type. */
function typeTag({ type, choices }: Element, word: string): string | undefined {
  if (type || choices) return undefined;
  if (/^int(eger)?$/i.test(word)) return "[type: integer]";
  if (/^(number|float)$/i.test(word)) return "[type: number]";
  if (/^bool(ean)?$/i.test(word)) return "[choices: true false]";
  return /^str(ing)?$/i.test(word) ? "" : undefined;
}

function defaultTag(element: Element, name: string, value: string): string | undefined {
  if (element.default !== undefined || element.format === "key=value") return undefined;
  const isPair = element.kind === "option" || element.repeatable || VALUE_NOUNS.test(value) ||
    PAIR_WORDS.test(name) || PAIR_WORDS.test(value) || !/^[a-z.][\w./-]*$/.test(value);
  return isPair && !LITERAL.test(value) ? undefined : `[default: ${value.replace(/^["']|["']$/g, "")}]`;
}
