// Sorts what a function has returned into one record, a list or a stream.
import { CliError } from "../dispatch/api/cli_error.ts";

export type Source =
  | { kind: "record" | "list"; records: object[] }
  | { kind: "stream"; records: AsyncIterable<unknown> };

export function sourceOf(data: unknown): Source {
  if (typeof data === "object" && data) {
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

/** A class may say with `toJSON` which of its fields are data. */
export function publicPartOf(record: object): object {
  const part: unknown = "toJSON" in record && typeof record.toJSON === "function" ? record.toJSON() : record;
  if (part === record || isRecord(part)) return part as object;
  throw new CliError(`cannot print a record whose toJSON gives ${describe(part)}`);
}

function isRecord(value: unknown): value is object {
  return typeof value === "object" && !!value && !(Symbol.iterator in value) && !(value instanceof Date) &&
    !(value instanceof Promise);
}

export function describe(value: unknown): string {
  if (value === undefined || value === null) return `${value}`;
  if (Array.isArray(value)) return "a list";
  return `a ${typeof value === "object" ? Object.prototype.toString.call(value).slice(8, -1) : typeof value}`;
}
