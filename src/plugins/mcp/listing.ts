// A tool as `tools/list` shows it.
import { typedDefault, typedWord } from "../../match/sources/typed_default.ts";
import type { Input, Tool } from "./tool.ts";

type Json = string | number | boolean | Json[] | { [key: string]: Json };

type Schema = Record<string, Json>;

export interface Listing {
  name: string;
  description: string;
  inputSchema: { type: "object"; properties: Record<string, Schema>; required: string[]; additionalProperties: false };
  annotations?: { readOnlyHint: boolean; destructiveHint: boolean };
}

export function listingOf({ name, command: { prose, summary, deprecated }, source, inputs, effect }: Tool): Listing {
  const warning = deprecated && `Deprecated${deprecated === true ? "." : `: ${deprecated}`}`;
  return {
    name,
    description: [warning, prose || summary, `Usage: ${source}`].filter(Boolean).join("\n\n"),
    // Model APIs refuse alternatives at the top of a schema, so only the usage line tells of them.
    inputSchema: {
      type: "object",
      properties: Object.fromEntries(inputs.map((input) => [input.key, propertyOf(input)])),
      required: inputs.filter(({ isRequired }) => isRequired).map(({ key }) => key),
      additionalProperties: false,
    },
    ...effect && { annotations: { readOnlyHint: effect === "readOnly", destructiveHint: effect === "destructive" } },
  };
}

function propertyOf(input: Input): Schema {
  const { kind, name, description } = input.element;
  return defined({
    ...shapeOf(input),
    description: description || (kind === "command" ? `Gives the word "${name}" of the usage line.` : undefined),
    default: typedDefault(input.element),
  });
}

function shapeOf({ element, isRequired, most }: Input): Schema {
  const limit = most < Infinity ? most : undefined;
  if (!element.placeholder) {
    return element.repeatable
      ? defined({ type: "integer", minimum: isRequired ? 1 : 0, maximum: limit })
      : { type: "boolean" };
  }
  const { type = "string", optionalValue, choices, min, max } = element;
  const one = defined({
    type: optionalValue ? [type, "boolean"] : type,
    enum: choices?.map((choice): Json => typedWord(element, choice)).concat(optionalValue ? [true] : []),
    minimum: min,
    maximum: max,
  });
  if (!element.repeatable) return one;
  return defined({ type: "array", items: one, minItems: isRequired ? 1 : undefined, maxItems: limit });
}

function defined(schema: Partial<Schema>): Schema {
  return Object.fromEntries(Object.entries(schema).filter(([, value]) => value !== undefined)) as Schema;
}
