import type { BaseContext } from "../dispatch/api/context.ts";
import type { MarkedHandler } from "./contract.ts";
import { checkBeforeRun, pickColumns, readFields } from "./fields.ts";
import { readJsonOption } from "./json_option.ts";
import { print } from "./print.ts";
import { sourceOf } from "./records.ts";
import type { OutputSettings, Printable } from "./settings.ts";

/**
 * Creates a handler that prints the data which your function returns. `produce` returns one record (an object), a list
 * of records, or an async iterable of records.
 *
 * The handler prints a table at a terminal, and lines with tabs between the fields in a pipe. It prints JSON if the
 * user gives `--json`. You declare that option yourself: in the command's help text, in a group or among the global
 * options.
 *
 * @typeParam Args The type of the handler's `args`. It is inferred from the command.
 * @typeParam Context The context that the handler needs. It is inferred.
 * @typeParam Data What `produce` returns. It is inferred.
 *
 * @example
 * ```ts
 * import { createRouter, defineCommand } from "docroute";
 * import { dataHandler } from "docroute/output";
 * import { invoke } from "docroute/testing";
 *
 * const list = defineCommand({
 *   usage: "Usage: tool list [--json[=<fields>]]",
 *   handler: dataHandler(() => [{ name: "Ark", size: 300 }], { fields: ["name", "size"] }),
 * });
 * const { stdout } = await invoke(createRouter({ name: "tool", commands: [list] }), ["list", "--json=name"]);
 * console.log(stdout); // [{"name":"Ark"}]
 * ```
 */
export function dataHandler<
  Args,
  Context extends BaseContext<unknown> = BaseContext,
  Data extends Printable = Printable,
>(
  produce: (args: Args, context: Context) => Data | Promise<Data>,
  settings: OutputSettings<NoInfer<Data>, NoInfer<Args>, NoInfer<Context>> = {},
): (args: Args, context: Context) => Promise<void> {
  const fields = settings.fields && readFields(settings.fields);
  const names = fields?.map(({ name }) => name);
  const { columns: choice } = settings;
  const usualColumns = choice && typeof choice !== "function" ? pickColumns(choice, fields) : fields;

  // The router calls a handler as a method of its command.
  async function handler(this: { usage?: string } | undefined, args: Args, context: Context): Promise<void> {
    const json = readJsonOption(Object(args), context, this?.usage, names);
    if (typeof json === "object") checkBeforeRun(json, names);
    const chosen = typeof choice === "function" && choice(args, context);
    const columns = chosen ? pickColumns(chosen, fields) : usualColumns;
    const render = settings.render && ((data: unknown) => settings.render!(data as never, context));
    await print(sourceOf(await produce(args, context)), { json, fields, columns, render }, context);
  }
  return Object.assign(handler, { "~data": { fields: names } } satisfies MarkedHandler);
}
