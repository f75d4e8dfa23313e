import { escapeControls, listAlternatives } from "../text/quote.ts";
import type { Element } from "../usage/grammar.ts";
import { labelOf, labelOfFallback } from "./label.ts";
import type { Match } from "./match.ts";

/** One line for each deprecated element that was given a value, and for each fallback that had to be left out. */
export function warningsFor(match: Match): string[] {
  const warnings: string[] = [];
  for (const given of [match.typed, match.fallbacks]) {
    for (const element of given.keys()) if (element.deprecated) warnings.push(deprecationOf(element, match));
  }
  for (const { entry, missing } of match.incomplete ?? []) {
    const names = listAlternatives(missing.map(({ name }) => name));
    warnings.push(`${labelOfFallback(entry)} is ignored, as it needs ${names} too`);
  }
  return warnings;
}

function deprecationOf(element: Element, match: Match): string {
  const advice = element.deprecated === true ? "" : `; ${escapeControls(element.deprecated!)}`;
  return `${labelOf(element, match)} is deprecated${advice}`;
}
