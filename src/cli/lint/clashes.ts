import { camelCase, flatNames } from "../../parser/flat_names.ts";
import type { Element, Grammar } from "../../usage/grammar.ts";
import { type Finding, note } from "./finding.ts";

/** One note for each name that several elements would have. */
export function clashingNames({ elements }: Grammar): Finding[] {
  const keys = flatNames(elements);
  const clashes = new Map<string, { element: Element; key: string }[]>();
  elements.forEach((element, index) => {
    const natural = camelCase(element);
    const key = keys[index]!;
    if (natural && natural !== key) clashes.set(natural, [...clashes.get(natural) ?? [], { element, key }]);
  });
  return [...clashes].map(([natural, rivals]) => {
    const uses = rivals.map(({ element, key }) => `"${key}" for ${element.name}`).join(" and ");
    return note("name-clash", rivals[0]!.element, `the name "${natural}" clashes, so in args use ${uses}`);
  });
}
