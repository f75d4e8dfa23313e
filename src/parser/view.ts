/** Turns the values of a match into a plain object. */
export type View = (values: readonly unknown[]) => Record<string, unknown>;

/** A view with the given keys, in which an absent value is `absent`. */
export function createView(keys: readonly string[], absent?: null): View {
  const bare: Record<string, unknown> = { __proto__: null };
  for (const key of keys) bare[key] = absent;
  // A copy of this owns every key, so assigning to `__proto__` sets a value and not the prototype.
  const blank = { ...bare };
  return (values) => {
    const view = { ...blank };
    // Counted by hand, as this runs at every parse.
    for (let index = 0; index < values.length; index++) {
      const value = values[index];
      if (value !== undefined) view[keys[index]!] = Array.isArray(value) ? value.slice() : value;
    }
    return view;
  };
}
