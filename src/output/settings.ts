/**
 * A list of records, a stream of them, or one record: an object that is neither of those, nor a promise.
 * @internal
 */
export type Printable =
  | Iterable<object>
  | AsyncIterable<object>
  | object & { [Symbol.iterator]?: never; [Symbol.asyncIterator]?: never; [Symbol.toStringTag]?: never };

/**
 * The type of one record, from what a function returns.
 * @internal
 */
export type RecordOf<Data> = Data extends AsyncIterable<infer Item> ? Item
  : Data extends Iterable<infer Item> ? Item
  : Data;

/**
 * What is printed of a record: the result of its `toJSON`, if it has one.
 * @internal
 */
export type PublicPart<Item> = Item extends { toJSON(): infer Part } ? Part : Item;

/**
 * The keys of any member of a union. Until the compiler has looked at the function, its records have no keys.
 * @internal
 */
export type FieldName<Item> = Item extends unknown ? [keyof Item] extends [never] ? string : keyof Item & string
  : never;

/**
 * What `dataHandler` takes after its function.
 * @internal
 */
export interface OutputSettings<Args, Context, Data> {
  /** The only fields that are printed, in this order. They complete at Tab after `--json=`. */
  readonly fields?: readonly (
    | FieldName<PublicPart<RecordOf<Data>>>
    | { readonly name: FieldName<PublicPart<RecordOf<Data>>>; readonly heading?: string }
  )[];
  /** The fields that are printed without `--json`, in this order. By default, all of them. */
  readonly columns?:
    | readonly FieldName<PublicPart<RecordOf<Data>>>[]
    | ((args: Args, context: Context) => readonly FieldName<PublicPart<RecordOf<Data>>>[] | undefined);
  /** Gives the text for a terminal, in place of the table. It gets the record, the list, or each record of a stream. */
  readonly render?: (
    data: Data extends AsyncIterable<infer Item> ? Item : Data extends Iterable<infer Item> ? Item[] : Data,
    context: Context,
  ) => string;
}
