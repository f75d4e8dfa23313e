// Holds a call's values to the shapes of its schema. Choices and ranges are the router's to check.
import { MOST_WORDS } from "../../match/argv.ts";
import { quote } from "../../text/quote.ts";
import { didYouMean, suggest } from "../../text/suggest.ts";
import { isAmount, numberIn } from "../../usage/allowed.ts";
import { wordsForItems } from "./items.ts";
import { propertiesOf } from "./names.ts";
import { type Input, type Property, Refusal, type Tool, type Uses } from "./tool.ts";

type Values = Readonly<Record<string, unknown>>;

/**
 * The inputs that a call gives. An empty list, and `false` for an optional value, have no uses. A default has one, or a
 * variable or a file would take its place. With `hasFiles`, a required option may be left out, for the router to look for.
 */
export function readGiven({ inputs }: Tool, values: Values, hasFiles: boolean): Map<Input, Uses> {
  const properties = propertiesOf(inputs);
  const keys = properties.map(({ key }) => key);
  const stray = Object.keys(values).find((key) => !keys.includes(key) && !inputs.some((input) => input.key === key));
  if (stray !== undefined) {
    const listed = properties.filter(({ input }) => !input.isUnlisted).map(({ key }) => key);
    throw new Refusal(`unknown input ${quote(stray)}${didYouMean(suggest(stray, listed))}`);
  }

  const given = new Map<Input, Uses>();
  for (const input of inputs) {
    const own = properties.filter((property) => property.input === input);
    const uses = readInput(input, own, values);
    const named = own.map(({ key }) => quote(key)).join(" or ");
    const { element: { wordCount = 1 }, most } = input;
    if (uses && uses.length > most * wordCount) throw new Refusal(`${named} takes at most ${most}`);
    const mayBeFilled = hasFiles && !uses && input.element.kind === "option";
    if (input.isRequired && !uses?.length && !mayBeFilled) throw new Refusal(`missing ${named}`);
    if (uses) given.set(input, uses);
  }
  return given;
}

/** Gives nothing if the call leaves the input out. */
function readInput(input: Input, [listed, bare]: Property[], values: Values): Uses | undefined {
  // Models often send `null` for what they leave out.
  const has = (key: string) => Object.hasOwn(values, key) && values[key] !== null && values[key] !== undefined;
  const [key, other] = [...new Set([listed!.key, input.key])].filter(has);
  if (other) throwBoth(key!, other);
  const uses = key === undefined ? undefined : usesOf({ ...input, key }, values[key]);

  if (!bare || !has(bare.key)) return uses;
  if (values[bare.key] === false) return uses ?? [];
  if (values[bare.key] !== true) throwWrongShape(bare, "a boolean");
  if (uses && !input.element.repeatable) throwBoth(key!, bare.key);
  return [...uses ?? [], true];
}

function usesOf(input: Input, value: unknown): Uses {
  const { kind, placeholder, repeatable, optionalValue, format, separator, wordCount } = input.element;
  if (!placeholder) {
    const count = countOf(input, value);
    return count || kind === "command" ? Array(count).fill(true) : [false];
  }
  if (wordCount) return tuplesOf(input, value).flat().map((each) => wordOf(input, each));
  const useOf = (each: unknown) => optionalValue && each === true || wordOf(input, each);
  const isMap = format === "key=value";
  if (!repeatable && !separator && !isMap) return optionalValue && value === false ? [] : [useOf(value)];
  const items = isMap ? pairsOf(input, value) : listOf(input, value).map(useOf);
  return kind === "argument" && separator ? wordsForItems(input, items) : items;
}

function listOf(input: Input, value: unknown): unknown[] {
  return Array.isArray(value) ? value : throwWrongShape(input, "a list");
}

function tuplesOf(input: Input, value: unknown): unknown[][] {
  const { repeatable, wordCount } = input.element;
  const tuples = repeatable ? value : [value];
  if (Array.isArray(tuples) && tuples.every((each) => Array.isArray(each) && each.length === wordCount)) return tuples;
  throwWrongShape(input, `a list of ${repeatable ? "lists of " : ""}${wordCount} value${wordCount === 1 ? "" : "s"}`);
}

function pairsOf(input: Input, value: unknown): string[] {
  if (typeof value !== "object" || !value || Array.isArray(value)) throwWrongShape(input, "an object");
  return Object.entries(value).map(([key, each]) => {
    // The router divides a pair at its first `=`.
    if (!key || key.includes("=")) {
      throw new Refusal(`${quote(input.key)} cannot take the key ${quote(key)}: a key cannot be empty or hold "="`);
    }
    return `${key}=${wordOf({ ...input, key: `${input.key}.${key}` }, each)}`;
  });
}

function countOf(input: Input, value: unknown): number {
  if (!input.element.repeatable) return typeof value === "boolean" ? +value : throwWrongShape(input, "a boolean");
  const isCount = typeof value === "number" && Number.isInteger(value) && value >= 0 && value <= MOST_WORDS;
  return isCount ? value : throwWrongShape(input, "a count");
}

function wordOf(input: Input, value: unknown): string {
  const { type, choices, format } = input.element;
  // A number may be a size in bytes. For a duration, the router's message tells what to give in its place.
  if (typeof value === "number" && (type || isAmount(format))) {
    const choice = format === "duration" ? undefined : choices?.find((each) => numberIn(input.element, each) === value);
    return choice ?? `${value}`;
  }
  return typeof value === "string" && !type ? value : throwWrongShape(input, type ? "a number" : "a string");
}

function throwBoth(key: string, other: string): never {
  throw new Refusal(`give ${quote(key)} or ${quote(other)}, not both`);
}

function throwWrongShape({ key }: { key: string }, shape: string): never {
  throw new Refusal(`${quote(key)} takes ${shape}`);
}
