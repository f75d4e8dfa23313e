// Sorts what a function has returned into one record, a list or a stream.
import { CliError } from "../dispatch/api/cli_error.ts";
import type { Field } from "./fields.ts";

export type Source =
  | { kind: "record" | "list"; records: object[] }
  | { kind: "stream"; records: AsyncIterable<unknown> };

export function sourceOf(data: unknown): Source {
  if (typeof data === "object" && data && !(data instanceof Map)) {
    if (Symbol.asyncIterator in data) return { kind: "stream", records: data as AsyncIterable<unknown> };
    if (Symbol.iterator in data) return { kind: "list", records: Array.from(data as Iterable<unknown>, checkRecord) };
  }
  if (isRecord(data)) return { kind: "record", records: [data] };
  throw new CliError(`cannot print ${describe(data)}: the command must return a record, a list or a stream of records`);
}

export function checkRecord(item: unknown, index: number): object {
  if (isRecord(item)) return item;
  throw new CliError(`cannot print item ${index + 1}: it is ${describe(item)}, not a record`);
}

/** A class may say with `toJSON` which of its fields are data. Nothing else of such a record is printed. */
export function publicPartOf(record: object, fields: readonly Field[] | undefined): object {
  const part: unknown = hasMethod(record, "toJSON") ? record.toJSON() : record;
  if (part !== record && !isRecord(part)) {
    throw new CliError(`cannot print a record whose toJSON gives ${describe(part)}`);
  }
  const data = part as object;
  // A declared field may be a getter.
  if (!hidesItsData(data) || fields?.some(({ name }) => name in data)) return data;
  throw new CliError(`cannot print ${describe(data)}: it has no fields of its own, and no toJSON`);
}

/** An instance with no properties, such as a `Response`. Unlike `{}`, it is not empty: we cannot see into it. */
export function hidesItsData(value: object): boolean {
  return !isPlain(value) && !Object.keys(value).length;
}

function isRecord(value: unknown): value is object {
  if (typeof value !== "object" || !value || Symbol.iterator in value || hasMethod(value, "then")) return false;
  if (isPlain(value)) return true;
  if (hasMethod(value, "toJSON")) return !(value instanceof Date);
  // An error's `name` or a response's `status` could pass for a declared field.
  return !(value instanceof Error) && (tagOf(value) === "Object" || !hidesItsData(value));
}

function isPlain(value: object): boolean {
  const parent = Object.getPrototypeOf(value);
  return !parent || !Object.getPrototypeOf(parent);
}

function hasMethod<Name extends string>(value: object, name: Name): value is Record<Name, () => unknown> {
  return typeof Reflect.get(value, name) === "function";
}

function tagOf(value: object): string {
  return Object.prototype.toString.call(value).slice("[object ".length, -1);
}

export function describe(value: unknown): string {
  if (value === undefined || value === null) return `${value}`;
  if (Array.isArray(value)) return "a list";
  const kind = typeof value !== "object"
    ? typeof value
    : tagOf(value) === "Object" && !isPlain(value) && value.constructor?.name || tagOf(value);
  return `${/^[aeio]/i.test(kind) ? "an" : "a"} ${kind}`;
}
