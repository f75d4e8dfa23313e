import { suggest } from "../../text/suggest.ts";
import { isNumeric } from "../../usage/allowed.ts";
import type { Element } from "../../usage/grammar.ts";
import { sureElements } from "../../usage/occurrences.ts";
import { readBoolean } from "../../usage/strings.ts";
import { readTags } from "../../usage/tags.ts";
import { error, type Finding, note } from "./finding.ts";
import type { Reading } from "./reading.ts";

const VALUED_TAGS = ["default", "env", "choices", "type", "range", "deprecated"];
const BARE_TAGS = ["hidden", "secret", "deprecated"];
const BRACKETS = /\[ *([a-z]+)( *[:=] *| +|(?=\]))([^[\]]*)\]/gi;
const INTEGER_TYPES = /^(u?int(eger)?\d*|[iu]\d+|long|whole number)s?$/i;
const NUMBER_TYPES = /^(num(ber|eric)?|float\d*|f\d+|double|decimal|real)s?$/i;

export function doubtfulTags(reading: Reading): Finding[] {
  return reading.grammar.elements.filter(({ description }) => description).flatMap((element) => [
    ...unreadTags(element),
    ...idleTags(element),
    ...surprisingTags(element, reading),
  ]);
}

/** Brackets that are nearly a tag, and so are prose. */
function unreadTags(element: Element): Finding[] {
  const description = element.description!;
  return [...description.matchAll(BRACKETS)].flatMap(([written, name = "", joint = "", value = ""]) => {
    const meant = meantTag(name.toLowerCase(), joint, value.trim());
    if (!meant || JSON.stringify(readTags(written)) === JSON.stringify(readTags(meant))) return [];
    // Nothing is lost where a good tag of that kind stands too, or where a flag is said to be off.
    const isSaidAnyway = Object.keys(readTags(meant)).every((key) => key in readTags(description));
    if (isSaidAnyway || !element.placeholder && !element.negatable && readBoolean(value) === false) return [];
    return [error("bad-tag", element, `${written} of ${element.name} is prose, not a tag; write ${meant}`)];
  });
}

function meantTag(name: string, joint: string, value: string): string | undefined {
  const hasMark = !!joint.trim();
  const known = [...VALUED_TAGS, ...BARE_TAGS];
  const isTypo = (tag: string) => name.length > 3 && tag[0] === name[0] && Math.abs(tag.length - name.length) < 2;
  const tag = known.includes(name) ? name : suggest(name, known).find(isTypo);
  if (!tag) return undefined;
  // `[default is fine]` is a sentence, and `[secrets]` a word.
  if (!hasMark && (/\s/.test(value) || name === `${tag}s` || value && BARE_TAGS.includes(tag))) return undefined;
  if (!value || !VALUED_TAGS.includes(tag)) return BARE_TAGS.includes(tag) ? `[${tag}]` : undefined;
  if (tag !== "type") return `[${tag}: ${value}]`;
  const type = INTEGER_TYPES.test(value)
    ? "integer"
    : NUMBER_TYPES.test(value)
    ? "number"
    : suggest(value, ["integer", "number"])[0];
  return type && `[type: ${type}]`;
}

/** Tags that are read, but can do nothing where they stand. */
function idleTags(element: Element): Finding[] {
  const { name, placeholder, description = "" } = element;
  const tags = readTags(description);
  if (!placeholder) {
    const idle = (["type", "range", "choices"] as const).find((tag) => tags[tag] !== undefined);
    const mend = `write ${name}=<value> if it takes one`;
    return idle ? [error("flag-tag", element, `${name} is a flag, so its [${idle}: …] does nothing; ${mend}`)] : [];
  }
  // A misspelt type has its own finding, which mends this too.
  if (tags.range === undefined || isNumeric(tags) || unreadTags(element).length) return [];
  const message = `the range of ${name} is never checked; add [type: integer] or [type: number]`;
  return [(tags.range.includes("..") ? error : note)("bad-tag", element, message)];
}

function surprisingTags(element: Element, { grammar, forms }: Reading): Finding[] {
  const { name, spellings } = element;
  const findings: Finding[] = [];
  const namesIt = (word: string) => word === name || spellings.includes(word.replace("[no-]", "").split(/\[?=/, 1)[0]!);
  const mention = element.hidden && forms.flatMap(({ tokens }) => tokens).find(({ text }) => namesIt(text));
  if (mention) findings.push(note("hidden-in-usage", mention, `${name} is [hidden], but help prints this line`));
  if (element.secret && element.default !== undefined && !element.hidden) {
    findings.push(note("secret-default", element, `${name} is [secret], but help prints its default; use [env: …]`));
  }
  if (element.deprecated && grammar.lines.every(({ pattern }) => sureElements(pattern).has(element))) {
    findings.push(note("required-deprecated", element, `${name} is [deprecated], but every usage line requires it`));
  }
  return findings;
}
