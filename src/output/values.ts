// Values as JSON, and as the text of a cell.
import { CliError } from "../dispatch/api/cli_error.ts";
import { quote } from "../text/quote.ts";
import { escapeText } from "./escape.ts";
import { fieldOf } from "./fields.ts";
import { describe, hidesItsData } from "./records.ts";

/** Far less than the stack allows. It also ends a getter or a `toJSON` that makes new objects for ever. */
const DEEPEST = 500;

/** The line break and the indentation of the current level, or nothing for JSON on one line. */
export type Margin = string;

/** The named fields, with `null` for a missing one, or else all that the record has. */
export function recordToJson(record: object, names: readonly string[] | undefined, margin: Margin): string {
  const members: string[] = [];
  const parents = [record];
  for (const name of names ?? Object.keys(record)) {
    const value = fieldOf(record, name);
    if (names || value !== undefined) members.push(member(name, toJson(value, name, parents, indent(margin)), margin));
  }
  return enclose("{", members, "}", margin);
}

/** The text of one field, not yet escaped. A nested value is JSON. */
export function cellOf(record: object, name: string): string {
  const value = fieldOf(record, name);
  if (typeof value === "string") return value;
  if (typeof value === "number") return `${value}`;
  const json = toJson(value, name, [record], "");
  return json === "null" ? "" : json[0] === '"' ? JSON.parse(json) : json;
}

export function indent(margin: Margin): Margin {
  return margin && `${margin}  `;
}

export function enclose(open: string, parts: readonly string[], close: string, margin: Margin): string {
  const inner = indent(margin);
  return parts.length ? open + inner + parts.join(`,${inner}`) + margin + close : open + close;
}

function member(key: string, json: string, margin: Margin): string {
  return escapeText(JSON.stringify(key)) + (margin ? ": " : ":") + json;
}

/** `JSON.stringify` would refuse a big integer, and print a Map, a Set or a promise as `{}` without a word. */
function toJson(value: unknown, field: string, parents: object[], margin: Margin): string {
  if (value === undefined || value === null) return "null";
  if (typeof value === "string") return escapeText(JSON.stringify(value));
  if (typeof value === "number" || typeof value === "boolean") return JSON.stringify(value);
  // As a number, most readers would round it.
  if (typeof value === "bigint") return `"${value}"`;
  if (typeof value !== "object" || isOpaque(value)) throwUnprintable(field, `it holds ${describe(value)}`);
  if (parents.includes(value)) throwUnprintable(field, "its value is circular");
  if (parents.length > DEEPEST) throwUnprintable(field, `it is nested more than ${DEEPEST} levels deep`);
  parents.push(value);
  const json = objectToJson(value, field, parents, margin);
  parents.pop();
  return json;
}

function objectToJson(value: object, field: string, parents: object[], margin: Margin): string {
  const standIn = standInFor(value);
  if (standIn !== value) return toJson(standIn, field, parents, margin);
  const inner = (part: unknown) => toJson(part, field, parents, indent(margin));
  if (Array.isArray(value) || value instanceof Set) return enclose("[", Array.from(value, inner), "]", margin);
  if (!(value instanceof Map) && hidesItsData(value)) throwUnprintable(field, `it holds ${describe(value)}`);
  const members: string[] = [];
  for (const [key, part] of value instanceof Map ? value : Object.entries(value)) {
    if (Object(key) === key) throwUnprintable(field, "it holds a Map whose keys are objects");
    if (part !== undefined) members.push(member(String(key), inner(part), margin));
  }
  return enclose("{", members, "}", margin);
}

/** What is written in place of an object whose own properties are not its data. */
function standInFor(value: object): unknown {
  if (ArrayBuffer.isView(value)) return Array.from(value as Uint8Array);
  if ("toJSON" in value && typeof value.toJSON === "function") return value.toJSON();
  if (value instanceof Error) return { name: value.name, message: value.message };
  if (value instanceof RegExp) return `${value}`;
  if (value instanceof String || value instanceof Number || value instanceof Boolean) return value.valueOf();
  // Such as `Headers`.
  const isOtherIterable = Symbol.iterator in value && !Array.isArray(value) && !(value instanceof Map) &&
    !(value instanceof Set);
  return isOtherIterable ? Array.from(value as Iterable<unknown>) : value;
}

/** Its content cannot be read, or only later, or only once. */
function isOpaque(value: object): boolean {
  return value instanceof Promise || value instanceof WeakMap || value instanceof WeakSet ||
    value instanceof ArrayBuffer || value instanceof DataView || Symbol.asyncIterator in value ||
    Symbol.iterator in value && "next" in value;
}

function throwUnprintable(field: string, reason: string): never {
  throw new CliError(`cannot print the field ${quote(field)}: ${reason}`);
}
