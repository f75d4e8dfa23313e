import { allows, readNumber } from "../../usage/allowed.ts";
import type { AddNote, Facts } from "./model.ts";

/** Later sources add to earlier ones, and never blank them. */
export function mergeFacts(...sources: Facts[]): Facts {
  return Object.fromEntries(sources.flatMap(Object.entries).filter(([, value]) => value !== undefined));
}

/** Drops what contradicts the rest, as our reader would refuse the whole text for it. */
export function consistentFacts(facts: Facts, note: AddNote): Facts {
  const { choices } = facts;
  const isOfType = (choice: string) => !!facts.type && readNumber(choice, facts.type) !== undefined;
  const type = !choices || choices.every(isOfType) ? facts.type : undefined;
  const range = type && !choices ? facts.range : undefined;
  const [min, max] = range?.split("..").map((end) => end ? Number(end) : undefined) ?? [];
  const defaults = facts.repeats ? facts.default?.split(/,? /) : facts.default === undefined ? [] : [facts.default];
  const isAllowed = (defaults ?? []).every((word) => allows({ placeholder: "value", choices, type, min, max }, word));
  if (!isAllowed) note(`dropped the default "${facts.default}", which is not among the values that it allows`);
  return { ...facts, type, range, default: isAllowed && defaults?.join(" ") || undefined };
}

export function tagsOf({ type, range, choices, env, default: fallback }: Facts): string[] {
  // A comma lets a lone choice hold a space.
  const listed = choices?.some((choice) => choice.includes(" "))
    ? `${choices.join(", ")}${choices[1] ? "" : ","}`
    : choices?.join(" ");
  return Object.entries({ type, range, choices: listed, env, default: fallback })
    .flatMap(([name, value]) => value ? [`[${name}: ${value}]`] : []);
}
