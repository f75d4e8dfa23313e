// Tells a default that a help prints from one that it only describes.
import { readBoolean } from "../../usage/strings.ts";
import { inside } from "./brackets.ts";
import type { AddNote, Dialect, Facts } from "./model.ts";
import { listOf, type WrittenValue } from "./values.ts";

/** What is known of a description before its prose is read. */
export interface ProseSetting {
  dialect: Dialect;
  /** What the start of the description says of the value. */
  written: WrittenValue;
  /** It is an option that surely takes no value. */
  isFlag?: boolean;
  note: AddNote;
}

/** Where a default stands: in square or round brackets, and perhaps with more prose after it. */
export interface DefaultPlace {
  isSquare: boolean;
  isLast: boolean;
}

/** Words that say there is no default. */
export const NO_DEFAULT = /^(None|null|undefined|nil|\[\]|\{\}|map\[\]|""|'')$/;
/** Words with which people describe a default, where a library would print one. */
export const DESCRIBES_DEFAULT =
  /^(none|unset|empty|disabled|unlimited|std(in|out|err)|newline|space|tab|cwd|random|anonymous)$|[\\$<(]|\{.*,|YYYY/i;
/** Authors also give a library a description in place of the default, which it then puts in quotes. */
const DESCRIBES_IN_QUOTES = /^(the|current|nearest|same as|number of|based on|derived from) \S/i;
/** A name from the program's code, as `cpuCount`. */
const IDENTIFIER = /^[a-z]+([A-Z][a-z]+)+$/;
/** Code that works a default out, as `!process.env.CI`. */
const EXPRESSION = /^!|\bprocess\.|\w\(\)/;
const HOME_FOLDER = /^(\/(home|Users|root|tmp|run\/user)(\/|$)|[A-Z]:\\)/;
const PLAIN_LITERAL = /^(-?\d|true$|false$)/;

/** Gives whether the default has been carried over, and so can leave the prose. */
export function readDefault(text: string, place: DefaultPlace, facts: Facts, setting: ProseSetting): boolean {
  const { dialect, written, note } = setting;
  const value = text.replace(/^is /, "");
  const { wordCount, preset } = written.facts;
  if (value === "[]" && dialect === "yargs") facts.repeats = true;
  if (value === "[]" && written.value && !written.facts.repeats) {
    facts.repeats = true;
    note("made it repeatable, as its default is an empty list");
  }
  if (NO_DEFAULT.test(value) || !value.trim()) return true;
  // "(default: headless)" says what happens without the flag.
  if (setting.isFlag && dialect !== "click" && readBoolean(value) === undefined) {
    note(`is off unless it is typed, though its default is said to be "${value}"`);
    return false;
  }
  const isByLibrary = place.isSquare || dialect !== "other";
  const quoted = /^"((?:[^"\\]|\\.)*)"$|^'([^']*)'$|^`([^`]*)`$/.exec(value);
  const list = listInDefault(value, isByLibrary, written);
  // These libraries put each string in quotes, so a bare word is the author's own.
  const isPrinted = isByLibrary && dialect !== "commander" && dialect !== "yargs";
  const isLiteral = !EXPRESSION.test(value) &&
    (isPrinted
      ? !/^\(|<.*>|^\$/.test(value) && (!value.includes(" ") || dialect === "click")
      : !value.includes(" ") && !DESCRIBES_DEFAULT.test(value) && !(isByLibrary && IDENTIFIER.test(value)));
  const literal = quoted
    ? (quoted[1]?.replace(/\\(["\\])/g, "$1") ?? quoted[2] ?? quoted[3])
    : list?.join(" ") ?? (isLiteral ? value : undefined);
  if (literal === undefined || DESCRIBES_IN_QUOTES.test(literal) || /[[\]]/.test(literal)) {
    note(`left the default ${quoted ? value : `"${value}"`} as prose; if it is the literal value, write [default: …]`);
    return false;
  }
  // Unless a preset says what the bare option gives, a default may mean that.
  // commander prints a preset apart from the default.
  const isSure = dialect === "commander" && place.isLast && (!!quoted || !!list || PLAIN_LITERAL.test(value));
  if (written.value?.optional && preset === undefined && !isSure && !/^(true|false)$/.test(value)) {
    const isByAuthor = !place.isLast || dialect === "cac" || !isByLibrary && !quoted;
    note(
      isByAuthor
        ? `left the default "${value}" as prose; write [default: …], or [preset: …] if the bare option gives it`
        : `took "${literal}" for its value when it is not typed; if the bare option gives it, write [preset: …]`,
    );
    if (isByAuthor) return false;
  } else if (HOME_FOLDER.test(literal)) {
    note(`kept the default "${literal}", which may hold only on the machine that printed the help`);
  } else if (!quoted && !list && !PLAIN_LITERAL.test(value) && !(isPrinted && place.isLast)) {
    note(`took "${value}" for the literal value of the default`);
  }
  if (list && !wordCount) facts.repeats = true;
  if (facts.default === undefined) Object.assign(facts, { default: literal, defaultItems: list });
  if (!quoted && /^(true|false)$/.test(value)) facts.defaultIsBoolean = true;
  return true;
}

/** `[a,b]`, `['a', 'b']` or urfave/cli's `"a", "b"`; for several words also `(1, 2)` and `1 2`. */
function listInDefault(text: string, isByLibrary: boolean, { value, facts }: WrittenValue): string[] | undefined {
  const isPflagList = facts.separator || value?.placeholder === "<stringArray>";
  const inner = inside(text, facts.wordCount ? "[(" : "[");
  // For pflag, a space is part of an item.
  if (inner !== undefined) return listOf(inner, isPflagList ? "," : undefined);
  if (facts.repeats && /^"[^"]*"(, "[^"]*")+$/.test(text)) return listOf(text);
  const words = facts.wordCount && (isByLibrary || /^[-\d., ]+$/.test(text)) ? listOf(text) : undefined;
  return words?.length === facts.wordCount ? words : undefined;
}
