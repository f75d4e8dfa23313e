// Holds a call's values to the shapes of its schema. Choices and ranges are the router's to check.
import { MOST_WORDS } from "../../match/argv.ts";
import { quote } from "../../text/quote.ts";
import { didYouMean, suggest } from "../../text/suggest.ts";
import { readNumber } from "../../usage/allowed.ts";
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
    if (uses && uses.length > input.most) throw new Refusal(`${named} takes at most ${input.most}`);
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
  const { kind, placeholder, repeatable, optionalValue } = input.element;
  if (!placeholder) {
    const count = countOf(input, value);
    return count || kind === "command" ? Array(count).fill(true) : [false];
  }
  if (!repeatable) return optionalValue && value === false ? [] : [wordOf(input, value)];
  if (!Array.isArray(value)) throwWrongShape(input, "a list");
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

function throwBoth(key: string, other: string): never {
  throw new Refusal(`give ${quote(key)} or ${quote(other)}, not both`);
}

function throwWrongShape({ key }: { key: string }, shape: string): never {
  throw new Refusal(`${quote(key)} takes ${shape}`);
}
