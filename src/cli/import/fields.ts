// Reads the labelled lines that tsc prints below an option: `type: string`, `one of: a, b` and `default: a`.
import { type ProseSetting, readDefault } from "./defaults.ts";
import type { Facts } from "./model.ts";

const FIELD = /^(type|one of|one or more|default): (.+)$/;

export interface Fields {
  facts: Facts;
  /** Whether the lines show that the option takes a value. */
  isValued?: boolean;
  hasDefault: boolean;
  /** The other lines. */
  prose: string[];
}

export function readFields(lines: readonly string[], setting: ProseSetting): Fields {
  const fields: Fields = { facts: {}, hasDefault: false, prose: [] };
  for (const line of lines) {
    const [, label, value = ""] = FIELD.exec(line) ?? [];
    if (!label || !readField(label, value, fields, setting)) fields.prose.push(line);
  }
  return fields;
}

/** Gives whether the line has been carried over. */
function readField(label: string, value: string, fields: Fields, setting: ProseSetting): boolean {
  const { facts } = fields;
  if (label === "default") {
    fields.hasDefault = true;
    return readDefault(value, { isSquare: false, isLast: true }, facts, setting);
  }
  if (label === "type") {
    if (!/^(boolean|string|number|list|object)$/.test(value)) return false;
    fields.isValued = value !== "boolean";
    if (value === "number") facts.type = value;
    if (value === "list") facts.separator = ",";
    return true;
  }
  // `es6/es2015` are two names for one choice.
  const choices = value.split(/, |\//);
  if (!choices.every((choice) => /^[\w.+-]+$/.test(choice))) return false;
  fields.isValued = true;
  if (label === "one or more") facts.separator = ",";
  if (choices.length > 1 || !/^(string|number)$/.test(value)) facts.choices = choices;
  return true;
}
