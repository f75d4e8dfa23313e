// How what one command line does differs between two versions.
import type { App } from "../../dispatch/routing/app.ts";
import { wordsMatched } from "../../dispatch/routing/command_line.ts";
import { isCommandWord } from "../../dispatch/routing/command_words.ts";
import { followWords } from "../../dispatch/routing/route.ts";
import type { MatchedCommand } from "../../dispatch/select/attempt.ts";
import type { Match } from "../../match/match.ts";
import { itemsOf, valueOf } from "../../match/values.ts";
import { quote, show } from "../../text/quote.ts";
import { isNumeric, mustExist, numberIn } from "../../usage/allowed.ts";
import type { Element } from "../../usage/grammar.ts";
import { occurrences } from "../../usage/occurrences.ts";
import type { Outcome } from "./outcome.ts";

export interface Change {
  kind: "refused" | "command" | "moved" | "value";
  /** What the line does now. */
  message: string;
  /** The same for lines that change for one reason. */
  cause: string;
  /** The spelling or name of the element that it is about, if it is about one. */
  subject?: string;
}

/** An element of the command or of what it inherits, with the match that gives it its value. */
interface Slot {
  element: Element;
  match: Match;
}

/** None if the line did not work before, or does the same. */
export function changesBetween(before: Outcome, after: Outcome, newer: App): Change[] {
  if (before.kind === "refused") return [];
  if (after.kind === "refused") {
    const { code, message, word } = after.fault();
    // An invalid value's word varies, and so does one that is too many.
    const about = code.startsWith("invalid") ? message.split(" ", 1)[0] : code === "unexpected-argument" ? "" : word;
    return [{ kind: "refused", message: `is refused: ${message}`, cause: `${code} ${about}`, subject: about }];
  }
  if (before.kind !== "call" || after.kind !== "call") {
    return before.kind === after.kind ? [] : [commandChange(before, after)];
  }
  if (!isSameCommand(before, after, newer)) return [commandChange(before, after)];

  const slots = slotsOf(after);
  const oldSlots = slotsOf(before);
  const pairs = oldSlots.map((slot) => [slot, counterpartOf(slot, oldSlots, slots)] as const);
  const moved = pairs.find(([old, now]) => typedOf(old).length && !isSame(typedOf(old), typedOf(now)));
  if (moved) return [movedChange(moved[0], moved[1], slots, pairs)];
  return pairs.flatMap(([old, now]) => {
    if (!now || !occurrences(old.match.fit.line.pattern).has(old.element)) return [];
    if (!isSame(meaningOf(old), meaningOf(now), old.element)) return valueChange(old, now);
    return mustExist(now.element) && now.element.format !== old.element.format && meaningOf(now).length
      ? pathChange(now.element)
      : [];
  });
}

/** No line is run against the disk, so a path that has to exist now is reported from the tags. */
function pathChange({ name, format }: Element): Change {
  const message = `is refused unless ${show(name)} is a ${format} that exists`;
  return { kind: "refused", message, cause: `invalid-path ${name}`, subject: name };
}

function commandsOf({ match }: MatchedCommand): string[] {
  return match.fit.matchedElements.filter(isCommandWord).map(({ name }) => name);
}

/** A command that has been renamed is the same, if its old name is an alias of it. */
function isSameCommand(before: MatchedCommand, after: MatchedCommand, { table }: App): boolean {
  const words = wordsMatched(before.line.candidate, before.match.fit);
  const route = followWords(table, words);
  const renamed = route.rest.length ? words : route.path.split(" ").filter(Boolean);
  const [old, now] = [commandsOf(before), commandsOf(after)];
  return isSame(old.toSorted(), now.toSorted()) || isSame([...renamed, ...old.slice(words.length)], now);
}

