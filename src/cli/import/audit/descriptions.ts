// What the words near an option speak of, the option must have.
import { isHelpOrVersion, nameOf, type OptionBlock } from "../model.ts";
import { optionsIn } from "../pattern.ts";
import type { Subject } from "./subject.ts";
import { ON_REPEATS } from "./uses.ts";

export const SAYS_DEFAULT =
  /\bdefault(s|ed|ing)?\b|\b(if|when|unless) (not |un)(set|specified|given|provided)|\bomitted\b|\b(if|when) no(ne| [\w ]{1,30}) (is |are )?(given|provided|specified|passed)|\bfall(s|ing)? ?back/i;
const SAYS_NO_DEFAULT =
  /\bdefault(s to| is| value)?[:= ]*(["'`]?(false|off|disabled|None|null|undefined|nil)\b|(map)?\[\]|\{\}|""|'')|\bdefault: *[)\]]|\b(off|disabled|false) by default|\bno default/gi;
/** A flag's prose often tells of some other default, as in "skip the default rules". */
const SAYS_FLAG_IS_ON =
  /\bdefault(s to| is| value)?[:= ]+["'`]?(true|on|yes|enabled)\b|\b(on|true|\w+ed) by default\b|[([]default[)\]]|\bthe default[.)]/i;
const TURNS_OFF = /^--(no|disable|skip)-/;
/** In "sets the default port", the option is not said to have one. */
const OTHER_DEFAULT =
  /\b((?<!is )the|an?|alternative|\w+'s) default (?!(value|is|of|to|will|for|if|when|being)\b)\w(?![^.]{0,60} is\b)/gi;
/** Words for a value that is worked out when the program runs. */
const COMPUTED = /^(the|an?|current|same|all|no|number|your) |\b(cwd|pwd|cpus?|or|if|unless)\b|^(\$|~\/)|\$\{/i;
const SAYS_SEVERAL =
  /\b(multiple|repeat(ed|able)|more than on(c?e)|one or more|(lists?|arrays?|sets?) of|(?<!not )(comma|space)[- ](separ|delim)\w+|(separated|delimited) (by|with))\b|(?<=\w)\(s\)|\b(string|number)\[\]|[[({<](array|list)[\])}>]/i;
const PLURAL =
  /^<?([\w-]*[_-])?(file|path|dir|glob|pattern|name|tag|type|ext(ension)?|plugin|package|module|rule|id|key|header|url|value|item|list)s>?$|^<?(list|array|csv)>?$|,/i;
const DOTS = /(?<=^[ =]?[<[][^\s]{1,40} ?)\.{3}/;
const SAYS_REQUIRED =
  /(^|[.([,*] ?|\b(is|are) )(required|mandatory)\b(?! (to|by|for|if|when|with|unless)\b)|\bmust be (given|provided|specified|supplied)\b/i;
const KNOWN_BRACKET = /:\/\/|string|number|array|boolean|count|required|deprecated|experimental|optional|[A-Z]_[A-Z]/i;
const ON_DEFAULT = /default(?! is an empty list)/;
const SAYS_SEPARATOR =
  /(?<!not )\b(comma(?!nd)|semi-?colon|(separated|delimited) (by|with)|(space|colon|pipe)[- ](separ|delim))/i;
const VARIABLE = /(?<![\w=./-])[A-Z][A-Z\d]+(_[A-Z\d]+)+\b(?![.=]\w)/g;
const NAMED_VARIABLE = /\benv(?:ironment)? var(?:iable)? ["`]?([A-Z][A-Z\d_]+)\b/;
const NUMBER_NAME = /^<?(u?int(eger)?|num(ber)?|decimal|float|double)>?$/i;
const SAYS_NUMBER = /[[({](number|integer|int|float)[\])}]|\btype: (number|integer)/i;

export function auditDescriptions(subject: Subject): void {
  const { passages, lines, doubt } = subject;
  const required = new Set(lines.flatMap(({ parts }) => optionsIn(parts, true)));
  for (const [option, { text }] of passages) {
    if (isHelpOrVersion(nameOf(option))) continue;
    const { value, facts } = option;
    auditDefault(option, text, subject);
    const several = value && !facts.repeats && !facts.separator && !facts.wordCount && !facts.choices &&
      (SAYS_SEVERAL.exec(text) ?? PLURAL.exec(value.placeholder) ?? DOTS.exec(text));
    if (several) {
      const clue = several.input === value.placeholder
        ? `${value.placeholder} may be several`
        : `it says "${several[0]}"`;
      doubt(option, ON_REPEATS, `takes one value, though ${clue}; for a list, add ... or [separator: ,]`);
    }
    const separator = value && !facts.separator && !facts.choices && SAYS_SEPARATOR.exec(text)?.[0];
    if (separator) {
      const message = `does not split its value, though it says "${separator}"; for a list, write [separator: …]`;
      doubt(option, /separator|takes one value/, message);
    }
    if (!facts.separator && /^[\w.-]+(,[\w.-]+)+$/.test(facts.default ?? "")) {
      doubt(option, /separator/, "does not split at commas, which its default has; for a list, write [separator: ,]");
    }
    const variable = !facts.env &&
      (NAMED_VARIABLE.exec(text)?.[1] ?? text.match(VARIABLE)?.find((name) => isVariable(name, text, option)));
    if (variable) doubt(option, /\[env/, `does not read ${variable}; if that sets it, write [env: …]`);
    const must = !required.has(option) && !facts.required && SAYS_REQUIRED.exec(text)?.[0].replace(/^\W+/, "");
    if (must) doubt(option, /required/, `may be left out, though it says "${must}"; if so, put it in the usage line`);
    if (facts.required && /\(required\)/.test(text) && !text.startsWith("=<") && subject.dialect === "other") {
      doubt(option, /required/, 'made it required, as it says "(required)"');
    }
    if (value && !facts.type && !facts.choices && (SAYS_NUMBER.test(text) || NUMBER_NAME.test(value.placeholder))) {
      doubt(option, /\[type/, "gives a string, though it is said to be a number; if so, write [type: number]");
    }
    auditChoices(option, text, subject);
  }
  auditProseElsewhere(subject);
}

/** A name in capitals may also be a placeholder or a value. */
function isVariable(name: string, text: string, { value, facts }: OptionBlock): boolean {
  return !text.split(" ", 2).join(" ").includes(name) && !value?.placeholder.includes(name) &&
    !facts.choices?.includes(name) && facts.default !== name;
}

function auditDefault(option: OptionBlock, text: string, { doubt }: Subject): void {
  const { value, facts } = option;
  const fallback = facts.default;
  const rest = text.replace(SAYS_NO_DEFAULT, "").replace(OTHER_DEFAULT, "");
  if (fallback === undefined && !facts.defaultItems?.length) {
    const isOff = TURNS_OFF.test(nameOf(option));
    const mayBeOn = option.negatable ? SAYS_DEFAULT.test(rest) : !isOff && SAYS_FLAG_IS_ON.test(rest);
    const bracket = value && /\s/.test(text) && /(\(-?\d[\w.]*\)|\[[\w"'./-][^\s[\]]*\])\.?$/.exec(text)?.[0];
    if (value ? SAYS_DEFAULT.test(rest) && !facts.preset : mayBeOn) {
      const message = value
        ? "has no default, though its prose tells of one; if that is a fixed value, write [default: …]"
        : "is off unless it is typed, though its prose tells of a default";
      doubt(option, ON_DEFAULT, message);
    } else if (bracket && !KNOWN_BRACKET.test(bracket)) {
      doubt(option, ON_DEFAULT, `has no default; if ${bracket} is one, write [default: …]`);
    }
  } else if (value && fallback && tellsOfAnother(rest, fallback)) {
    doubt(option, /two defaults/, `took "${fallback}", though it tells of two defaults`);
  } else if (value && fallback && !facts.choices?.includes(fallback) && !facts.defaultItems && !facts.repeats) {
    if (COMPUTED.test(fallback)) {
      doubt(
        option,
        ON_DEFAULT,
        `took "${fallback}" for the literal value of the default, though it may only describe it`,
      );
    } else if (fallback.includes(" ") && !facts.wordCount && !facts.separator) {
      doubt(option, ON_DEFAULT, `took "${fallback}", spaces and all, for the literal value of the default`);
    }
  }
}

function tellsOfAnother(text: string, fallback: string): boolean {
  const told = [...text.matchAll(/\bdefault(?:s to| is|:) (\S+)|(\S+) \(default\)/gi)];
  return (text.match(/\bdefault/gi)?.length ?? 0) > 1 &&
    told.some(([, after, before]) => !(after ?? before)!.includes(fallback.split(/[ ,]/, 1)[0]!));
}

function auditChoices(option: OptionBlock, text: string, { doubt }: Subject): void {
  const { choices } = option.facts;
  const listed = /\b(choices|possible values):([^\])]*)/i.exec(text)?.[2];
  if (option.value && !choices && /^[ =]?[<[({]?\w+\|\w/.test(text)) {
    doubt(option, /choices/, "takes any value, though its placeholder may list them; if so, write [choices: …]");
  }
  if (choices?.includes("undefined")) doubt(option, /"undefined"/, 'has the choice "undefined", which may mean none');
  if (!option.value || !listed) return;
  if (!choices) {
    doubt(
      option,
      /choices/,
      "takes any value, though its prose seems to list them; if those are all, write [choices: …]",
    );
  } else if (choices.some((choice) => /\s/.test(choice))) {
    doubt(option, /choices/, "has a choice with a space in it, which may be a word that was wrapped");
  }
}

/** A paragraph away from an option's description may still tell of its default. */
function auditProseElsewhere({ help, passages, bySpelling, doubt }: Subject): void {
  const described = new Set<number>();
  for (const { line, lastLine } of passages.values()) {
    for (let each = line; each <= lastLine; each++) described.add(each);
  }
  for (const { text, line } of help.filter((each) => !described.has(each.line))) {
    for (const spelling of text.match(/(?<![\w-])--[a-z][\w-]*/gi) ?? []) {
      const option = bySpelling.get(spelling);
      const variable = option && !option.facts.env && /^\s*([A-Z][A-Z\d]+_[A-Z\d_]+)[ :]/.exec(text)?.[1];
      if (variable) doubt(option, /\[env/, `does not read ${variable}; if that sets it, write [env: …]`, line);
      if (!option?.value) continue;
      if (option.facts.default === undefined && /\bdefault(s to| is| value|:)|by default/i.test(text)) {
        doubt(option, ON_DEFAULT, "has no default, though this line tells of one", line);
      }
      if (!option.facts.repeats && /\b(multiple times|more than once|repeated)\b/i.test(text)) {
        doubt(option, ON_REPEATS, "takes one value, though this line tells of several; if it repeats, add ...", line);
      }
    }
  }
}
