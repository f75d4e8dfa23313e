import { keysOfWord } from "../../match/sources/file_keys.ts";
import type { Table } from "./tree.ts";

/** A table of a file that holds for a command. */
export interface Section {
  table: Table;
  /** The keys that lead to it, as written. There is one for each command word. */
  keys: string[];
}

/** The sections on the way to a command, the deepest first. */
export function sectionsFor(root: Table, command: readonly string[]): Section[] {
  const sections: Section[] = [{ table: root, keys: [] }];
  for (const { table, keys } of sections) {
    for (const key of keys.length < command.length ? keysOfWord(command[keys.length]!) : []) {
      const below = table.get(key);
      if (below instanceof Map) sections.push({ table: below, keys: [...keys, key] });
    }
  }
  return sections.sort((a, b) => b.keys.length - a.keys.length);
}

/** Whether a value has the shape of a section. YAML gives `null` for one whose keys are all commented out. */
export function mayBeSection(value: unknown): boolean {
  return value === null || value instanceof Map;
}

/** `deploy.max-age` */
export function fullKey({ keys }: Section, key: string): string {
  return [...keys, key].join(".");
}
