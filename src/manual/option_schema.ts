import type { ElementDescription } from "../dispatch/api/description.ts";
import { typedDefault } from "../match/sources/typed_default.ts";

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
  const forms = [word];
  if (option.repeatable) forms.push({ type: "array", items: word });
  if (option.optionalValue) forms.push({ const: true });
  return forms.length > 1 ? { anyOf: forms } : word;
}

function wordSchema({ type, choices, min, max }: ElementDescription): object {
  if (type) return { type, enum: choices?.map(Number), minimum: min, maximum: max };
  if (!choices) return { type: ["string", "number"] };
  return { enum: [...choices, ...choices.filter((choice) => `${Number(choice)}` === choice).map(Number)] };
}
