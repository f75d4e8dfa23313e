// What completion and `mcp` know of a data handler. These are only types, so that neither loads any of this folder.

/** A handler that `dataHandler` may have made. */
export interface MarkedHandler {
  readonly "~data"?: { readonly fields: readonly string[] | undefined };
}

/** A caller that wants the data as an object. */
export interface Collector {
  /** The most characters that the object may have as JSON. */
  readonly limit: number;
  /** What the caller has given for `--json`. A variable or a file is the user's, and does not count for this caller. */
  readonly json: readonly (string | boolean)[];
  readonly signal: AbortSignal;
  collect(data: Record<string, unknown>): void;
}

/** A context that such a caller may have added to. */
export interface CollectingContext {
  readonly "~collector"?: Collector;
}