function commandChange(before: Outcome, after: Outcome): Change {
  const deed = (outcome: Outcome) => {
    if (outcome.kind !== "call") return outcome.kind === "help" ? "the help" : "the version";
    return quote(outcome.match.fit.line.source.replace(/\s+/g, " "));
  };
  const message = `${after.kind === "call" ? "runs" : "prints"} ${deed(after)}, not ${deed(before)}`;
  return { kind: "command", message, cause: message };
}

/** The command's own come first. Command words are compared by themselves, and `--` changes nothing. */
function slotsOf({ line, match, inherited }: MatchedCommand): Slot[] {
  return [
    { ...line.own, match },
    ...line.inherited.map((part, index) => ({ ...part, match: inherited[index]! })).reverse(),
  ]
    .flatMap(({ usage, match }) => usage.grammar.elements.map((element) => ({ element, match })))
    .filter(({ element }) => !isCommandWord(element) && element.name !== "--");
}

/** An option is the same if it can still be typed by its name, whatever it is called now. */
function counterpartOf(old: Slot, oldSlots: Slot[], slots: Slot[]): Slot | undefined {
  const { name } = old.element;
  const isNamed = ({ element }: Slot) => element.name === name || element.spellings.includes(name);
  const [oldNamed, named] = [oldSlots.filter(isNamed), slots.filter(isNamed)];
  // A command and its router may each declare the name, and then each is compared with its own successor.
  if (named.length === oldNamed.length) return named[oldNamed.indexOf(old)];
  return named.find((slot) => typedOf(slot).length) ?? named[0];
}

function typedOf(slot: Slot | undefined): readonly (string | boolean)[] {
  return slot?.match.typed.get(slot.element)?.values ?? [];
}

/** A value as a list, so that one which has become a list or a count is the same. */
function meaningOf({ element, match }: Slot): readonly (string | boolean)[] {
  if (element.placeholder) return itemsOf(element, match);
  const value = valueOf(element, match);
  if (typeof value === "number") return Array<boolean>(value).fill(true);
  // A flag that gains a `--no-` form is no longer false when absent, but it is still not on.
  return value === undefined || value === false ? [] : [value].flat();
}

function isSame(a: readonly unknown[], b: readonly unknown[], element: Partial<Element> = {}): boolean {
  const read = (word: unknown) =>
    isNumeric(element) && typeof word === "string" ? numberIn(element, word) ?? word : word;
  return a.length === b.length && a.every((each, index) => read(each) === read(b[index]));
}

function movedChange(
  old: Slot,
  now: Slot | undefined,
  slots: Slot[],
  pairs: (readonly [Slot, Slot | undefined])[],
): Change {
  const word = typedOf(old).find((each, index) => each !== typedOf(now)[index]);
  const hasGained = (slot: Slot) =>
    slot !== now && typedOf(slot).includes(word!) &&
    !pairs.some(([earlier, same]) => same === slot && isSame(typedOf(earlier), typedOf(slot)));
  const taker = slots.find(hasGained);
  if (!taker && now) return valueChange(old, now);
  const [from, to] = [show(old.element.name), show(taker?.element.name ?? "nothing")];
  const given = typeof word === "string" ? word : old.match.typed.get(old.element)!.spelling;
  const message = `gives ${quote(given)} to ${to}, not ${from}`;
  return { kind: "moved", message, cause: `${from} ${to}`, subject: old.element.name };
}

function valueChange(old: Slot, now: Slot): Change {
  const { name, secret } = old.element;
  const shown = (slot: Slot) => show(JSON.stringify(shownValue(slot)) ?? "absent");
  const message = secret ? `gives ${show(name)} another value` : `makes ${show(name)} ${shown(now)}, not ${shown(old)}`;
  const source = old.match.typed.has(old.element) ? "typed" : old.match.fallbacks.get(old.element)?.from;
  return { kind: "value", message, cause: `${name} ${source}`, subject: name };
}

/** The words as the user knows them, but with a list split into its items. */
function shownValue({ element, match }: Slot): unknown {
  return element.separator ? itemsOf(element, match) : valueOf(element, match);
}
