import { convertedValue } from "../../match/convert.ts";
import type { Origins } from "../../match/sources/origins.ts";
import type { Environment } from "../../match/sources/variables.ts";
import type { Grammar } from "../../usage/grammar.ts";
import type { Schema } from "../schema/standard_schema.ts";

/** A usage text that has been read, with the schema for its values. */
export interface ParsedUsage {
  grammar: Grammar;
  /** The flat name of each of the grammar's elements. */
  keys: string[];
  /** Some element is a secret, is deprecated, or is a path that must exist. */
  needsChecks?: boolean;
  schema?: Schema;
  /** Names the schema if it is faulty. */
  owner?: string;
}

/** The values of the grammar's elements, by flat name. */
export function viewOf({ grammar, keys }: ParsedUsage, origins: Origins, env: Environment): Record<string, unknown> {
  return Object.fromEntries(
    grammar.elements.map((element, index) => [keys[index], convertedValue(element, origins, env)]),
  );
}
