// Reads what a description says in plain sentences. It is less sure than a library's brackets, so all of it is noted.
import { COMMA_LIST } from "./comma_list.ts";
import { DESCRIBES_DEFAULT, NO_DEFAULT, type ProseSetting } from "./defaults.ts";
import type { AddNote, Facts } from "./model.ts";
import { choicesIn, listOf } from "./values.ts";

const REPEATS =
  /\b(can|may) (also )?be (repeated|(used|given|specified|provided|passed|supplied|set) ((multiple|several|many) times|more than once))|\brepeatable\b|\bor repeated\b|\brepeat (the|this) (flag|option)\b|\b(specify|use|pass|repeat)( \S+){0,3} (multiple times|more than once|for more than one)|\bcan specify multiple\b|\bmultiple allowed\b|\bonce for each\b|\bmultiple -\S+ (flags|options)\b|\b(multiple|more than one) can be\b/i;
const MAY_REPEAT =
  /\b(multiple|more than (once|one)|repeat(ed|edly)?|one or more|several|(list|array)s? of|separated|delimited)\b|\w\(s\)/i;
const SAYS_DEFAULT =
  /\bdefault(?:s? to|(?: value)?(?: is:?|:| =)|(?= [\d"'`]))\s*("[^"]*"|'[^']*'|`[^`]*`|[^\s]*[^\s.,;)])(.*)/i;
const MENTIONS_DEFAULT =
  /\bdefault(s|ing)?\b(?! [a-z])|\bdefault(s|ing)? (\w+ )?(to|is|are|value)\b|\bby default\b|[(,] ?default\b|\bfall(s? ?backs?)\b|\b(if|when) (omitted|unset|unspecified|not (specified|set|given|provided))/i;
const ON_BY_DEFAULT =
  /(?<!(usually|often|not|being|are) )\b(true|on|enabled) by default(?! (in|on|for|if|when|unless|with)\b)/i;
const SAYS_CHOICES =
  /\b(?:one of|either|(?:allowed|possible|valid|supported|accepted|available) (?:values|options|choices)(?: are)?|choices|options(?=:)):? +(.+?)(?:\.(?: |$)|\)| - |$)/i;
/** `a | b`, `(a, b, c)`, `: "a", "b"` or `"a" or "b"` */
const BARE_CHOICES =
  /\(\w+(\/\w+){2,}\)|(^|[(:[] ?)["'`]?[\w.-]+["'`]?( ?\| ?["'`]?[\w.-]+|(, (or )?["'`]?[\w.-]+["'`]?){2,}([)\].]|$))|["'`]\w+["'`](,| or|, or) ["'`]\w+["'`]/;
const VARIABLE = /\$([A-Z][A-Z\d_]{2,})\b|\b([A-Z][A-Z\d]*_[A-Z\d_]+)\b/;
export const MAY_BE_BARE =
  /\b(optionally (pass|specify|provide|give|set|take)\w*|(an|takes) optional|optional (\w+ )?(value|argument)|used without|(if|when) (no|the) (value|argument|path|number)\b|with(out| no) (a |an |any )?(value|argument)|if you do not specify|value is (optional|unspecified))/i;

/** `isValued` says whether the element takes a value, and `isDefaultRead` that a bracket has told of its default. */
export function readSentences(
  facts: Facts,
  prose: string,
  { written, note }: ProseSetting,
  { isValued, isDefaultRead }: { isValued: boolean; isDefaultRead: boolean },
): void {
  const text = prose.replace(/\s+/g, " ").trim();
  facts.choices ??= listedChoices(prose);
  if (isValued && !facts.choices && !written.facts.choices) readChoices(facts, text, note);
  if (!isDefaultRead && written.facts.default === undefined) {
    if (isValued) readValueDefault(facts, text, { dialect: "other", written, note });
    else readFlagDefault(facts, text, note);
  }
  if (!facts.repeats && !written.facts.repeats) readRepeats(facts, text, isValued, note);
  const variable = !facts.env && /\benv|\$[A-Z]/i.test(text) && VARIABLE.exec(text);
  if (variable) note(`does not read ${variable[1] ?? variable[2]}; if that sets it, write [env: …]`);
}

/** clap's bullets under `Possible values:`, or `: {a|b}`. */
function listedChoices(prose: string): string[] | undefined {
  const bullets = /^Possible values:\n((?:.+\n?)+)/m.exec(prose)?.[1];
  const listed = [...(bullets ?? "").matchAll(/^ *- ([^\s:]+)/gm)].map((bullet) => bullet[1]!);
  const braces = /: (\{[\w|-]+\})/.exec(prose)?.[1];
  return listed.length ? listed : braces ? choicesIn(braces, "{") : undefined;
}

function readChoices(facts: Facts, text: string, note: AddNote): void {
  const said = SAYS_CHOICES.exec(text);
  const items = said?.[1]?.replace(/^[([{]|[\]}]$/g, "").replace(/,? (or|and) | ?\| ?/g, ",").replaceAll("`", "");
  const choices = items?.includes(",") ? listOf(items) : undefined;
  // After "where L is one of", the list is about a part of the value.
  const isWhole = said && !/\b(where|each|every|comma)\b/i.test(text) && !/^either/i.test(said[0]);
  if (isWhole && choices?.every((choice) => /^[\w][\w.+-]*$/.test(choice) && choice !== "etc")) {
    facts.choices = choices;
    note(`took ${choices.join(", ")} for all of its choices`);
  } else if (said || BARE_CHOICES.test(text)) {
    note("takes any value, though its prose seems to list them; if those are all, write [choices: …]");
  }
}

function readValueDefault(facts: Facts, text: string, { written, note }: ProseSetting): void {
  const [, word = "", rest = ""] = SAYS_DEFAULT.exec(text) ?? /(?:^| )\[([\d.:]+|"[^" ]+")\]()/.exec(text) ?? [];
  const value = word.replace(/^(["'`])(.*)\1$/, "$2");
  if (NO_DEFAULT.test(value)) return;
  const choices = facts.choices ?? written.facts.choices;
  const isLiteral = choices?.includes(value) ||
    (value !== word || /^-?\d+(\.\d+)*$/.test(value)) && !DESCRIBES_DEFAULT.test(value) && !/[[\]]/.test(value);
  // "Defaults to 4 on Linux" goes on, and so is not the whole of it.
  const endsThere = /^(\.( |$)|\)|$)/.test(rest);
  if (value && isLiteral && endsThere && !written.value?.optional && !MAY_BE_BARE.test(text)) {
    facts.default = value;
    note(`took "${value}" from its prose for the default`);
  } else if (word || MENTIONS_DEFAULT.test(text)) {
    note("has no default, though its prose tells of one; if that is a fixed value, write [default: …]");
  }
}

function readFlagDefault(facts: Facts, text: string, note: AddNote): void {
  const [, word = "", rest = ""] = SAYS_DEFAULT.exec(text) ?? /(?:^| )\[(true)\]()/.exec(text) ?? [];
  const isOn = /^["'`]?true["'`]?$/i.test(word) && /^(\.( |$)|\)|$)/.test(rest) ||
    // In "Disable the cache, which is on by default", it is not the flag that is on.
    ON_BY_DEFAULT.test(text) && !/^(disable|do not|don't|turn off|skip|stop|hide|suppress)\b/i.test(text);
  if (isOn) facts.default = "true";
  if (isOn) note("took it from its prose that it is on by default");
  else if (/\(default\)/.test(text)) note('is off unless it is typed, though it is marked "(default)"');
  else if (word && !(/^["'`]?false["'`]?$/i.test(word) && !/^,? (unless|if|when|except)/.test(rest))) {
    note("is off unless it is typed, though its prose tells of a default");
  }
}

function readRepeats(facts: Facts, text: string, isValued: boolean, note: AddNote): void {
  const repeats = REPEATS.exec(text)?.[0];
  const hint = isValued && !COMMA_LIST.test(text) && MAY_REPEAT.exec(text)?.[0];
  if (repeats) {
    facts.repeats = true;
    note(`made it repeatable, as it says "${repeats}"`);
  } else if (hint) note(`takes one value, though it says "${hint.replace(/^\w\(/, "(")}"; if it repeats, add ...`);
}
