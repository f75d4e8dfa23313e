// Which `--json` is about output. Data handlers, completion and `mcp` must agree on that.
import type { Element } from "./grammar.ts";

type Declaration = Pick<Element, "name" | "placeholder" | "optionalValue">;

/** `--json`, `--json[=<x>]` and `--json=<fields>` ask for JSON. `--json=<body>` gives the command its input. */
export function isJsonSwitch(option: Declaration): boolean {
  return option.name === "--json" && (!option.placeholder || !!option.optionalValue || namesFields(option));
}

export function namesFields({ placeholder = "" }: Declaration): boolean {
  return placeholder.toLowerCase().includes("field");
}
