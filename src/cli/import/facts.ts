import { allows, readNumber } from "../../usage/allowed.ts";
import { fillsTuples, isCollection, splitItems } from "../../usage/items.ts";
import type { AddNote, Facts, OptionValue } from "./model.ts";

/** Later sources add to earlier ones, and never blank them. */
export function mergeFacts(...sources: Facts[]): Facts {
  return Object.fromEntries(sources.flatMap(Object.entries).filter(([, value]) => value !== undefined));
}

/** Drops what contradicts the rest, as our reader would refuse the whole text for it. An argument has no `value`. */
export function consistentFacts(given: Facts, value: OptionValue | undefined, note: AddNote): Facts {
  const facts = { ...given };
  const { choices } = facts;
  const isOfType = (choice: string) => !!given.type && readNumber(choice, given.type) !== undefined;
  if (choices && !choices.every(isOfType)) facts.type = undefined;
  if (!facts.type || choices) facts.range = undefined;
  if (!value?.optional) facts.preset = undefined;
  if (facts.preset !== undefined && !isWritable(facts.preset, facts)) {
    note(`dropped the preset "${facts.preset}", so the bare option gives true`);
    facts.preset = undefined;
  }
  const obstacle = obstacleToFormat(facts, value);
  if (obstacle) {
    note(`has no [format: ${facts.format}], as ${obstacle}`);
    facts.format = undefined;
  }
  if (facts.defaultIsBoolean && !takesBoolean(facts, value)) {
    note(`dropped the default ${facts.default}, which would be the string "${facts.default}"`);
    facts.default = undefined;
  }
  return { ...facts, default: defaultOf(facts, note), defaultItems: undefined };
}

function takesBoolean({ choices, default: fallback = "" }: Facts, value: OptionValue | undefined): boolean {
  return choices ? choices.includes(fallback) : !value?.optional && /bool|true/i.test(value?.placeholder ?? "");
}

function isWritable(preset: string, facts: Facts): boolean {
  return !!preset && !/[[\]]/.test(preset) && allowsAll(facts, splitItems(facts, [preset]));
}

function obstacleToFormat(facts: Facts, value: OptionValue | undefined): string | undefined {
  if (!facts.format) return undefined;
  if (facts.choices) return "it has choices";
  if (facts.format === "key=value") {
    return value?.optional && facts.preset === undefined ? "its value may be left out" : undefined;
  }
  // Go prints a unit after every duration, so this help means something else by the word.
  return facts.type || Number(facts.default) ? "it takes a bare number" : undefined;
}

function allowsAll({ choices, type, format, range }: Facts, items: readonly string[]): boolean {
  const [min, max] = range?.split("..").map((end) => end ? Number(end) : undefined) ?? [];
  return items.every((item) => allows({ placeholder: "value", choices, type, format, min, max }, item));
}

/** The default as our tag writes it, if the other tags allow it. */
function defaultOf(facts: Facts, note: AddNote): string | undefined {
  const { separator, wordCount, repeats } = facts;
  const items = facts.defaultItems ?? itemsOfDefault(facts);
  if (!items.length) return undefined;
  const isDivided = !separator && (repeats || wordCount || isCollection(facts));
  const reason = !allowsAll(facts, items)
    ? "which is not among the values that it allows"
    : !fillsTuples({ wordCount, repeatable: !!repeats }, items.length)
    ? `which is not ${wordCount} words`
    : isDivided && items.some((item) => /\s/.test(item))
    ? "as a space would divide its value"
    : undefined;
  if (reason) note(`dropped the default "${facts.defaultItems?.join(",") ?? facts.default}", ${reason}`);
  return reason ? undefined : items.join(separator ?? " ");
}

function itemsOfDefault(facts: Facts): readonly string[] {
  if (!facts.default) return [];
  if (facts.separator) return splitItems(facts, [facts.default]);
  return facts.repeats || facts.wordCount ? facts.default.split(/,? /).filter(Boolean) : [facts.default];
}

export function tagsOf(facts: Facts): string[] {
  const { wordCount: words, separator, format, type, range, choices, preset, env, default: fallback } = facts;
  // A comma lets a lone choice hold a space.
  const listed = choices?.some((choice) => choice.includes(" "))
    ? `${choices.join(", ")}${choices[1] ? "" : ","}`
    : choices?.join(" ");
  const variables = env?.join(", ");
  return Object.entries({
    words,
    separator,
    format,
    type,
    range,
    choices: listed,
    preset,
    env: variables,
    default: fallback,
  })
    .flatMap(([name, value]) => value ? [`[${name}: ${value}]`] : []);
}
