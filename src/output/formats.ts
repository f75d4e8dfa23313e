// Records as text. A format is given all of a list at once, and a stream in batches.
import { escapeForPipe, escapeText } from "./escape.ts";
import type { Field } from "./fields.ts";
import { formatLabelled, formatRow } from "./layout.ts";
import { cellOf, enclose, indent, recordToJson } from "./values.ts";
import { addCell, type Demand, demandOfHeading, fitColumns } from "./widths.ts";

export interface Format {
  /** Reads a record at once, as its source may change it later. If this throws, nothing of the record is kept. */
  add(record: object): void;
  /** The text of the records that were added since the last call. */
  take(): string;
}

/** Each record has a text of its own. */
export function separately(textOf: (record: object) => string): Format {
  let text = "";
  return {
    add: (record) => void (text += textOf(record)),
    take() {
      const taken = text;
      text = "";
      return taken;
    },
  };
}

export function jsonLines(names: readonly string[] | undefined, isIndented: boolean): Format {
  return separately((record) => `${recordToJson(record, names, isIndented ? "\n" : "")}\n`);
}

export function jsonArray(names: readonly string[] | undefined, isIndented: boolean): Format {
  const margin = isIndented ? "\n" : "";
  const items: string[] = [];
  return {
    add: (record) => void items.push(recordToJson(record, names, indent(margin))),
    take: () => `${enclose("[", items, "]", margin)}\n`,
  };
}

/** Gives the columns so far, with those of one more record. */
type Columns = (record: object) => readonly Field[];

/** Without declared fields, a key that is new becomes the last column, so no column ever moves. */
export function columnsFrom(declared: readonly Field[] | undefined, keys: readonly string[]): Columns {
  if (declared) return () => declared;
  const known = new Set(keys);
  let columns = keys.map((name) => ({ name }));
  return (record) => {
    const added = Object.keys(record).filter((name) => !known.has(name));
    for (const name of added) known.add(name);
    return added.length ? columns = columns.concat(added.map((name) => ({ name }))) : columns;
  };
}

export function tabSeparated(columnsFor: Columns): Format {
  return separately((record) =>
    `${columnsFor(record).map(({ name }) => escapeForPipe(cellOf(record, name))).join("\t")}\n`
  );
}

export function labelled(columnsFor: Columns, width: number): Format {
  return separately((record) => {
    const columns = columnsFor(record);
    return formatLabelled(columns.map(headingOf), cellsOf(record, columns), width);
  });
}

/** A later batch may widen a column. The headings are printed again only above a new column. */
export function table(columnsFor: Columns, width: number): Format {
  const rows: string[][] = [];
  const demands: Demand[] = [];
  let columns: readonly Field[] = [];
  let hasPrinted = false;
  return {
    add(record) {
      columns = columnsFor(record);
      rows.push(cellsOf(record, columns));
    },
    take() {
      const batch = rows.splice(0);
      if (!batch.length || !columns.length) return "";
      const headings = columns.map(headingOf);
      const lines = demands.length < columns.length ? [headings, ...batch] : batch;
      for (const heading of headings.slice(demands.length)) demands.push(demandOfHeading(heading));
      for (const cells of batch) cells.forEach((cell, index) => addCell(demands[index]!, cell));
      const widths = fitColumns(demands, width);
      const gap = hasPrinted && (!widths || lines !== batch) ? "\n" : "";
      hasPrinted = true;
      if (widths) return gap + lines.map((cells) => formatRow(cells, widths)).join("");
      return gap + batch.map((cells) => formatLabelled(headings, cells, width)).join("\n");
    },
  };
}

function cellsOf(record: object, columns: readonly Field[]): string[] {
  return columns.map(({ name }) => escapeText(cellOf(record, name)));
}

/** `builtAt` → `BUILT AT` */
function headingOf({ name, heading }: Field): string {
  return escapeText(heading ?? name.replace(/([a-z\d])([A-Z])/g, "$1 $2").toUpperCase());
}
