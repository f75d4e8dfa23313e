// Gives the data to a caller such as `mcp`, as one object of limited size. The same object is printed as JSON.
import type { Output } from "../host/io.ts";
import type { Collector } from "./contract.ts";
import type { Source } from "./records.ts";

const documentOf = (items: readonly string[], isTruncated: boolean) =>
  `{"items":[${items.join(",")}]${isTruncated ? ',"truncated":true' : ""}}\n`;

export async function collect(
  { kind, records }: Source,
  jsonOf: (item: unknown, index: number) => string,
  collector: Collector,
  output: Output,
): Promise<void> {
  if (kind === "record") {
    const text = `${jsonOf(records[0], 0)}\n`;
    output.write(text);
    return collector.collect(text.length > collector.limit ? { truncated: true } : JSON.parse(text));
  }

  const items: string[] = [];
  let room = collector.limit - documentOf([], true).length;
  let isTruncated = false;
  try {
    for await (const item of records) {
      const json = jsonOf(item, items.length);
      room -= json.length + 1;
      // A stream may have no end, so it is closed and not read on.
      isTruncated = room < 0;
      if (isTruncated || collector.signal.aborted) break;
      items.push(json);
    }
  } catch (error) {
    if (kind === "stream" && items.length) output.write(documentOf(items, false));
    throw error;
  }
  const text = documentOf(items, isTruncated);
  output.write(text);
  collector.collect(JSON.parse(text));
}
