// All that can be known of one text before anything is typed.
import { flatNames } from "../../parser/flat_names.ts";
import { mustExist } from "../../usage/allowed.ts";
import type { Grammar } from "../../usage/grammar.ts";
import { UsageSyntaxError } from "../../usage/syntax_error.ts";
import { describeFaultyCommand, readNamedText } from "./faulty_text.ts";
import { groupNameOf, hasCommandSlot, optionsOfGroup } from "./group.ts";
import { namesOf, openingsOf, runnableLines } from "./openings.ts";
import type { ParsedUsage } from "./parsed_usage.ts";

/** It is plain data. For a group, its `grammar` has only the options. */
export interface PreparedText extends Pick<ParsedUsage, "grammar" | "keys" | "needsChecks"> {
  isGroup: boolean;
  /** The command words that each of its runnable lines can start with: `"mine set"`, `"mine remove"`. */
  openings: string[];
  /** What help lists it as. */
  names: string[];
}

/** `index` is the command's place among the router's, unless it was loaded lazily. */
export function prepareCommand(text: string, hasHandler: boolean, index?: number): PreparedText {
  return prepareGrammar(readNamedText(text, () => describeFaultyCommand(text, index)), hasHandler);
}

/** With no handler, a text that ends in `<command>` is a group. */
export function prepareGrammar(grammar: Grammar, hasHandler: boolean): PreparedText {
  if (!hasHandler && hasCommandSlot(grammar)) {
    const names = [groupNameOf(grammar)];
    return { ...prepareElements(grammar), ...optionsOfGroup(grammar), isGroup: true, openings: names, names };
  }
  const openings: string[] = [];
  for (const { pattern } of runnableLines(grammar)) for (const opening of openingsOf(pattern)) openings.push(opening);
  return { ...prepareElements(grammar), isGroup: false, openings, names: namesOf(openings) };
}

/** The global options of a router or a plugin. */
export function prepareOptions(text: string, owner: string): ParsedUsage {
  // The usage line goes last, so that a fault's line number is that of the author's text.
  const grammar = readNamedText(`${text}\n\nusage: _ [options]`, () => `the options of ${owner}`);
  if (grammar.program === "_") return prepareElements(grammar);
  const { line, column } = grammar.lines[0]!;
  throw new UsageSyntaxError(`the options of ${owner} are descriptions only; remove their usage section`, line, column);
}

function prepareElements(grammar: Grammar): ParsedUsage {
  const needsChecks = grammar.elements.some((element) => element.secret || element.deprecated || mustExist(element));
  return { grammar, keys: flatNames(grammar.elements), needsChecks };
}
