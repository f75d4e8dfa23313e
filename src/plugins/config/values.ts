// The values that the files have for the options of one call.
import type { ElementDescription, PluginCall, PluginValue } from "../../../lib/plugin.ts";
import { keysOfOption, negatedKeysOf } from "../../match/sources/file_keys.ts";
import { allows } from "../../usage/allowed.ts";
import { splitItems } from "../../usage/items.ts";
import { shapeOf } from "../../usage/shape.ts";
import { convert, negated } from "./convert.ts";
import type { Outline } from "./outline.ts";
import { fullKey, type Section } from "./sections.ts";
import { type Value, valuesAt } from "./tree.ts";

/** What one section has for one option. */
type Setting = Pick<PluginValue, "element" | "value" | "problem"> & { key: string };

/** `options` are those of the call that a file may fill. */
export async function settingsIn(
  file: string,
  section: Section,
  options: readonly ElementDescription[],
  call: PluginCall,
  outline: Outline,
): Promise<Setting[]> {
  // A table is no value if it is a command's section, or holds the nested form of `--server.port`.
  const isNoValue = async (key: string, value: Value) =>
    value instanceof Map && (
      options.some((option) => keysOfOption(option).some((each) => each.startsWith(`${key}.`))) ||
      await outline.hasCommand(call, section.depth, key)
    );

  const settings: Setting[] = [];
  for (const element of options) {
    const found: Setting[] = [];
    const negatedKeys = negatedKeysOf(element);
    for (const key of [...keysOfOption(element), ...negatedKeys]) {
      for (const value of valuesAt(section.table, key)) {
        if (await isNoValue(key, value)) continue;
        const converted = convert(value, element, file);
        found.push({
          element,
          key: fullKey(section, key),
          ...negatedKeys.includes(key) ? negated(converted) : converted,
        });
      }
    }
    const [first, second] = found;
    if (first) {
      settings.push(
        second
          ? { ...first, problem: second.key === first.key ? "is set twice" : `is set again as ${second.key}` }
          : first,
      );
    }
  }
  const isOwnSection = section.depth > 0 && section.depth === call.command.length;
  return settings.filter((setting) => !isMeantForAnother(setting, settings, isOwnSection ? call.elements : []));
}

/**
 * A global flag `--target` and a command's `--target=<t>` are two options with one key. In the command's own section
 * the key is the command's. Further out, it goes to whichever option can take the value.
 */
function isMeantForAnother(
  setting: Setting,
  all: readonly Setting[],
  preferred: readonly ElementDescription[],
): boolean {
  if (preferred.includes(setting.element)) return false;
  return all.some((other) =>
    other.key === setting.key && shapeOf(other.element) !== shapeOf(setting.element) &&
    (preferred.includes(other.element) || isAcceptable(other) && !isAcceptable(setting))
  );
}

function isAcceptable({ element, value, problem }: Setting): boolean {
  const isCount = !element.placeholder && element.repeatable && /^\d+$/.test(`${value}`);
  const items = typeof value === "string" ? splitItems(element, [value]) : [value].flat();
  const isLeftOut = element.optionalValue && value === false;
  return !problem && (isCount || isLeftOut || items.every((item) => item === true || allows(element, `${item}`)));
}
