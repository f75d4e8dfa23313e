// Some helps write no placeholder for an option that takes a value. Its prose and the examples may still give it away.
import { affirm } from "../../usage/negation.ts";
import type { Entry } from "./entries.ts";
import { guessValue } from "./guess_value.ts";
import { type AddNote, type Facts, isHelpOrVersion, type OptionValue } from "./model.ts";
import { placeholderFor } from "./names.ts";

/** What the help as a whole says about the values of its options. */
export interface ValueClues {
  /** It writes a placeholder or a type for a good part of its options, so one that has neither is likely a flag. */
  showsValues: boolean;
  /** A library printed it that shows every value, so an option with no placeholder is surely a flag. */
  showsEachValue: boolean;
  /** The spellings that it types with a value somewhere, as in `--watch=forever` or `--port 80`, and how. */
  examples: ReadonlyMap<string, string>;
}

/** What pflag, Go's flag, clap, bpaf, kubectl, oclif, Bun and GNU print. They all show each value. */
const LIBRARY_SIGNS = [
  /--help\s+(help for \S+|Prints? help( information| \(see .*\))?|display this help and exit)$/m,
  /^(-\w, )?--?[\w-]+ (strings?|stringArray|int|duration) {2}/m,
  /^(-\w, )?--[\w-]+(=(false|true):|=<val(ue)?>|\[=false\]) {2}/m,
];

export function isByLibrary(entries: readonly Entry[]): boolean {
  const text = textOf(entries);
  return entries.some(({ isListed }) => isListed) || LIBRARY_SIGNS.some((sign) => sign.test(text));
}

function textOf(entries: readonly Entry[]): string {
  return entries.map(({ head, prose }) => `${head}  ${prose.join("\n")}`).join("\n");
}

export function valueExamples(entries: readonly Entry[]): Map<string, string> {
  const found = textOf(entries).matchAll(
    /(?<![\w-])(--[a-z][\w-]*)(?:=(?!["']?(?:true|false)\b)["'\w./][^\s,`)]*| (?:\d+|"[^"\s]+")(?=\s|$))/gi,
  );
  return new Map([...found].map(([example, spelling]) => [spelling!, example.replace(/^([^"]*)"$/, "$1")]));
}

/** The value of an option whose description shows none, if it seems to have one. */
export function unshownValue(
  name: string,
  facts: Facts,
  prose: string,
  { showsValues, showsEachValue, examples }: ValueClues,
  note: AddNote,
): OptionValue | undefined {
  const value = { placeholder: placeholderFor(name.toLowerCase()) };
  const example = examples.get(name);
  if (affirm(name) && !example?.includes("=") || isHelpOrVersion(name)) return undefined;
  const isBoolean = /^(true|false|on|off|yes|no|disabled|enabled)$/i.test(facts.default ?? "");
  const guess = showsEachValue || isBoolean ? "flag" : guessValue(name, prose);
  if (showsValues && example?.includes("=")) {
    note(`gave it a value that may be left out, as the help also writes ${example}`);
    return { ...value, optional: guess === "flag" ? "attached" : "following" };
  }
  const hasDefault = !!facts.default && !isBoolean;
  const reason = facts.choices
    ? "it has choices"
    : hasDefault && (!showsValues || guess !== "flag")
    ? `its default is "${facts.default}"`
    : example && !showsValues && `the help writes ${example}`;
  if (reason) {
    note(`shows no value, but was given one, as ${reason}`);
    return value;
  }
  if (hasDefault) note("shows no value, so it is a flag, though it has a default as if it took one");
  if (guess === "value" && !showsValues) {
    note("shows no value, but was given one, as its name or its prose sounds like one");
    return value;
  }
  // Where most values are shown, only a plain sign outweighs the missing placeholder.
  if (guess === "flag" || guess === "either" && showsValues) return undefined;
  note("shows no value, but may take one, so its value may be left out; make it a flag, or require the value");
  return { ...value, optional: "following" };
}
