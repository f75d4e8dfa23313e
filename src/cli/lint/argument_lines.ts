// Lines that look like the description of an argument, but describe nothing.
import { indentOf, isHeading } from "../../text/lines.ts";
import { suggest } from "../../text/suggest.ts";
import { isUpperCase } from "../../text/words.ts";
import type { Element } from "../../usage/grammar.ts";
import { splitHead } from "../../usage/signature.ts";
import { readTags } from "../../usage/tags.ts";
import { error, type Finding, note } from "./finding.ts";
import { offer, replace, rewrite } from "./fixes.ts";
import { descriptionsByLine, type Reading } from "./reading.ts";
import { type Span, spanAt } from "./spans.ts";

const FIRST_WORD = /^(\s*)(\[?(?:<[^<>]+>|[A-Za-z][\w-]*)(?:\.\.\.)?\]?)(?:\.\.\.)?(:?)(\s.*|)$/;
const ARGUMENTS_HEADING = /\b(arg(ument)?s?|positionals?|operands|parameters)\b[^:]*:$/i;
const ELEMENTS_HEADING = /\b(usage|options|flags|inputs?|required|optional)\b|^\s*where:$/i;
/** After one of these, `<route> may be a river` is a sentence. */
const VERBS = /^ (is|are|may|can|cannot|must|should|will|has|have|and|or|in|\w+[^s\W]s)\b/;

/** Looking for a slip compares each pair of names, which takes too long in a huge text. */
const MOST_COMPARED = 100;

interface Line {
  at: Span;
  name: string;
  /** What follows the name. */
  rest: string;
  hasTag: boolean;
  /** The heading above it announces arguments. */
  isListed: boolean;
  /** The heading above it announces something else, as `Templates may hold:` does. */
  isTerm: boolean;
}

export function undescribingLines(reading: Reading): Finding[] {
  const { lines, section, grammar } = reading;
  const owners = descriptionsByLine(reading);
  const args = grammar.elements.filter(({ kind }) => kind === "argument");
  const byName = new Map(grammar.elements.map((element) => [element.name, element]));
  const placeholders = new Set(
    [...grammar.elements, ...grammar.unusable].filter(({ kind }) => kind === "option")
      .flatMap(({ placeholder = "" }) => splitHead(placeholder)).map(bareName),
  );
  // `<key>` and `<value>` may explain the halves of `<key>=<value>`.
  for (const { name } of args) {
    for (const [part] of name.matchAll(/<[^<>]+>/g)) if (part !== name) placeholders.add(bareName(part));
  }
  for (const { name } of args) placeholders.delete(bareName(name));
  const undescribed = new Map(
    args.filter(({ description }) => description === undefined).map((each) => [bareName(each.name), each]),
  );
  let heading = "";
  let innerHeading = "";
  return lines.flatMap((source, index) => {
    const owner = owners.get(index + 1);
    if (source && indentOf(source) <= indentOf(innerHeading)) innerHeading = "";
    if (!owner && source.endsWith(":") && !source.trimStart().startsWith("<")) {
      if (indentOf(source) <= section.margin) heading = source;
      else innerHeading = source;
    }
    const [, indent = "", name, colon, rest = ""] = FIRST_WORD.exec(source) ?? [];
    const isInSection = index >= section.start && index < section.end;
    if (!name || isInSection || owner && (owner.line === index + 1 || indentOf(source) > owner.indent)) return [];
    if (/\b(env|environment|variables|examples?)\b/i.test(heading) || colon && name[0] !== "<") return [];
    const line: Line = {
      at: spanAt({ line: index + 1, column: indent.length + 1 }, name.length),
      name,
      rest,
      hasTag: Object.keys(readTags(rest)).length > 0,
      isListed: ARGUMENTS_HEADING.test(heading) && indentOf(source) > section.margin,
      isTerm: announcesTerms(innerHeading || heading),
    };
    const above = lines[index - 1]?.trim() ?? "";
    const opensEntry = !above || isHeading(above) || owners.has(index) || /^<| {2}/.test(above);
    const element = byName.get(name);
    if (element) {
      const isIndented = indentOf(source) > section.margin;
      return element.kind === "argument" && opensEntry && oneSpace(line, element, isIndented) || [];
    }
    const hasProseBelow = !rest && indentOf(lines[index + 1] ?? "") > indentOf(source);
    const isEntry = /^( {2}| ?\t)/.test(rest) ||
      name[0] === "<" && opensEntry && (!!colon || /^ [A-Z[]/.test(rest) || hasProseBelow);
    // Some texts explain an option's placeholder on a line of its own.
    const explainsValue = placeholders.has(bareName(name));
    return isEntry && !explainsValue && unusedArgument(line, undescribed) || [];
  });
}

function announcesTerms(heading: string): boolean {
  return !!heading && !ARGUMENTS_HEADING.test(heading) && !ELEMENTS_HEADING.test(heading);
}

/** `[<In-File>...]` and `IN_FILE` → `infile` */
function bareName(name: string): string {
  return name.toLowerCase().replace(/[^\p{L}\d]/gu, "");
}

function oneSpace(
  { at, name, rest, hasTag, isListed }: Line,
  argument: Element,
  isIndented: boolean,
): Finding | undefined {
  if (argument.description !== undefined || !/^ [a-z]/.test(rest)) return undefined;
  if (!hasTag && (VERBS.test(rest) || !isListed && !isIndented)) return undefined;
  const fix = offer("Put two spaces before the prose", replace(spanAt(at.end, 0), " "));
  return error(
    "bad-spacing",
    at,
    `this line is prose, and does not describe ${name}; put two spaces after ${name}`,
    fix,
  );
}

function unusedArgument(
  { at, name, hasTag, isListed, isTerm }: Line,
  undescribed: ReadonlyMap<string, Element>,
): Finding | undefined {
  const same = undescribed.get(bareName(name));
  const [nearName = ""] = undescribed.size > MOST_COMPARED ? [] : suggest(bareName(name), undescribed.keys());
  const near = same ?? undescribed.get(nearName);
  // A plain word may be a command or a term, and a word in capitals a variable.
  const isArgument = name.includes("<") ||
    (isUpperCase(name) ? !!near || isListed : !!same && (isListed || hasTag || name[0] === "["));
  if (!isArgument || isTerm && !hasTag && !near) return undefined;
  const problem = `${name} is described, but no usage line has it`;
  if (!near) return error("unused-argument", at, `${problem}; add it to one, or remove this description`);
  // With no tag to lose, a name without its angle brackets still tells the reader all.
  const report = /^[a-z]/.test(name) && !hasTag ? note : error;
  return report("unused-argument", at, `${problem}; write ${near.name}`, rewrite(at, near.name, near === same));
}
