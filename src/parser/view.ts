import type { ElementValue } from "../match/values.ts";

/** Turns the values of a match into a plain object. */
export type View = (values: readonly ElementValue[]) => Record<string, unknown>;

/** A view with the given keys, in which an absent value is `absent`. */
export function createView(keys: readonly string[], absent?: null): View {
  // A copy of this owns every key, so assigning to `__proto__` sets a value and not the prototype.
  const blank = Object.fromEntries(keys.map((key) => [key, absent]));
  return (values) => {
    const view: Record<string, unknown> = { ...blank };
    values.forEach((value, index) => {
      if (value !== undefined) view[keys[index]!] = Array.isArray(value) ? [...value] : value;
    });
    return view;
  };
}
