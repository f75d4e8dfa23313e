// What a file holds, whatever its format.

/** A number, with its text, which tells `1.10` from `1.1`. */
export interface Numeral {
  number: number;
  written?: string;
}

/** A map, so that `__proto__` is a key like any other. */
export type Table = Map<string, Value>;

export type Value = string | boolean | null | Numeral | Date | Value[] | Table;

export const NO_BREAK_SPACE = "\u00a0";

export const MOST_BYTES = 2 ** 20;
export const MOST_LEVELS = 32;

export const TOO_LARGE = `is larger than ${MOST_BYTES / 2 ** 20} MiB`;
export const TOO_DEEP = `is nested more than ${MOST_LEVELS} levels deep`;

/**
 * What a table has for a key. `server.port` may be written as one key, or as `port` in the table `server`, so there can
 * be several values. `null` counts as none.
 */
export function valuesAt(table: Table, key: string): NonNullable<Value>[] {
  const value = table.get(key) ?? undefined;
  const values = value === undefined ? [] : [value];
  for (let dot = key.indexOf("."); dot >= 0; dot = key.indexOf(".", dot + 1)) {
    const below = table.get(key.slice(0, dot));
    if (below instanceof Map) values.push(...valuesAt(below, key.slice(dot + 1)));
  }
  return values;
}

/**
 * What is left of a shared file's `key` below one member of a table: `ship` for `tool.ship` below `tool`. An empty key
 * stands for all that is there. Gives nothing for a member that belongs to other tools.
 */
export function keyBelow(key: string, member: string): string | undefined {
  if (!key || key === member) return "";
  return key.startsWith(`${member}.`) ? key.slice(member.length + 1) : undefined;
}
