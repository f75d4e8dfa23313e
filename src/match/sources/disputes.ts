// One text must not take the fallback of a shared option that another text has ruled out.
import type { Element } from "../../usage/grammar.ts";
import { occurrences } from "../../usage/occurrences.ts";
import type { Fit } from "../greedy.ts";
import type { Origins } from "./origins.ts";
import type { SharedOptions } from "./shared.ts";

/**
 * The declarations that have picked a shared option's fallback, though another text has ruled it out as an alternative
 * that was not chosen. The texts must be matched again with the value withheld from these.
 */
export function disputedIn(matches: readonly (Origins & { fit?: Fit })[], shared: SharedOptions): Element[] {
  const isRuledOut = (option: Element) =>
    matches.some(({ fit, fallbacks }) => !fallbacks.has(option) && fit && occurrences(fit.line.pattern).has(option));
  return matches.flatMap(({ fallbacks }) => [...fallbacks.keys()]).filter((option) =>
    shared.get(option)?.some(isRuledOut)
  );
}
