import type { ElementDescription } from "../dispatch/api/description.ts";
import { typedDefault } from "../match/sources/typed_default.ts";
import { escapeForPattern } from "../text/escape_pattern.ts";
import type { Format } from "../usage/grammar.ts";

/** A pattern holds only for a string, and a bound only for a number. */
const FORMAT_SCHEMAS: Partial<Record<Format, object>> = {
  duration: { type: ["string", "integer"], pattern: "^(0|((\\d+|\\d*\\.\\d+)(ms|[smhdw]))+)$", minimum: 0, maximum: 0 },
  size: {
    type: ["string", "integer"],
    pattern: "^(\\d+ ?[Bb]?|(\\d+|\\d*\\.\\d+) ?[KkMmGgTtPp][Ii]?[Bb]?)$",
    minimum: 0,
  },
  url: { type: "string", format: "uri" },
};

/** The JSON Schema of an option's value in a file. */
export function optionSchema(option: ElementDescription): object {
  const { description, deprecated } = option;
  return {
    description: description?.replace(/\s+/g, " ").trim() || undefined,
    ...option.placeholder ? valueSchema(option) : flagSchema(option),
    default: option.secret ? undefined : typedDefault(option),
    deprecated: deprecated ? true : undefined,
  };
}

function flagSchema({ repeatable }: ElementDescription): object {
  return repeatable ? { type: ["integer", "boolean"], minimum: 0 } : { type: "boolean" };
}

function valueSchema(option: ElementDescription): object {
  const word = wordSchema(option);
  const forms = option.format === "key=value"
    ? mapForms(word)
    : option.wordCount
    ? tupleForms(word, option)
    : listForms(word, option);
  if (option.optionalValue) forms.push({ type: "boolean" });
  return forms.length > 1 ? { anyOf: forms } : forms[0]!;
}

function listForms(item: object, { repeatable, separator }: ElementDescription): object[] {
  if (!repeatable) return [item];
  // A string may hold several items, which a schema cannot judge one by one.
  return [
    item,
    { type: "array", items: item },
    ...separator ? [{ type: "string", pattern: escapeForPattern(separator) }] : [],
  ];
}

function mapForms(value: object): object[] {
  const pair = { type: "string", pattern: "^[^=]+=" };
  const isText = "type" in value && Array.isArray(value.type);
  const table = { type: "object", additionalProperties: isText ? { type: ["string", "number", "boolean"] } : value };
  return [table, pair, { type: "array", items: pair }];
}

function tupleForms(item: object, { wordCount, repeatable }: ElementDescription): object[] {
  const tuple = { type: "array", items: item, minItems: wordCount, maxItems: wordCount };
  return repeatable ? [tuple, { type: "array", items: tuple }] : [tuple];
}

function wordSchema({ type, choices, min, max, format }: ElementDescription): object {
  if (type) return { type, enum: choices?.map(Number), minimum: min, maximum: max };
  if (!choices) return FORMAT_SCHEMAS[format!] ?? { type: ["string", "number"] };
  return { enum: [...choices, ...choices.filter((choice) => `${Number(choice)}` === choice).map(Number)] };
}
