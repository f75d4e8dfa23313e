import type { Element } from "../usage/grammar.ts";
import type { Argv, Given } from "./argv.ts";
import type { Fit } from "./greedy.ts";

/** What the command line gives each element: the options, and the positional words that a fit has placed. */
export function bind({ options }: Argv, { matchedElements, positionals }: Fit): Map<Element, Given> {
  const typed = new Map(options);
  let position = 0;
  for (const element of matchedElements) {
    if (element.kind === "option") continue;
    const word = positionals[position++]!;
    const value = element.placeholder ? word : true;
    const given = typed.get(element);
    if (given) given.values.push(value);
    else typed.set(element, { spelling: element.name, values: [value] });
  }
  return typed;
}
