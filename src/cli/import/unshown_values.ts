// Some helps write no placeholder for an option that takes a value. Its prose and the examples may still give it away.
import { affirm } from "../../usage/negation.ts";
import type { AddNote, Facts, OptionValue } from "./model.ts";
import { placeholderFor } from "./names.ts";

/** What the help as a whole says about the values of its options. */
export interface ValueClues {
  /** It writes a placeholder or a type for a good part of its options, so one that has neither is likely a flag. */
  showsValues: boolean;
  /** The spellings that it types with a value somewhere, as in `--watch=forever` or `--port 80`, and how. */
  examples: ReadonlyMap<string, string>;
}

const NAMES_VALUE =
  /^((the|an?|custom|optional|output|input|base|default|maximum|max|minimum|min|absolute|relative|additional) )*(path|director(y|ies)|folder|file ?(name|path)|file(?=\.?$)|name|number|port|address|host(name)?|url|list|glob|pattern|comma|location|timeout|username|password|token)s?\b|^(specify(?! whether)|which|how (many|long|much)|where)\b/i;
const NAME_OF_VALUE =
  /(^--|-)(dir|directory|file|path|url|name|port|host|config|pattern|timeout|level|format|ext|prefix|size|type)$/i;
const OPENS_WITH_VERB = /^(do|don't|disable|enable|show|print|list|display|skip|allow|use|open|generate|create)\b/i;

/** What pflag, Go's flag, clap, bpaf, kubectl, oclif, Bun and GNU print. They all show each value. */
const LIBRARY_SIGNS = [
  /--help\s+(help for \S+|Prints? help( information| \(see .*\))?|display this help and exit)$/m,
  /^(-\w, )?--?[\w-]+ (strings?|stringArray|int|duration) {2}/m,
  /^(-\w, )?--[\w-]+(=(false|true):|=<val(ue)?>|\[=false\]) {2}/m,
];

export function isByLibrary(descriptions: string): boolean {
  return LIBRARY_SIGNS.some((sign) => sign.test(descriptions));
}

export function valueExamples(help: string): Map<string, string> {
  const found = help.matchAll(
    /(?<![\w-])(--[a-z][\w-]*)(?:=(?!["']?(?:true|false)\b)["'\w./][^\s,`)]*| (?:\d+|"[^"\s]+")(?=\s|$))/gi,
  );
  return new Map([...found].map(([example, spelling]) => [spelling!, example.replace(/^([^"]*)"$/, "$1")]));
}

/** The value of an option whose description shows none, if it seems to have one. */
export function unshownValue(
  name: string,
  facts: Facts,
  prose: string,
  { showsValues, examples }: ValueClues,
  note: AddNote,
): OptionValue | undefined {
  const value = { placeholder: placeholderFor(name.toLowerCase()) };
  const example = examples.get(name);
  if (affirm(name) && !example?.includes("=") || name === "--help" || name === "--version") return undefined;
  const text = prose.trim();
  const isBoolean = /^(true|false|on|off|yes|no|disabled|enabled|)$/i.test(facts.default ?? "");
  const soundsValued = NAMES_VALUE.test(text) && !/^list (?!of)/i.test(text) ||
    NAME_OF_VALUE.test(name.replace(/[A-Z]/g, "-$&")) && !OPENS_WITH_VERB.test(text);
  if (showsValues && example?.includes("=")) {
    note(`gave it a value that may be left out, as the help also writes ${example}`);
    return { ...value, optional: "attached" };
  }
  const reason = facts.choices
    ? "it has choices"
    : showsValues
    ? undefined
    : !isBoolean
    ? `its default is "${facts.default}"`
    : example
    ? `the help writes ${example}`
    : soundsValued && !facts.default && "its name or its prose sounds like one";
  if (reason) note(`shows no value, but was given one, as ${reason}`);
  else if (showsValues && (!isBoolean || soundsValued)) {
    note("shows no value, so it is a flag, though its name or its prose sounds as if it took one");
  }
  return reason ? value : undefined;
}
