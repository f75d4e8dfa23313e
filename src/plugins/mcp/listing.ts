// A tool as `tools/list` shows it.
import type { ElementDescription } from "../../../lib/plugin.ts";
import { typedDefault } from "../../match/sources/typed_default.ts";
import { isAmount, mustExist } from "../../usage/allowed.ts";
import { describeAllowed } from "../../usage/describe_allowed.ts";
import { propertiesOf } from "./names.ts";
import type { Input, Property, Tool } from "./tool.ts";

type Json = string | number | boolean | Json[] | { [key: string]: Json };

type Schema = Record<string, Json>;

export interface Listing {
  name: string;
  description: string;
  inputSchema: { type: "object"; properties: Record<string, Schema>; required: string[]; additionalProperties: false };
  annotations?: { readOnlyHint: boolean; destructiveHint: boolean };
}

export function listingOf({ listedName, command, source, inputs, effect }: Tool): Listing {
  const { prose, summary, deprecated } = command;
  const properties = propertiesOf(inputs).filter(({ input }) => !input.isUnlisted);
  const warning = deprecated && `Deprecated${deprecated === true ? "." : `: ${deprecated}`}`;
  return {
    name: listedName,
    description: [warning, prose || summary, `Usage: ${source}`].filter(Boolean).join("\n\n"),
    // Model APIs refuse alternatives at the top of a schema, so only the usage line tells of them.
    inputSchema: {
      type: "object",
      properties: Object.fromEntries(properties.map((property) => [property.key, schemaOf(property)])),
      required: properties.filter(({ input }) => isRequiredAlone(input)).map(({ key }) => key),
      additionalProperties: false,
    },
    ...effect && { annotations: { readOnlyHint: effect === "readOnly", destructiveHint: effect === "destructive" } },
  };
}

/** Either property of an optional value will do, so the schema can require neither. */
function isRequiredAlone({ isRequired, element }: Input): boolean {
  return isRequired && !element.optionalValue;
}

function schemaOf(property: Property): Schema {
  const { input, isBare } = property;
  const { name, preset } = input.element;
  const meaning = preset === undefined ? "" : `, which means ${preset}`;
  if (isBare) return { type: "boolean", description: `Gives ${name} without a value${meaning}.` };
  return defined({ ...inputSchemaOf(input), description: describe(property), default: typedDefault(input.element) });
}

function describe({ key, input }: Property): string | undefined {
  const { kind, name, description = "", type, choices } = input.element;
  const needsName = key !== input.key || kind === "command" && !description;
  return [
    needsName && `Gives ${kind === "command" ? `the word "${name}"` : name} of the usage line.`,
    description,
    describeFormat(input),
    type && choices && !description.includes("[choices:") && `One of ${choices.join(", ")}.`,
  ].filter(Boolean).join(" ") || undefined;
}

/** Model APIs refuse many keywords, such as `propertyNames`, so a format is told in words. */
function describeFormat({ element, most }: Input): string | undefined {
  const { format, choices, min, max, separator, repeatable, wordCount } = element;
  if (format === "key=value") {
    const limit = most < Infinity && !separator ? ` At most ${most}.` : "";
    return `Give the pairs as an object, such as {"key": ${exampleOf(element)}}.${limit}`;
  }
  if (!format || choices) return undefined;
  // The usual examples may lie outside a range. Given a well-formed word, `describeAllowed` names the range instead.
  const hasRange = isAmount(format) && (min ?? max) !== undefined;
  const what = describeAllowed(element, hasRange ? "0" : undefined);
  const each = separator || repeatable || wordCount ? "each as " : "";
  return `Give ${each}${what}${mustExist(element) ? " that exists" : ""}.`;
}

function exampleOf({ type, choices, min, max }: ElementDescription): string {
  return type ? `${choices?.[0] ?? min ?? max ?? 1}` : JSON.stringify(choices?.[0] ?? "value");
}

function inputSchemaOf(input: Input): Schema {
  const { element, most } = input;
  const isRequired = isRequiredAlone(input);
  const limit = most < Infinity ? most : undefined;
  if (!element.placeholder) {
    return element.repeatable
      ? defined({ type: "integer", minimum: isRequired ? 1 : 0, maximum: limit })
      : { type: "boolean" };
  }
  const { format, separator, repeatable, wordCount } = element;
  const word = wordSchemaOf(element);
  if (format === "key=value") return { type: "object", additionalProperties: word };
  const one = wordCount ? { type: "array", items: word, minItems: wordCount, maxItems: wordCount } : word;
  if (!repeatable && !separator) return one;
  // With a separator, one word holds any number of items.
  const maxItems = separator ? undefined : limit;
  return defined({ type: "array", items: one, minItems: isRequired ? 1 : undefined, maxItems });
}

function wordSchemaOf({ type, choices, min, max }: ElementDescription): Schema {
  // Gemini refuses an `enum` of numbers, so the description tells of those choices.
  return defined(type ? { type, minimum: min, maximum: max } : { type: "string", enum: choices });
}

function defined(schema: Partial<Schema>): Schema {
  return Object.fromEntries(Object.entries(schema).filter(([, value]) => value !== undefined)) as Schema;
}
