import type { Element } from "../usage/grammar.ts";
import { listAlternatives, quote, show } from "../usage/quote.ts";
import { findStranger, readBoolean, splitAtSpaces } from "../usage/words.ts";
import { type Fault, fault } from "./fault.ts";
import { suggest } from "./suggest.ts";
import type { Given } from "./words.ts";

/** The value of one element. A list holds `true` where an optional value was left out. */
export type ElementValue = undefined | boolean | number | string | (string | true)[];

/** Looks up an environment variable. */
export type Lookup = (name: string) => string | undefined;

/** Environment variables: a record, or a function that looks one up. */
export type Environment = Readonly<Record<string, string | undefined>> | ((name: string) => string | undefined);

export function lookupIn(env: Environment = {}): Lookup {
  return (name) => {
    const value = typeof env === "function" ? env(name) : env[name];
    // A record inherits `constructor` and its like.
    return typeof value === "string" ? value : undefined;
  };
}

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
    let variable = !given && element.env ? variableOf(element, lookup) : undefined;
    // In `[--json | --yaml]`, a typed `--yaml` wins over the variable of `--json`.
    if (variable && element.kind === "option" && isRuledOut(element)) variable = undefined;
    const written = given ? undefined : variable ?? element.default;

    if (placeholder) {
      const values = given ?? (written === undefined ? [] : repeatable ? splitAtSpaces(written) : [written]);
      const wrong = choices && findStranger(values, choices);
      if (wrong !== undefined) return valueFault(element, wrong, bindings, lookup);
      resolved.push(repeatable ? values as (string | true)[] : values[0]);
    } else {
      const isOn = written === undefined ? given && !!given[0] : readBoolean(written);
      if (written !== undefined && isOn === undefined) return valueFault(element, written, bindings, lookup);
      resolved.push(repeatable ? given?.length ?? (isOn ? 1 : 0) : element.negatable ? isOn : !!isOn);
    }
  }
  return resolved;
}

function valueFault(element: Element, word: string, bindings: Bindings, lookup: Lookup): Fault {
  const allowed = element.choices ?? ["true", "false"];
  const message = `${sourceOf(element, bindings, lookup)} must be ${listAlternatives(allowed)}, not ${quote(word)}`;
  return fault(element.choices ? "invalid-choice" : "invalid-variable", message, word, suggest(word, allowed));
}
