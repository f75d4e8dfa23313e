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
