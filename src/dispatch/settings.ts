import type { CommandModule, LazyCommand } from "./command.ts";
import type { BaseContext, Outcome } from "./context.ts";
import type { RouterError } from "./errors.ts";
import type { Layer } from "./middleware.ts";
import type { Schema } from "./standard_schema.ts";
import type { Theme } from "./theme.ts";

/** The module `docroute/completion` or `docroute/external`. What it exports is for the router's use only. */
export interface Extension {
  /** Opaque: it changes from release to release. */
  readonly extension: object;
}

/**
 * What `createRouter` takes.
 * @internal
 */
export interface RouterSettings<
  Options = string,
  Fields = Schema,
  Layers = readonly Layer<BaseContext>[],
  Context = never,
> {
  /** The tool's name, as the user types it. */
  readonly name: string;
  /** What `--version` prints. Without one, `--version` is an option like any other. */
  readonly version?: string;
  /** Opens the root help. */
  readonly description?: string;
  /** Command modules and lazy entries. */
  readonly commands: readonly (CommandModule<Context> | LazyCommand<Context>)[];
  /** Descriptions of the global options. */
  readonly options?: Options;
  /** Validates and coerces the global options. */
  readonly schema?: Fields;
  /** Runs around each handler, the first outermost. */
  readonly middleware?: Layers;
  /** Accepts a unique prefix of a long option. On by default. */
  readonly abbreviations?: boolean;
  /** `() => import("docroute/completion")` adds the command `completion`, for bash, zsh and fish. */
  readonly completion?: () => Promise<Extension>;
  /** `() => import("docroute/external")` makes `tool foo` run `tool-foo` from PATH. */
  readonly external?: () => Promise<Extension>;
  /** Replaces the default colours. */
  readonly theme?: Theme;
  /** Replaces the printing of help. `help` has no colour. */
  readonly onHelp?: (result: { readonly help: string }, context: BaseContext) => Outcome;
  /** Replaces the printing of the version. */
  readonly onVersion?: (result: { readonly version: string }, context: BaseContext) => Outcome;
  /** Replaces the printing of errors. */
  readonly onError?: (error: RouterError, context: BaseContext) => Outcome;
}
