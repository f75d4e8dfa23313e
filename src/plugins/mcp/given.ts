// Holds a call's values to the shapes of its schema. Choices and ranges are the router's to check.
import { MOST_WORDS } from "../../match/argv.ts";
import { quote } from "../../text/quote.ts";
import { didYouMean, suggest } from "../../text/suggest.ts";
import { readNumber } from "../../usage/allowed.ts";
import { type Input, Refusal, type Tool, type Uses } from "./tool.ts";

/** The inputs that have something to type. A default is typed too, or a variable or a file would take its place. */
export function readGiven({ inputs }: Tool, values: Readonly<Record<string, unknown>>): Map<Input, Uses> {
  const keys = inputs.map(({ key }) => key);
  const stray = Object.keys(values).find((key) => !keys.includes(key));
  if (stray !== undefined) throw new Refusal(`unknown input ${quote(stray)}${didYouMean(suggest(stray, keys))}`);

  const given = new Map<Input, Uses>();
  for (const input of inputs) {
    // Models often send `null` for what they leave out.
    const value = Object.hasOwn(values, input.key) ? values[input.key] ?? undefined : undefined;
    const uses = value === undefined ? [] : usesOf(input, value);
    if (uses.length > input.most) throw new Refusal(`${quote(input.key)} takes at most ${input.most}`);
    if (uses.length) given.set(input, uses);
    else if (input.isRequired) throw new Refusal(`missing ${quote(input.key)}`);
  }
  return given;
}

function usesOf(input: Input, value: unknown): Uses {
  const { kind, placeholder, repeatable, optionalValue } = input.element;
  if (!placeholder) {
    const count = countOf(input, value);
    return count || kind === "command" ? Array(count).fill(true) : [false];
  }
  if (!repeatable) return optionalValue && value === false ? [] : [wordOf(input, value)];
  if (!Array.isArray(value)) throwWrongShape(input, "a list");
  if (!value.length && input.element.default) {
    throw new Refusal(`${quote(input.key)} has a default, so it cannot be empty`);
  }
  return value.map((each) => wordOf(input, each));
}

function countOf(input: Input, value: unknown): number {
  if (!input.element.repeatable) return typeof value === "boolean" ? +value : throwWrongShape(input, "a boolean");
  const isCount = typeof value === "number" && Number.isInteger(value) && value >= 0 && value <= MOST_WORDS;
  return isCount ? value : throwWrongShape(input, "a count");
}

function wordOf(input: Input, value: unknown): string | true {
  const { type, choices, optionalValue } = input.element;
  if (optionalValue && value === true) return true;
  if (!type) return typeof value === "string" ? value : throwWrongShape(input, "a string");
  if (typeof value !== "number") throwWrongShape(input, "a number");
  return choices?.find((choice) => readNumber(choice, type) === value) ?? `${value}`;
}

function throwWrongShape({ key }: Input, shape: string): never {
  throw new Refusal(`${quote(key)} takes ${shape}`);
}
