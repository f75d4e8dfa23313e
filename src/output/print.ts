// Chooses how data is printed, and prints it.
import type { BaseContext } from "../dispatch/api/context.ts";
import { wantsColour } from "../text/colour.ts";
import { collect } from "./collect.ts";
import type { CollectingContext } from "./contract.ts";
import { escapeRendered, holdsEscape } from "./escape.ts";
import { checkAfterRun, type Field, keysOf } from "./fields.ts";
import { columnsFrom, jsonArray, jsonLines, labelled, separately, table, tabSeparated } from "./formats.ts";
import type { JsonRequest } from "./json_option.ts";
import { checkRecord, publicPartOf, type Source } from "./records.ts";
import { writeStream } from "./stream.ts";
import { recordToJson } from "./values.ts";

/** For a terminal that does not say how wide it is. */
const USUAL_WIDTH = 80;

/** How long a table waits for more rows before it sizes its columns. Nobody notices so short a delay. */
const MILLISECONDS_TO_SIZE = 100;

export interface Printing {
  json: JsonRequest;
  fields: readonly Field[] | undefined;
  /** Those of a table or a pipe, unless the records decide. */
  columns: readonly Field[] | undefined;
  render: ((data: unknown) => string) | undefined;
}

export function print(
  source: Source,
  { json, fields, columns, render }: Printing,
  context: BaseContext<unknown> & CollectingContext,
): void | Promise<void> {
  const { stdout, "~collector": collector } = context;
  const { isTerminal = false } = stdout;
  if (render && isTerminal && !json && !collector) return printRendered(source, render, context);

  const { kind } = source;
  const known = kind === "stream" ? [] : source.records.map((record) => publicPartOf(record, fields));
  const keys = fields ? [] : keysOf(known);
  const asked = typeof json === "object" ? json : undefined;
  const names = asked?.names ?? fields?.map(({ name }) => name);
  // Without declared fields, only records can tell which there are: all of a list, or the first of a stream.
  if (asked && !fields && known.length) checkAfterRun(asked, keys);
  function accept(item: unknown, index: number): object {
    if (kind !== "stream") return known[index]!;
    const record = publicPartOf(checkRecord(item, index), fields);
    if (asked && !fields && !index) checkAfterRun(asked, Object.keys(record));
    return record;
  }
  if (collector) {
    return collect(
      source,
      (item, index) => recordToJson(accept(item, index), names, ""),
      collector,
      stdout,
    );
  }

  const columnsFor = columnsFrom(columns, keys);
  const format = json
    ? (kind === "list" ? jsonArray : jsonLines)(names, isTerminal && kind !== "stream")
    : isTerminal
    ? (kind === "record" ? labelled : table)(columnsFor, stdout.columns || USUAL_WIDTH)
    : tabSeparated(columnsFor);
  if (kind === "stream") {
    return writeStream(source.records, accept, format, stdout, isTerminal && !json ? MILLISECONDS_TO_SIZE : 0);
  }
  for (const record of known) format.add(record);
  stdout.write(format.take());
}

function printRendered(
  { kind, records }: Source,
  render: (data: unknown) => string,
  context: BaseContext<unknown>,
): void | Promise<void> {
  const { stdout } = context;
  function textOf(data: unknown): string {
    const text = render(data);
    if (typeof text !== "string") throw new TypeError("dataHandler: render must return a string");
    const hasColours = text.includes("\x1b") && wantsColour(true, context.env) && !holdsEscape(data);
    const safe = escapeRendered(text, hasColours);
    return !safe || safe.endsWith("\n") ? safe : `${safe}\n`;
  }
  if (kind === "stream") return writeStream(records, checkRecord, separately(textOf), stdout, 0);
  stdout.write(textOf(kind === "list" ? records : records[0]));
}
