// From a file's value to an option's. The router checks the result as it checks what is typed.
import type { ElementDescription, PluginValue } from "../../../lib/plugin.ts";
import { besideFile, isAbsolute, startsAtHome } from "../../text/paths.ts";
import { quote } from "../../text/quote.ts";
import { isNumeric, isPath } from "../../usage/allowed.ts";
import { splitItems } from "../../usage/items.ts";
import { readBoolean } from "../../usage/strings.ts";
import { isSurelyMangledPath, MANGLED_PATH_ADVICE } from "./mangled_path.ts";
import type { Numeral, Table, Value } from "./tree.ts";

type Converted<Given> = { value: Given; problem?: string };

/** `file` is the path of the file that has the value. */
export function convert(value: Value, option: ElementDescription, file: string): Converted<PluginValue["value"]> {
  const converted = convertWhole(value, option);
  if (!isPath(option) || converted.problem || typeof converted.value === "boolean") return converted;
  // A path means the same from whichever folder the tool is started in.
  const resolve = (path: string) =>
    !path || path === "-" || startsAtHome(path) || isAbsolute(path) ? path : besideFile(file, path);
  if (typeof converted.value === "object") return { value: converted.value.map(resolve) };
  return { value: option.separator ? splitItems(option, [converted.value]).map(resolve) : resolve(converted.value) };
}

/** For an optional value, `true` gives the option bare and `false` leaves it out, unless that is one of its choices. */
function isTurnedOffByFalse({ optionalValue, choices }: ElementDescription): boolean {
  return optionalValue && !choices?.includes("false");
}

function convertWhole(value: Value, option: ElementDescription): Converted<string | boolean | string[]> {
  if (value === false && isTurnedOffByFalse(option)) return { value };
  if (value instanceof Map && option.format === "key=value") return convertTable(value, option);
  if (option.wordCount) return convertTuples(value, option);
  if (!Array.isArray(value)) return convertOne(value, option);
  return option.placeholder && option.repeatable ? convertList(value, option) : refused("takes one value, not a list");
}

function convertList(values: readonly Value[], option: ElementDescription): Converted<string | string[]> {
  const items = values.map((item) => convertOne(item, { ...option, optionalValue: false }));
  const faulty = items.find(({ problem }) => problem);
  return faulty ? refused(faulty.problem!) : { value: items.map((item) => `${item.value}`) };
}

/** One tuple is `[1, 2]`. An option that may repeat also takes `[[1, 2], [3, 4]]`. */
function convertTuples(value: Value, option: ElementDescription): Converted<string | string[]> {
  const { wordCount, repeatable } = option;
  const tuples = repeatable && Array.isArray(value) && value.every((each) => Array.isArray(each)) ? value : [value];
  if (tuples.every((tuple) => Array.isArray(tuple) && tuple.length === wordCount)) {
    return convertList(tuples.flat(), option);
  }
  return refused(`takes a list of ${wordCount} values${repeatable ? ", or a list of such lists" : ""}`);
}

function convertTable(table: Table, option: ElementDescription): Converted<string | string[]> {
  const pairs: string[] = [];
  for (const [key, value] of table) {
    if (value === null) continue;
    if (!key || key.includes("=")) return refused('has a key that is empty or holds "="');
    const item: Converted<string | boolean> = typeof value === "boolean" ? { value } : convertOne(value, option);
    if (item.problem) return refused(`${item.problem}${option.secret ? "" : ` (at ${quote(key)})`}`);
    pairs.push(`${key}=${item.value}`);
  }
  return { value: pairs };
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
  const { placeholder, optionalValue, choices } = option;
  if (!placeholder || optionalValue && value) return { value };
  // The error for a bad number or choice has better advice.
  if (isNumeric(option) || choices) return { value: `${value}` };
  return refused("takes text, not true or false; put it in quotes");
}

function convertNumber({ number, written }: Numeral, { placeholder, type }: ElementDescription): Converted<string> {
  const hasLostDigits = Math.abs(number) > Number.MAX_SAFE_INTEGER;
  if (type || !placeholder) return { value: hasLostDigits && written || `${number}` };
  return written === `${number}` ? { value: written } : refused("would change if read as a number; put it in quotes");
}

function refused(problem: string): Converted<string> {
  return { value: "", problem };
}
