import { camelCase, flatNames } from "../../parser/flat_names.ts";
import type { Element } from "../../usage/grammar.ts";
import { type Finding, note } from "./finding.ts";
import type { Reading } from "./reading.ts";
import { nameSpan } from "./spans.ts";

/** One note for each name that several elements would have. */
export function clashingNames({ grammar: { elements }, lines }: Reading): Finding[] {
  const keys = flatNames(elements);
  const clashes = new Map<string, { element: Element; key: string }[]>();
  elements.forEach((element, index) => {
    const natural = camelCase(element);
    const key = keys[index]!;
    if (natural && natural !== key) clashes.set(natural, [...clashes.get(natural) ?? [], { element, key }]);
  });
  return [...clashes].map(([natural, rivals]) => {
    const uses = rivals.map(({ element, key }) => `"${key}" for ${element.name}`).join(" and ");
    const at = nameSpan(lines, rivals[0]!.element);
    return note("name-clash", at, `the name "${natural}" clashes, so in args use ${uses}`);
  });
}
