// From a file's value to an option's. The router checks the result as it checks what is typed.
import type { ElementDescription, PluginValue } from "../../../lib/plugin.ts";
import { readBoolean } from "../../usage/strings.ts";
import { isSurelyMangledPath, MANGLED_PATH_ADVICE } from "./mangled_path.ts";
import type { Numeral, Value } from "./tree.ts";

type Converted<Given> = { value: Given; problem?: string };

export function convert(value: Value, option: ElementDescription): Converted<PluginValue["value"]> {
  if (!Array.isArray(value)) return convertOne(value, option);
  if (!option.placeholder || !option.repeatable) return refused("takes one value, not a list");
  const items = value.map((item) => convertOne(item, { ...option, optionalValue: false }));
  return items.find(({ problem }) => problem) ?? { value: items.map((item) => `${item.value}`) };
}

/** `no-color = true` means `color = false`. */
export function negated(converted: Converted<PluginValue["value"]>): Converted<PluginValue["value"]> {
  const isOn = readBoolean(`${converted.value}`);
  return isOn === undefined ? converted : { value: !isOn };
}

function convertOne(value: Value, option: ElementDescription): Converted<string | boolean> {
  if (typeof value === "string") return isSurelyMangledPath(value) ? refused(MANGLED_PATH_ADVICE) : { value };
  if (typeof value === "boolean") return convertBoolean(value, option);
  if (value === null) return refused("has an item with no value");
  if (value instanceof Map) return refused("takes a value, not a table");
  if (Array.isArray(value)) return refused("takes values, not lists in a list");
  if (value instanceof Date) return refused("is read as a date or a time; put it in quotes");
  return convertNumber(value, option);
}

function convertBoolean(value: boolean, option: ElementDescription): Converted<string | boolean> {
  const { placeholder, optionalValue, type, choices } = option;
  if (!placeholder || optionalValue && value) return { value };
  // A type or the choices have a better word to say on it.
  return type || choices ? { value: `${value}` } : refused("takes text, not true or false; put it in quotes");
}

function convertNumber({ number, written }: Numeral, { placeholder, type }: ElementDescription): Converted<string> {
  const hasLostDigits = Math.abs(number) > Number.MAX_SAFE_INTEGER;
  if (type || !placeholder) return { value: hasLostDigits && written || `${number}` };
  return written === `${number}` ? { value: written } : refused("would change if read as a number; put it in quotes");
}

function refused(problem: string): Converted<string> {
  return { value: "", problem };
}
