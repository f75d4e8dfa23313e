import type { Element } from "../usage/grammar.ts";
import { listAlternatives, quote, show } from "../usage/quote.ts";
import { readBoolean, splitAtSpaces } from "../usage/words.ts";
import { type Fault, fault } from "./fault.ts";
import { suggest } from "./suggest.ts";
import type { Given } from "./words.ts";

/** The value of one element. A list holds `true` where an optional value was left out. */
export type ElementValue = undefined | boolean | number | string | (string | true)[];

/** Looks up an environment variable. */
export type Lookup = (name: string) => string | undefined;

/** What the command line gave to each element that it used. */
export type Bindings = ReadonlyMap<Element, Given>;

/** An empty variable is unset. */
export function variableOf(element: Element, lookup: Lookup): string | undefined {
  return element.env && lookup(element.env) || undefined;
}

/** Names an element as the user would know it: by the spelling typed, or by the variable that supplied it. */
export function sourceOf(element: Element, bindings: Bindings, lookup: Lookup): string {
  const given = bindings.get(element);
  const origin = !given && variableOf(element, lookup) ? ` (from ${element.env})` : "";
  return show((given?.spelling ?? element.name) + origin);
}

/** The value of each element: from the command line, else from its variable, else from its default. */
export function resolveValues(
  elements: readonly Element[],
  bindings: Bindings,
  lookup: Lookup,
  isRuledOut: (option: Element) => boolean,
): ElementValue[] | Fault {
  const resolved: ElementValue[] = [];
  for (const element of elements) {
    const { placeholder, repeatable, choices } = element;
    const given = bindings.get(element)?.values;
    let variable = given ? undefined : variableOf(element, lookup);
    // In `[--json | --yaml]`, a typed `--yaml` wins over the variable of `--json`.
    if (variable && element.kind === "option" && isRuledOut(element)) variable = undefined;
    const written = given ? undefined : variable ?? element.default;
    const refuse = (code: Fault["code"], word: string, allowed: string[]) => {
      const message = `${sourceOf(element, bindings, lookup)} must be ${listAlternatives(allowed)}, not ${quote(word)}`;
      return fault(code, message, word, suggest(word, allowed));
    };

    if (placeholder) {
      const values = given ?? (written === undefined ? [] : repeatable ? splitAtSpaces(written) : [written]);
      const wrong = choices && values.find((value) => typeof value === "string" && !choices.includes(value));
      if (typeof wrong === "string") return refuse("invalid-choice", wrong, choices!);
      resolved.push(repeatable ? values as (string | true)[] : values[0]);
    } else {
      const isOn = written === undefined ? given && !!given[0] : readBoolean(written);
      if (written !== undefined && isOn === undefined) return refuse("invalid-variable", written, ["true", "false"]);
      resolved.push(repeatable ? given?.length ?? Number(!!isOn) : element.negatable ? isOn : !!isOn);
    }
  }
  return resolved;
}
