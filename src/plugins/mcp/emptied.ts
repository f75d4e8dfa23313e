// No words say "an empty list" or "no value", so a call gives those to the router as a plugin's values.
import type { ElementDescription, PluginCall, PluginValue } from "../../../lib/plugin.ts";
import { areOne } from "./lines.ts";
import type { Input } from "./tool.ts";

/** Values that keep every variable and file away from these inputs, and from the options that are shared with them. */
export function valuesForEmptied(inputs: readonly Input[], call: PluginCall): PluginValue[] {
  return inputs.flatMap((input) => elementsOf(input, call)).map((element) => ({
    element,
    value: [],
    from: "the call",
    isExplicit: true,
  }));
}

function elementsOf({ element, scope }: Input, { elements, inherited }: PluginCall): ElementDescription[] {
  if (element.kind !== "option") return elements.filter(({ name }) => name === element.name);
  // An input is the innermost of the options that are one.
  const own = elements.filter((each) => scope ? areOne(each, element) : each.name === element.name);
  return [...own, ...inherited.filter((each) => areOne(element, each))];
}
