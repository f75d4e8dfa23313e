// What the words near an option speak of, the option must have.
import { nameOf, type OptionBlock } from "../model.ts";
import { optionsIn } from "../pattern.ts";
import type { Subject } from "./subject.ts";
import { ON_REPEATS } from "./uses.ts";

export const SAYS_DEFAULT =
  /\bdefault(s|ed|ing)?\b|\b(if|when|unless) (not |un)(set|specified|given|provided)|\bomitted\b/i;
const SAYS_NO_DEFAULT =
  /\bdefault(s to| is| value)?[:= ]*(["'`]?(false|off|disabled|None|null|undefined|nil)\b|(map)?\[\]|\{\}|""|''|[)\]])|\b(off|disabled|false) by default|\bno default/gi;
/** A flag's prose often tells of some other default, as in "skip the default rules". */
const SAYS_FLAG_IS_ON =
  /\bdefault(s to| is| value)?[:= ]+["'`]?(true|on|yes|enabled)\b|\b(on|true|\w+ed) by default\b|[([]default[)\]]|\bthe default[.)]/i;
const TURNS_OFF = /^(disable|do not|don't|turn off|skip|stop|hide|suppress)\b/i;
/** In "sets the default port", the option is not said to have one. */
const OTHER_DEFAULT =
  /\b(the|an?|alternative|\w+'s) default (?!(value|is|of|to|will|for|if|when|being)\b)\w(?![^.]* is\b)/gi;
/** Words for a value that is worked out when the program runs. */
const COMPUTED = /^(the|an?|current|same|all|no|number|your) |\b(cwd|pwd|cpus?|or|if|unless)\b|^(\$|~\/)|\$\{/i;
const SAYS_SEVERAL =
  /\b(multiple|repeat(ed|able)|more than on(c?e)|one or more|(lists?|arrays?|sets?) of|(?<!not )(comma|space)[- ](separ|delim)\w+|(separated|delimited) (by|with))\b|\w\(s\)|\b(string|number)\[\]|[[({<](array|list)[\])}>]/i;
const PLURAL =
  /^<?([\w-]*[_-])?(file|path|dir|glob|pattern|name|tag|type|ext(ension)?|plugin|package|module|rule|id|key|header|url|value|item|list)s>?$|^<?(list|array|csv)>?$|,/i;
const DOTS = /(?<=^[ =]?[<[][^\s]{1,40} ?)\.{3}/;
const SAYS_REQUIRED =
  /(^|[.([,*] ?|\b(is|are) )(required|mandatory)\b(?! (to|by|for|if|when|with|unless)\b)|\bmust be (given|provided|specified|supplied)\b/i;
const KNOWN_BRACKET = /string|number|array|boolean|count|required|deprecated|experimental|optional|[A-Z]_[A-Z]/i;
const SAYS_NUMBER = /[[({](number|integer|int|float)[\])}]|\btype: (number|integer)/i;

export function auditDescriptions(subject: Subject): void {
  const { passages, lines, doubt } = subject;
  const required = new Set(lines.flatMap(({ parts }) => optionsIn(parts, true)));
  for (const [option, { text }] of passages) {
    if (/^--(help|version)$/.test(nameOf(option))) continue;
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
    const must = !required.has(option) && !facts.required && SAYS_REQUIRED.exec(text)?.[0].replace(/^\W+/, "");
    if (must) doubt(option, /required/, `may be left out, though it says "${must}"; if so, put it in the usage line`);
    if (facts.required && /\(required\)/.test(text) && !text.startsWith("=<") && subject.dialect === "other") {
      doubt(option, /required/, 'made it required, as it says "(required)"');
    }
    if (value && !facts.type && !facts.choices && SAYS_NUMBER.test(text)) {
      doubt(option, /\[type/, "gives a string, though it is said to be a number; if so, write [type: number]");
    }
    auditChoices(option, text, subject);
  }
  auditProseElsewhere(subject);
}

function auditDefault(option: OptionBlock, text: string, { doubt }: Subject): void {
  const { value, facts } = option;
  const fallback = facts.default;
  const rest = text.replace(SAYS_NO_DEFAULT, "").replace(OTHER_DEFAULT, "");
  if (fallback === undefined && !facts.defaultItems?.length) {
    const isOff = nameOf(option).startsWith("--no-") || TURNS_OFF.test(rest);
    const mayBeOn = option.negatable ? SAYS_DEFAULT.test(rest) : !isOff && SAYS_FLAG_IS_ON.test(rest);
    const bracket = value && /(\(-?\d[\w.]*\)|\[[\w"'./-][^\s[\]]*\])\.?$/.exec(text)?.[0];
    if (value ? SAYS_DEFAULT.test(rest) && !facts.preset : mayBeOn) {
      const message = value
        ? "has no default, though its prose tells of one; if that is a fixed value, write [default: …]"
        : "is off unless it is typed, though its prose tells of a default";
      doubt(option, /default/, message);
    } else if (bracket && !KNOWN_BRACKET.test(bracket)) {
      doubt(option, /default/, `has no default; if ${bracket} is one, write [default: …]`);
    }
  } else if (value && fallback && !facts.choices?.includes(fallback) && !facts.defaultItems && !facts.repeats) {
    if (COMPUTED.test(fallback)) {
      doubt(option, /default/, `took "${fallback}" for the very value of the default, though it may only describe it`);
    } else if (fallback.includes(" ") && !facts.wordCount && !facts.separator) {
      doubt(option, /default/, `took "${fallback}", spaces and all, for the very value of the default`);
    }
  }
}

function auditChoices(option: OptionBlock, text: string, { doubt }: Subject): void {
  const { choices } = option.facts;
  const listed = /\b(choices|possible values):([^\])]*)/i.exec(text)?.[2];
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
      if (!option?.value) continue;
      if (option.facts.default === undefined && /\bdefault(s to| is| value|:)|by default/i.test(text)) {
        doubt(option, /default/, "has no default, though this line tells of one", line);
      }
      if (!option.facts.repeats && /\b(multiple times|more than once|repeated)\b/i.test(text)) {
        doubt(option, ON_REPEATS, "takes one value, though this line tells of several; if it repeats, add ...", line);
      }
    }
  }
}
