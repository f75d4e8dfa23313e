import type { Element } from "../../usage/grammar.ts";
import { camelCase, flatNames, prefixedName, uniqueNames } from "../flat_names.ts";

/** The ways to name the values of a match. */
export type Naming = "flat" | "prefixed" | "nested";

/** A key, inside a group if names are nested. */
export type KeyPath = readonly [key: string] | readonly [group: string, key: string];

export const GROUPS = { command: "commands", option: "options", argument: "positional" } as const;

/** Where each element's value goes. */
export function keyPaths(elements: readonly Pick<Element, "kind" | "name">[], naming: Naming): KeyPath[] {
  if (naming !== "nested") {
    return (naming === "flat" ? flatNames(elements) : uniqueNames(elements, [prefixedName])).map((key) => [key]);
  }
  const paths = new Map<object, KeyPath>();
  for (const [kind, group] of Object.entries(GROUPS)) {
    const members = elements.filter((element) => element.kind === kind);
    uniqueNames(members, [camelCase]).forEach((key, index) => paths.set(members[index]!, [group, key]));
  }
  return elements.map((element) => paths.get(element)!);
}

/** Puts each value at its path. With nested names, a group is there even if it is empty. */
export function arrange(
  naming: Naming,
  paths: readonly KeyPath[],
  values: readonly unknown[],
): Record<string, unknown> {
  const under = (group?: string) =>
    Object.fromEntries(
      paths.flatMap((path, index) => !group || path[0] === group ? [[path.at(-1), values[index]]] : []),
    );
  return naming === "nested"
    ? Object.fromEntries(Object.values(GROUPS).map((group) => [group, under(group)]))
    : under();
}
