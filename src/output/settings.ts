import type { BaseContext } from "../dispatch/api/context.ts";

/**
 * What the function of a data handler may return: an iterable of records, an async iterable of records, or one record.
 * A record is any object that is not iterable and not a promise.
 * @internal
 */
export type Printable =
  | Iterable<object>
  | AsyncIterable<object>
  | object & { [Symbol.iterator]?: never; [Symbol.asyncIterator]?: never; [Symbol.toStringTag]?: never };

/**
 * The type of one record in `Data`: the item of a list or a stream, or else `Data` itself.
 * @internal
 */
export type RecordOf<Data> = Data extends AsyncIterable<infer Item> ? Item
  : Data extends Iterable<infer Item> ? Item
  : Data;

/**
 * The part of a record that is printed: the result of its `toJSON` method if it has one, or else the whole record.
 * @internal
 */
export type PublicPart<Item> = Item extends { toJSON(): infer Part } ? Part : Item;

/**
 * The name of a field of a record. For a union, the fields of every member count. If the compiler does not know the
 * record's fields, or has not inferred them yet, any string is allowed.
 * @internal
 */
export type FieldName<Item> = Item extends unknown ? [keyof Item] extends [never] ? string : keyof Item & string
  : never;

/**
 * The settings of {@link dataHandler}, which choose what is printed of each record.
 *
 * @typeParam Data What the handler's function returns, such as `Ship[]`. The names of fields are checked against it.
 * @typeParam Args The `args` that a `columns` function needs.
 * @typeParam Context The context that `columns` and `render` need.
 *
 * @example
 * ```ts
 * import { dataHandler, type OutputSettings } from "docroute/output";
 *
 * interface Ship {
 *   name: string;
 *   size: number;
 * }
 * const table: OutputSettings<Ship[]> = { fields: ["name", { name: "size", heading: "TONS" }] };
 *
 * export const handler = dataHandler(() => [{ name: "Ark", size: 300 }], table);
 * ```
 */
export interface OutputSettings<Data, Args = unknown, Context = BaseContext> {
  /**
   * The only fields that are printed, in this order. Tab completes their names after `--json=`. Write
   * `{ name, heading }` to replace a field's heading, which is otherwise its name in capitals. Default: the keys of all
   * records.
   */
  readonly fields?: readonly (
    | FieldName<PublicPart<RecordOf<Data>>>
    | { readonly name: FieldName<PublicPart<RecordOf<Data>>>; readonly heading?: string }
  )[];
  /**
   * The fields that are printed without `--json`, in this order. Give a list of names, or a function that returns a
   * list. The function may return `undefined` to get the default. Default: all fields.
   */
  readonly columns?:
    | readonly FieldName<PublicPart<RecordOf<Data>>>[]
    | ((args: Args, context: Context) => readonly FieldName<PublicPart<RecordOf<Data>>>[] | undefined);
  /**
   * Returns the text to print instead of the table. It is used only at a terminal and without `--json`. `data` is the
   * single record, or the whole list as an array. For an async iterable, `render` is called once for each record.
   */
  readonly render?: (
    data: Data extends AsyncIterable<infer Item> ? Item : Data extends Iterable<infer Item> ? Item[] : Data,
    context: Context,
  ) => string;
}
