// Puts a mismatch into words.
import { escapeControls, MASK, quote, show } from "../text/quote.ts";
import { didYouMean, suggest } from "../text/suggest.ts";
import { describeAllowed } from "../usage/describe_allowed.ts";
import type { Element, UsageLine } from "../usage/grammar.ts";
import { splitPair } from "../usage/items.ts";
import { occurrences } from "../usage/occurrences.ts";
import type { Argv, BadWord, Spellings } from "./argv.ts";
import { diagnose, type Diagnosis } from "./diagnose.ts";
import { type Fault, fault, type InputErrorCode } from "./fault.ts";
import { withinBudget } from "./input.ts";
import { labelOf, labelOfFallback } from "./label.ts";
import type { Mismatch } from "./match.ts";
import type { Clash } from "./sources/pick_values.ts";
import type { BadValue } from "./values.ts";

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
  if (argv.badWord) {
    const found = badWordFault(argv.badWord);
    const mayBeSecret = found.code === "unknown-option" && !found.suggestions.length &&
      hasSecretArgument(diagnosis.lines);
    const masked = fault(found.code, `unknown option ${MASK}; put -- before an argument that starts with a dash`);
    return { ...diagnosis, fault: mayBeSecret ? masked : found, missing: undefined };
  }
  const vague = gaveUp
    ? fault("too-complex", "the command line can be read in too many ways to try them all")
    : fault("no-match", "the arguments do not fit together as any usage line has them");
  const found = diagnosis.fault ?? vague;
  return {
    ...diagnosis,
    fault: mayHoldSecret(diagnosis.lines, argv) ? withoutWords(found, argv, grammar.elements) : found,
  };
}

/** Without a match, any positional word may be a secret, or the rest of a secret that had a space in it. */
function mayHoldSecret(lines: readonly UsageLine[], { options }: Argv): boolean {
  return [...options.keys()].some(({ secret }) => secret) || hasSecretArgument(lines);
}

function hasSecretArgument(lines: readonly UsageLine[]): boolean {
  return lines.some(({ pattern }) => occurrences(pattern, ({ kind, secret }) => !!secret && kind === "argument").size);
}

/** Masks the positional words in a message, apart from command words and a word that is plainly a typo for one. */
export function withoutWords(found: Fault, { positionals }: Argv, elements: readonly Element[]): Fault {
  if (found.suggestions.length && found.word !== undefined) return found;
  const isPrivate = (word: string | null | undefined): word is string =>
    typeof word === "string" && !elements.some(({ name }) => name === word);
  const message = positionals.filter(isPrivate).reduce((text, word) => text.replace(quote(word), MASK), found.message);
  return { ...found, message, word: positionals.includes(found.word!) ? undefined : found.word };
}

export function badWordFault(bad: BadWord): Fault {
  if (bad.code === "too-many-words") return fault(bad.code, "the command line has over 1,000,000 words");
  const { code, word } = bad;
  switch (code) {
    case "missing-value":
      if (bad.wordCount! > 1) return fault(code, `${show(word)} needs ${bad.wordCount} values`, word);
      return fault(
        code,
        `${show(word)} needs a value${bad.next ? `; if that is ${show(bad.next)}, join them with =` : ""}`,
        word,
      );
    case "unexpected-value":
      return fault(code, `${show(word)} does not take a value${bad.isFlag ? ", other than true or false" : ""}`, word);
    case "ambiguous-option":
      return fault(code, `${show(word)} is ambiguous: ${bad.fits.map(show).join(", ")}`, word, bad.fits);
    case "unknown-option": {
      // A sentence such as "- buy milk" was meant as an argument.
      if (/^-\s$/.test(word)) return fault(code, 'an argument that starts with "-" must come after --', word);
      const visible = [...bad.spellings].flatMap(([spelling, { hidden }]) => hidden ? [] : spelling);
      const suggestions = suggest(bad.within, [...visible, ...bad.requests]);
      const place = bad.within === word || hasSecret(bad.within, bad.spellings) ? "" : ` in ${show(bad.within)}`;
      return fault(code, `unknown option ${show(word)}${place}${didYouMean(suggestions)}`, word, suggestions);
    }
  }
}

/** Whether a stack of short options may end in a secret's value. */
function hasSecret(stack: string, spellings: Spellings): boolean {
  return [...spellings].some(([spelling, { secret }]) => secret && stack.includes(spelling.replace(/^--?/, "")));
}

export function badValueFault({ element, word, origins, isMiscounted }: BadValue): Fault {
  const { choices, placeholder, secret, wordCount, repeatable } = element;
  const { kind, problem } = origins.fallbacks.get(element) ?? {};
  const label = labelOf(element, origins);
  const ofSource = kind === "env" ? "invalid-variable" : "invalid-config";
  if (problem) return fault(ofSource, `${label} ${escapeControls(problem)}`);

  const ofCount = kind ? ofSource : "missing-value";
  const code = isMiscounted ? ofCount : codeForItem(element, word) ?? ofSource;
  const allowed = isMiscounted
    ? `${repeatable ? "groups of " : ""}${wordCount} values`
    : describeAllowed(element, word);
  const message = `${label} must be ${allowed}`;
  if (secret) return fault(code, message);
  return fault(
    code,
    `${message}, not ${quote(word)}`,
    word,
    suggest(word, placeholder ? choices ?? [] : ["true", "false"]),
  );
}

/** The code for an item that an element's tags refuse. A flag has no such tags. */
function codeForItem({ choices, type, format }: Element, item: string): InputErrorCode | undefined {
  if (format === "key=value" && !splitPair(item)) return "invalid-format";
  return choices ? "invalid-choice" : type ? "invalid-number" : format && "invalid-format";
}

function clashFault({ rivals }: Clash): Fault {
  const [first, second] = rivals.map(labelOfFallback);
  return fault("conflicting-option", `${first} cannot be used with ${second}`, rivals[0][0].name);
}
