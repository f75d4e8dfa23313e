// Widens an option to each form in which the help itself writes it, or says that it may be typed.
import { affirm, negate } from "../../../usage/negation.ts";
import { ANY_NEGATION } from "../audit/mentions.ts";
import type { Subject } from "../audit/subject.ts";
import { ON_BARE, ON_REPEATS } from "../audit/uses.ts";
import { consistentFacts } from "../facts.ts";
import { type Facts, isHelpOrVersion, isLong, nameOf, type OptionBlock } from "../model.ts";
import { MAY_BE_BARE } from "../sentences.ts";
import { type Use, usesIn } from "./uses.ts";

/** `a,b`, but not `1,000`, `type=bind,src=a` or `{a,b}`, whose commas are part of one value. */
const COMMA_VALUE = /^[ =](?!\d+,000)["'`]?[\w@.*/-]+(,[\w@.*/-]+)+(?![^\s"'`).]*[={}])/;
const COMMA_PLACEHOLDER = /^[ =]?[<[]?([\w.]+), ?(\1|[\w.]+(?= {2}|$)|\.{3})/;
const COMMA_EXAMPLE = /\b(e\.?g|i\.?e|example( \w+)?)[.:,]* (\w+=)?["'`]?[\w@.*/-]+(,[\w@.*/-]+)+/i;
const NAME_OF_LIST = /^--(alias|define|exclude|external|header|ignore|import|include|plugin|require)s?$/;
const SAYS_SEVERAL = /^[^.]*?(\w+\(s\)|\b(one or (more|several)|array of)\b)/i;

export function widenOptions(subject: Subject): void {
  const { options, passages, showsEachValue } = subject;
  const uses = usesIn(subject);
  for (const option of options.filter((each) => !isHelpOrVersion(nameOf(each)))) {
    const own = uses.get(option) ?? [];
    const { text = "", afterName = "" } = passages.get(option) ?? {};
    const twice = own.find(({ isAgain }) => isAgain);
    if (twice) allowRepeats(subject, option, "the help gives it twice", twice.line);
    if (!option.value) continue;

    const commas = own.find(({ rest }) => COMMA_VALUE.test(rest));
    if (commas || COMMA_PLACEHOLDER.test(afterName) || COMMA_EXAMPLE.test(text)) {
      allowCommas(subject, option, commas?.line);
    }
    // Go's and Python's libraries show a list in the placeholder, and the others do not.
    const hidesLists = option.value.placeholder !== "<string>" && !/argparse|click/.test(subject.dialect);
    if (hidesLists && NAME_OF_LIST.test(nameOf(option)) && !option.facts.separator && !option.facts.default) {
      allowRepeats(subject, option, "an option of that name mostly is");
    }
    const several = !showsEachValue && SAYS_SEVERAL.exec(text)?.[1];
    if (several && !option.facts.separator) allowRepeats(subject, option, `it says "${several}"`);
    const bare = bareUse(own);
    const saysBare = MAY_BE_BARE.exec(text)?.[0];
    if (bare) allowBare(subject, option, "the help also writes it with none", bare.line);
    else if (saysBare) allowBare(subject, option, `it says "${saysBare}"`);
  }
  addNegations(subject);
}

function addNegations(subject: Subject): void {
  const { options, help, bySpelling } = subject;
  const whole = help.map(({ text }) => text).join("\n");
  const negated = new Set(whole.match(/(?<![\w-])--no-[a-z][\w-]*/gi));
  const negatesAll = ANY_NEGATION.test(whole);
  for (const option of options.filter(({ value, negatable, facts }) => !value && !negatable && !facts.repeats)) {
    const name = nameOf(option);
    if (!isLong(name) || affirm(name) || isHelpOrVersion(name)) continue;
    if (option.spellings.some((each) => isLong(each) && bySpelling.has(negate(each)))) continue;
    if (!negatesAll && !negated.has(negate(name))) continue;
    option.negatable = true;
    if (negated.has(negate(name))) {
      note(subject, option, `added ${negate(name)}, which the help mentions`, /added --no-/);
    }
  }
}

/** Prose names an option all the time, so there it counts only beside a use with a value. */
function bareUse(uses: readonly Use[]): Use | undefined {
  const isShownWithValue = uses.some(({ place, rest }) => place === "own" && /^(=| [^\s-]+[`,)])/.test(rest));
  return uses.find(({ place, rest }) =>
    place === "example" ? /^($| --?[a-z])/i.test(rest) : /^`? (alone|by itself|on its own|without a)/.test(rest) ||
      place === "own" && isShownWithValue && /^([,)]|`(?! (is|option|flag))| (or -|for ))/.test(rest)
  );
}

function allowRepeats(subject: Subject, option: OptionBlock, reason: string, line?: number): void {
  if (option.facts.repeats || option.negatable) return;
  const message = change(option, { repeats: true })
    ? `made it repeatable, as ${reason}`
    : `takes one value, though ${reason}; if it repeats, add ...`;
  note(subject, option, message, ON_REPEATS, line);
}

function allowCommas(subject: Subject, option: OptionBlock, line?: number): void {
  const { separator, choices, wordCount } = option.facts;
  if (separator || wordCount || choices?.some((choice) => choice.includes(","))) return;
  const reason = "the help gives it values with commas between";
  const message = change(option, { separator: "," })
    ? `made it a list, as ${reason}`
    : `does not split its value, though ${reason}; for a list, write [separator: ,]`;
  note(subject, option, message, /takes one value/, line);
}

function allowBare(subject: Subject, option: OptionBlock, reason: string, line?: number): void {
  const { value, facts } = option;
  if (!value || value.optional) return;
  // A library's placeholder says exactly whether the value is needed.
  const isSure = subject.showsEachValue || subject.dialect !== "other" && subject.dialect !== "yargs";
  if (!isSure && !facts.wordCount && facts.format !== "key=value") value.optional = "following";
  const message = value.optional
    ? `its value may be left out, as ${reason}`
    : `needs a value, though ${reason}; if the value may be left out, write [=<value>]`;
  note(subject, option, message, ON_BARE, line);
}

/** Changes nothing if the option's default would not survive. */
function change(option: OptionBlock, added: Facts): boolean {
  let isLossless = !/\s/.test(option.facts.default ?? "");
  const facts = consistentFacts({ ...option.facts, ...added }, option.value, () => isLossless = false);
  if (isLossless) option.facts = facts;
  return isLossless;
}

/** Takes the place of the earlier notes on the same `topic`, which doubted what is now settled. */
function note({ notes, passages }: Subject, option: OptionBlock, message: string, topic: RegExp, line?: number): void {
  const isOutdated = (each: string) =>
    option.spellings.some((name) => each.startsWith(`${name}: `)) && topic.test(each);
  notes.splice(0, notes.length, ...notes.filter((each) => !isOutdated(each.message)));
  notes.push({ line: line ?? passages.get(option)?.line, message: `${nameOf(option)}: ${message}` });
}
