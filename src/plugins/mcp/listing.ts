// A tool as `tools/list` shows it.
import { typedDefault } from "../../match/sources/typed_default.ts";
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
  if (isBare) return { type: "boolean", description: `Gives ${input.element.name} without a value.` };
  return defined({ ...shapeOf(input), description: describe(property), default: typedDefault(input.element) });
}

function describe({ key, input }: Property): string | undefined {
  const { kind, name, description = "", type, choices } = input.element;
  const needsName = key !== input.key || kind === "command" && !description;
  return [
    needsName && `Gives ${kind === "command" ? `the word "${name}"` : name} of the usage line.`,
    description,
    type && choices && !description.includes("[choices:") && `One of ${choices.join(", ")}.`,
  ].filter(Boolean).join(" ") || undefined;
}

function shapeOf(input: Input): Schema {
  const { element, most } = input;
  const isRequired = isRequiredAlone(input);
  const limit = most < Infinity ? most : undefined;
  if (!element.placeholder) {
    return element.repeatable
      ? defined({ type: "integer", minimum: isRequired ? 1 : 0, maximum: limit })
      : { type: "boolean" };
  }
  const { type, choices, min, max } = element;
  // Gemini refuses an `enum` of numbers, so the description tells of those choices.
  const one = defined({ type: type ?? "string", enum: type ? undefined : choices, minimum: min, maximum: max });
  if (!element.repeatable) return one;
  return defined({ type: "array", items: one, minItems: isRequired ? 1 : undefined, maxItems: limit });
}

function defined(schema: Partial<Schema>): Schema {
  return Object.fromEntries(Object.entries(schema).filter(([, value]) => value !== undefined)) as Schema;
}
