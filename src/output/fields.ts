// Which fields are printed.
import { CliError } from "../dispatch/api/cli_error.ts";
import type { ValueSource } from "../dispatch/api/context.ts";
import { USAGE_EXIT_CODE } from "../dispatch/api/errors.ts";
import { quote } from "../text/quote.ts";
import { didYouMean, suggest } from "../text/suggest.ts";
import { escapeText } from "./escape.ts";

export interface Field {
  readonly name: string;
  readonly heading?: string;
}

export function readFields(setting: readonly (string | Field)[]): Field[] {
  const fields = Array.isArray(setting) ? setting.map((each) => typeof each === "string" ? { name: each } : each) : [];
  if (!fields.length || fields.some((field) => typeof field?.name !== "string")) {
    throw new TypeError('dataHandler: fields must be a list of names, such as ["name", "size"]');
  }
  const twice = fields.find(({ name }, index) => fields.findIndex((other) => other.name === name) < index);
  if (twice) throw new TypeError(`dataHandler: fields has ${quote(twice.name)} twice`);
  return fields;
}

export function pickColumns(names: readonly string[], fields: readonly Field[] | undefined): Field[] {
  return names.map((name) => {
    const field = fields ? fields.find((each) => each.name === name) : { name };
    if (!field) throw new TypeError(`dataHandler: columns has ${quote(name)}, which is not in fields`);
    return field;
  });
}

/** The keys of all the records, in the order in which they first appear. */
export function keysOf(records: readonly object[]): string[] {
  const keys = new Set<string>();
  for (const record of records) for (const key of Object.keys(record)) keys.add(key);
  return [...keys];
}

/** The fields that the user has named with `--json`. */
export interface AskedFields {
  names: readonly string[];
  source: ValueSource | undefined;
}

/** Refuses what can be refused before the function runs: no field at all, or one that is not declared. */
export function checkBeforeRun(asked: AskedFields, declared: readonly string[] | undefined): void {
  if (!asked.names.length) throwUsageError("--json= needs the name of a field", declared ?? []);
  if (declared) checkKnown(asked, declared, "");
}

/** The command may have changed something, so the user must not take this error for a sign that nothing ran. */
export function checkAfterRun(asked: AskedFields, keys: readonly string[]): void {
  checkKnown(asked, keys, "the command has run, but ");
}

function checkKnown({ names, source }: AskedFields, known: readonly string[], opening: string): void {
  const unknown = names.find((name) => !known.includes(name));
  if (unknown === undefined) return;
  const from = source?.from ? ` (from ${escapeText(source.from)})` : "";
  throwUsageError(
    `${opening}--json has no field ${quote(unknown)}${from}${didYouMean(suggest(unknown, known))}`,
    known,
  );
}

function throwUsageError(message: string, known: readonly string[]): never {
  const hint = known.length ? `The fields are: ${known.map(escapeText).join(", ")}` : undefined;
  throw new CliError(message, { exitCode: USAGE_EXIT_CODE, hint });
}

/** A getter of the record's class counts, but not what every object inherits, such as `constructor`. */
export function fieldOf(record: object, name: string): unknown {
  return name in Object.prototype && !Object.hasOwn(record, name) ? undefined : Reflect.get(record, name);
}
