// Wherever the help writes an option, what follows it must fit what the option was read as.
import type { OptionBlock } from "../model.ts";
import { leavesOf } from "../pattern.ts";
import { callIn, type Subject } from "./subject.ts";

const USE = /(?<![\w-])(--[a-z][\w-]*(?:\.\w+)*|-[a-z])(?![\w-])/gi;
/** `=x`, `<x>`, `"x"`, `FILE`, `80`, `./x`, `x.js` or `a,b` */
const VALUE =
  /^(\[?=[^\s`)]+| (<(?!options)[^\s<>]+>|"[^"\s][^"]*"|'[^'\s][^']*'|\d\S*|[.~]*\/\w\S*|[\w*/-]+[.,=][\w*]\S*))/;
const TYPE = "(string|number|int(eger)?|float|array|list|path|file|dir|glob|url|value|object|json)(s|\\[\\])?";
/** In a column of its own, or anywhere in brackets. */
const TYPE_COLUMN = new RegExp(`^ +(${TYPE}( {2}|$)|<[^<>]+>|\\[[\\w.|-]+\\] {2})`, "i");
const TYPE_REMARK = new RegExp(`(^| )([[({<]${TYPE}[\\])}>]|type: ${TYPE}\\b)`, "i");
const ON_VALUE = /for flags:|shows no value|has no type|takes no value|gave it a value/;
const ON_BARE = /left out|needs a value/;
export const ON_REPEATS = /repeat|fixed number of words|a list|once for each/;

export function auditUses(subject: Subject): void {
  const { help, bySpelling, program, lines, doubt } = subject;
  const hasArguments = lines.some(({ parts }) => leavesOf(parts).some(({ kind }) => kind === "argument"));
  for (const { text, line } of help) {
    const call = callIn(text, program);
    const isExample = call !== undefined && !subject.usageLines.has(line) && !/\[/.test(call);
    const written = isExample ? call.split(" -- ", 1)[0]! : text;
    const seen = new Set<OptionBlock>();
    for (const { 0: spelling, index } of written.matchAll(USE)) {
      const option = bySpelling.get(spelling);
      if (!option || /^--(help|version)$/.test(option.spellings.at(-1)!)) continue;
      const rest = written.slice(index + spelling.length);
      const value = VALUE.exec(rest)?.[0];
      // In a call, the word after a flag may be an argument.
      const mayBeArgument = value?.[0] === " " && hasArguments && call !== undefined && !/^ \d/.test(value);
      if (!option.value && value && !mayBeArgument && !isBoolean(value, option)) {
        doubt(option, ON_VALUE, `takes no value, though the help writes ${spelling}${value}`, line);
      }
      const isBare = isExample ? /^($| --?[a-z])/i.test(rest) : /^`? (alone|by itself|on its own|without a)/.test(rest);
      if (option.value && !option.value.optional && isBare) {
        doubt(
          option,
          ON_BARE,
          "needs a value, though this line has none; if it may be left out, write [=<value>]",
          line,
        );
      }
      if (option.value && !option.facts.separator && /^[ =]["']?[\w.*/-]+,[\w.*]/.test(rest)) {
        doubt(
          option,
          /a list|separator/,
          "does not split at commas, which this line has; for a list, write [separator: ,]",
          line,
        );
      }
      if (isExample && seen.has(option) && !option.facts.repeats) {
        doubt(option, ON_REPEATS, "is typed twice in this line; if it repeats, add ...", line);
      }
      seen.add(option);
    }
  }
  auditOwnRows(subject);
  auditUndescribed(subject);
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
      if (shown && !/^\W*(bool|count)/i.test(shown)) {
        doubt(option, ON_VALUE, `takes no value, though its description has ${shown.trim()}`);
      }
    } else if (!option.value.optional && /^<?(bool(ean)?|\?.*|.*\?)>?$/i.test(option.value.placeholder)) {
      doubt(option, ON_BARE, `needs a value, though ${option.value.placeholder} may mean that it can be left out`);
    } else if (!option.value.optional && /\[boolean\]|\bboolean ?(\||or\b)|(\||\bor) ?boolean\b/i.test(text)) {
      doubt(option, ON_BARE, "needs a value, though it may be a boolean; if it may be left out, write [=<value>]");
    }
  }
}

/** Among options that are described, one that is not may be a stand-in for them, as in `[--flags]`. */
function auditUndescribed({ options, passages, doubt }: Subject): void {
  for (const option of passages.size ? options : []) {
    if (!passages.has(option) && /^--(arg(ument)?|option|flag|opt)s?$/.test(option.spellings[0]!)) {
      doubt(option, /stand for/, "is now an option, though it may only stand for the others");
    }
  }
}
