// Wherever the help writes an option, what follows it must fit what the option was read as.
import { isHelpOrVersion, nameOf, type OptionBlock } from "../model.ts";
import { leavesOf } from "../pattern.ts";
import { callIn, optionTextOf, type Subject } from "./subject.ts";

export const USE = /(?<![\w-])(--[a-z][\w-]*(?:\.\w+)*|-[a-z])(?![\w-])/gi;
/** `=x`, `<x>`, `"x"`, `FILE`, `80`, `./x`, `x.js` or `a,b` */
const VALUE =
  /^(\[?=[^\s`)]+| (<(?!options)[^\s<>]+>|"[^"\s][^"]*"|'[^'\s][^']*'|\d\S*|[.~]*\/\w\S*|[\w*/-]+[.,=][\w*]\S*))/;
const TYPE = "(string|number|int(eger)?|float|array|list|path|file|dir|glob|url|value|object|json)(s|\\[\\])?";
/** In a column of its own, or anywhere in brackets. */
const TYPE_COLUMN = new RegExp(`^ +(${TYPE}( {2}|$)|<[^<>]+>|\\[[\\w.|-]+\\] {2})`, "i");
const TYPE_REMARK = new RegExp(`(^| )([[({<]${TYPE}[\\])}>]|type: ${TYPE}\\b)`, "i");
const SAYS_VALUE =
  /\b(set (it |this )?to|can be|accepts?|pass|one of|either|values?:) +(["'`](?!-|true|false)[\w.-]+["'`]|\d+\b)|\b(takes|accepts|with) an? (optional )?(value|argument)\b/i;
const ON_VALUE = /for flags:|shows no value|has no type|takes no value|gave it a value/;
export const ON_BARE = /left out|needs a value/;
export const ON_REPEATS = /repeat|fixed number of words|a list|once for each/;

export function auditUses(subject: Subject): void {
  const { help, bySpelling, lines, doubt } = subject;
  const hasArguments = lines.some(({ parts }) => leavesOf(parts).some(({ kind }) => kind === "argument"));
  for (const helpLine of help) {
    const { written, isCall } = optionTextOf(helpLine, subject);
    for (const { 0: spelling, index } of written.matchAll(USE)) {
      const option = bySpelling.get(spelling);
      if (!option || isHelpOrVersion(nameOf(option))) continue;
      const rest = written.slice(index + spelling.length);
      const value = VALUE.exec(rest)?.[0];
      // In a call, the word after a flag may be an argument.
      const mayBeArgument = value?.[0] === " " && hasArguments && isCall && !/^ \d/.test(value);
      if (!option.value && value && !mayBeArgument && !isBoolean(value, option)) {
        doubt(option, ON_VALUE, `takes no value, though the help writes ${spelling}${value}`, helpLine.line);
      }
    }
  }
  auditOwnRows(subject);
  auditNames(subject);
}

/** Go's libraries let any flag be typed as `--x=false`, which `--no-x` stands for here. */
function isBoolean(value: string, { negatable }: OptionBlock): boolean {
  return /^\[=(false|true)\]|^=(true|false):$/.test(value) || /^=["']?(true|false)\b/.test(value) && !!negatable;
}

function auditOwnRows({ passages, doubt }: Subject): void {
  for (const [option, { afterName, text }] of passages) {
    if (!option.value) {
      const shown = TYPE_COLUMN.exec(afterName)?.[0] ?? /^ [^\s-]\S*(?= {2,}\S)/.exec(afterName)?.[0] ??
        TYPE_REMARK.exec(text)?.[0];
      if (shown && !/^\W*bool/i.test(shown) && !option.facts.repeats) {
        doubt(option, ON_VALUE, `takes no value, though its description has ${shown.trim()}`);
      }
      const said = SAYS_VALUE.exec(text)?.[0];
      if (said) doubt(option, ON_VALUE, `takes no value, though it says "${said}"`);
    } else if (!option.value.optional && /^<?(bool(ean)?|\?.*|.*\?)>?$/i.test(option.value.placeholder)) {
      doubt(option, ON_BARE, `needs a value, though ${option.value.placeholder} may mean that it can be left out`);
    } else if (!option.value.optional && /\[boolean\]|\bboolean ?(\||or\b)|(\||\bor) ?boolean\b/i.test(text)) {
      doubt(option, ON_BARE, "needs a value, though it may be a boolean; if it may be left out, write [=<value>]");
    }
  }
}

/** For a name that the program is unlikely to have as it stands. */
function auditNames({ help, options, passages, bySpelling, dialect, program, usageLines, doubt }: Subject): void {
  const textAt = new Map(help.map(({ text, line }) => [line, text]));
  for (const option of options) {
    const passage = passages.get(option);
    const name = nameOf(option);
    const isStandIn = !passage && passages.size && /^--(arg(ument)?|option|flag|opt)s?$/.test(name);
    if (isStandIn || /[.-]([A-Z]{3,}|xxx)$|\.(key|name)$/.test(name)) {
      doubt(option, /stand for/, "is one option with exactly that name, though it may stand for others");
    }
    const above = passage && textAt.get(passage.line - 1) || "";
    if (
      callIn(above, program) !== undefined && !passage!.afterName.includes("  ") && !usageLines.has(passage!.line - 1)
    ) {
      doubt(option, /example/, "is now an option, though its line may only go on with the example above it");
    }
    // yargs wraps a name that is wider than its column.
    const [, rest] = dialect === "yargs" && passage &&
        /^ {0,6}([a-z][a-z-]*|-[a-z]{2}[a-z-]*)( {2}|$)/.exec(textAt.get(passage.line + 1) ?? "") || [];
    if (rest) doubt(option, /is cut/, `its name is cut short, if it goes on with "${rest}" in the next line`);
  }
  for (const { text, line } of help) {
    for (const [, first, second] of text.matchAll(/\[(--?[\w-]+), ?(--?[\w-]+)\]/g)) {
      const [one, other] = [bySpelling.get(first!), bySpelling.get(second!)];
      if (!one || !other || one === other) continue;
      doubt(other, /spelling/, `is an option of its own, though it may be a spelling of ${first}`, line);
    }
  }
}
