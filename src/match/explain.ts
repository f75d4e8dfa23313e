// Puts a mismatch into words.
import type { Element } from "../usage/grammar.ts";
import { listAlternatives, quote, show } from "../usage/quote.ts";
import type { BadWord } from "./argv.ts";
import { diagnose, type Diagnosis } from "./diagnose.ts";
import { type Fault, fault } from "./fault.ts";
import { withinBudget } from "./input.ts";
import type { Mismatch } from "./match.ts";
import type { Clash } from "./pick_supplied.ts";
import { didYouMean, suggest } from "./suggest.ts";
import type { BadValue, Origins } from "./values.ts";

export interface Explanation extends Diagnosis {
  fault: Fault;
}

const NOT_CLOSE = { commands: 0, isSlip: false, penalty: 0 };

export function explain({ grammar, argv, lookup, gaveUp, fit, problem }: Mismatch): Explanation {
  if (problem) {
    const fault = "rivals" in problem ? clashFault(problem) : badValueFault(problem);
    return { fault, lines: [fit!.line], closeness: NOT_CLOSE };
  }
  const diagnosis = withinBudget(argv, lookup, (input) => diagnose(grammar, input)) ??
    { lines: grammar.lines, closeness: NOT_CLOSE };
  if (argv.badWord) return { ...diagnosis, fault: badWordFault(argv.badWord), missing: undefined };
  const vague = gaveUp
    ? fault("too-complex", "the command line can be read in too many ways to try them all")
    : fault("no-match", "the arguments do not fit together as any usage line has them");
  return { ...diagnosis, fault: diagnosis.fault ?? vague };
}

export function badWordFault(bad: BadWord): Fault {
  if (bad.code === "too-many-words") return fault(bad.code, "the command line has over 1,000,000 words");
  const { code, word } = bad;
  switch (code) {
    case "missing-value":
      return fault(code, `${show(word)} needs a value`, word);
    case "unexpected-value":
      return fault(code, `${show(word)} does not take a value`, word);
    case "ambiguous-option":
      return fault(code, `${show(word)} is ambiguous: ${bad.fits.map(show).join(", ")}`, word, bad.fits);
    case "unknown-option": {
      const suggestions = suggest(bad.within, [...bad.spellings.keys(), ...bad.requests]);
      const place = bad.within === word ? "" : ` in ${show(bad.within)}`;
      return fault(code, `unknown option ${show(word)}${place}${didYouMean(suggestions)}`, word, suggestions);
    }
  }
}

/** Names an element as the user would know it: by the spelling typed, or with what supplied it. */
export function labelOf(element: Element, { typed, supplied }: Origins): string {
  const from = supplied.get(element)?.from;
  return show(typed.get(element)?.spelling ?? element.name) + (from ? ` (from ${show(from)})` : "");
}

export function badValueFault({ element, word, origins }: BadValue): Fault {
  const allowed = element.choices ?? ["true", "false"];
  const message = `${labelOf(element, origins)} must be ${listAlternatives(allowed)}, not ${quote(word)}`;
  return fault(element.choices ? "invalid-choice" : "invalid-variable", message, word, suggest(word, allowed));
}

function clashFault({ rivals }: Clash): Fault {
  const origins = { typed: new Map(), supplied: new Map(rivals) };
  const [first, second] = rivals.map(([element]) => labelOf(element, origins));
  return fault("conflicting-option", `${first} cannot be used with ${second}`, rivals[0][0].name);
}
