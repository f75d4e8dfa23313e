import type { ElementDescription, PluginCall, PluginValue } from "../../../lib/plugin.ts";
import { fillableIn, keysOfOption } from "../../match/sources/file_keys.ts";
import { convert } from "./convert.ts";
import type { ConfigFile } from "./load.ts";
import type { Outline } from "./outline.ts";
import { fullKey, mayBeSection, type Section, sectionsFor } from "./sections.ts";

/** The best value for each option of a call: from the earliest file, and there from the deepest section. */
export async function valuesIn(
  files: readonly ConfigFile[],
  { command, elements, inherited }: PluginCall,
  excluded: readonly string[],
  outline: Outline,
): Promise<PluginValue[]> {
  const options = fillableIn([...elements, ...inherited], excluded);
  const places = files.flatMap(({ path, root }) => sectionsFor(root, command).map((section) => ({ path, section })));
  const values = new Map<ElementDescription, PluginValue>();
  for (const [rank, { path, section }] of places.entries()) {
    for (const element of options.filter((option) => !values.has(option))) {
      const [key, second] = await keysSet(section, element, command, outline);
      if (key === undefined) continue;
      const value = second === undefined
        ? convert(section.table.get(key)!, element)
        : { value: "", problem: `is set again as ${fullKey(section, second)}` };
      values.set(element, { element, from: path, key: fullKey(section, key), rank, ...value });
    }
  }
  return [...values.values()];
}

/** An option may have the name of a command, whose section is then no value for it. */
async function keysSet(
  { table, keys }: Section,
  option: ElementDescription,
  command: readonly string[],
  outline: Outline,
): Promise<string[]> {
  const found: string[] = [];
  for (const key of keysOfOption(option).filter((key) => table.has(key))) {
    const isSection = mayBeSection(table.get(key)) && await outline.hasCommand(command.slice(0, keys.length), key);
    if (!isSection) found.push(key);
  }
  return found;
}
