import { convertedValue } from "../../match/convert.ts";
import type { Origins } from "../../match/sources/origins.ts";
import type { Environment } from "../../match/sources/variables.ts";
import { flatNames } from "../../parser/flat_names.ts";
import { createView } from "../../parser/view.ts";
import type { Grammar } from "../../usage/grammar.ts";
import type { ElementDescription } from "../api/description.ts";
import { checkSchema } from "../schema/check.ts";
import type { Schema } from "../schema/standard_schema.ts";

/** A usage text that has been read, with the schema for its values. */
export interface ParsedUsage {
  grammar: Grammar;
  schema?: Schema;
  /** Names the schema if it is faulty. */
  owner?: string;
  /** Use {@link keysOf}: most texts of a tool never need theirs. */
  keys?: string[];
}

export function withSchema(grammar: Grammar, schema: Schema | undefined, owner: string): ParsedUsage {
  const usage = { grammar, schema, owner };
  if (schema) checkSchema(schema, keysOf(usage), owner);
  return usage;
}

/** The flat name of each of the grammar's elements. */
export function keysOf(usage: ParsedUsage): string[] {
  return usage.keys ??= flatNames(usage.grammar.elements);
}

/** The values of the grammar's elements, by flat name. */
export function viewOf(usage: ParsedUsage, origins: Origins, env: Environment): Record<string, unknown> {
  return createView(keysOf(usage))(usage.grammar.elements.map((element) => convertedValue(element, origins, env)));
}

/** The grammar's elements in their public shape, and in the same order. */
export function describeElements(usage: ParsedUsage): ElementDescription[] {
  const keys = keysOf(usage);
  return usage.grammar.elements.map((element, index) => ({
    kind: element.kind,
    name: element.name,
    key: keys[index]!,
    spellings: element.spellings.slice(),
    placeholder: element.placeholder,
    optionalValue: !!element.optionalValue,
    negatable: !!element.negatable,
    repeatable: !!element.repeatable,
    description: element.description,
    default: element.default,
    choices: element.choices?.slice(),
    env: element.env,
    valueMayFollow: element.valueMayFollow,
    shortNegation: element.shortNegation,
    type: element.type,
    min: element.min,
    max: element.max,
    deprecated: element.deprecated,
    secret: element.secret,
    hidden: element.hidden && true,
    furtherEnv: element.furtherEnv?.slice(),
    format: element.format,
    separator: element.separator,
    wordCount: element.wordCount,
    preset: element.preset,
  }));
}
