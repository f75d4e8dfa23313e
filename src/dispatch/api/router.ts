// A router, its settings and its plugins. They refer to one another, so they stand together.
import type { Schema } from "../schema/standard_schema.ts";
import type { CommandModule, GlobalCompleters, LazyCommand } from "./command.ts";
import type { BaseContext, Outcome } from "./context.ts";
import type { RouterError } from "./errors.ts";
import type { Layer } from "./middleware.ts";
import type { Answer, Awaitable, Missing, Overrides, PluginCall, PluginValue } from "./plugin_data.ts";
import type { Theme } from "./theme.ts";

/** A tool of many commands. */
export interface Router {
  /** What it was made from. */
  readonly settings: BaseSettings;
  /** Resolves to the exit code and leaves the process alone. `io` replaces any of the process's own streams. */
  run(argv: readonly string[], io?: Overrides): Promise<number>;
  /** Runs as the program: takes the real arguments unless given others, and sets the exit code. */
  main(argv?: readonly string[]): Promise<void>;
}

/** The module `docroute/completion` or `docroute/external`. What it exports is for the router's use only. */
export interface Extension {
  /** Opaque: it changes from release to release. */
  readonly extension: object;
}

/**
 * What `createRouter` takes.
 * @internal
 */
export interface BaseSettings<
  Options = string,
  Fields = Schema,
  Layers = readonly Layer<BaseContext>[],
  Context = never,
  Others = never,
> {
  /** The tool's name, as the user types it. */
  readonly name: string;
  /** What `--version` prints. Without one, `--version` is an option like any other. */
  readonly version?: string;
  /** Opens the root help. */
  readonly description?: string;
  /** Ends the root help, as written: for examples and links. */
  readonly footer?: string;
  /** Texts for `tool help <topic>`. The root help lists each with its first paragraph. */
  readonly topics?: Readonly<Record<string, string>>;
  /** Command modules, groups and lazy entries. */
  readonly commands: readonly (CommandModule<Context> | LazyCommand<Context> | Others)[];
  /** Descriptions of the global options. */
  readonly options?: Options;
  /** Validates and coerces the global options. */
  readonly schema?: Fields;
  /** Completes the values of the global options. */
  readonly complete?: GlobalCompleters<NoInfer<Options>, Context>;
  /** Runs around each handler, the first outermost. */
  readonly middleware?: Layers;
  /** Asked in this order, and their middleware runs outside the router's own. */
  readonly plugins?: readonly Plugin[];
  /** Accepts a unique prefix of a long option. On by default. */
  readonly abbreviations?: boolean;
  /** `"last"` lets the last one win, where an option that cannot repeat is typed again. By default that is an error. */
  readonly repeats?: "error" | "last";
  /** `false` refuses `--tag --force`, where the value has most likely been forgotten. On by default. */
  readonly optionsAsValues?: boolean;
  /** `() => import("docroute/completion")` adds the command `completion`, for bash, zsh, fish, Nushell and PowerShell. */
  readonly completion?: () => Promise<Extension>;
  /** `() => import("docroute/external")` makes `tool foo` run `tool-foo` from PATH. */
  readonly external?: () => Promise<Extension>;
  /** Replaces the default colours. */
  readonly theme?: Theme;
  /** Replaces the printing of help. `help` has no colour, and is wrapped if standard output is a terminal. */
  readonly onHelp?: (result: { readonly help: string }, context: BaseContext) => Outcome;
  /** Replaces the printing of the version. */
  readonly onVersion?: (result: { readonly version: string }, context: BaseContext) => Outcome;
  /** Replaces the printing of errors. */
  readonly onError?: (error: RouterError, context: BaseContext) => Outcome;
}

/** Adds to what a router does. It is there at every start, so it should load its heavy code only at need. */
export interface Plugin {
  /** Names the plugin in messages. */
  readonly name: string;
  /** Descriptions of the global options that it adds. */
  readonly options?: string;
  /** The commands that it adds to a tool of that name. */
  commands?(programName: string): readonly (CommandModule<BaseContext> | LazyCommand<BaseContext>)[];
  /** Ends a run that has been routed, by giving an exit code. Otherwise the run goes on. */
  takeOver?(run: PluginRun): Outcome;
  /** Gives values that were not typed. They rank below a variable and above a default. */
  values?(call: PluginCall, run: PluginRun): Awaitable<Iterable<PluginValue> | undefined>;
  /** Gives what a command line lacks, or nothing, which leaves the error as it is. */
  supply?(missing: Missing, run: PluginRun): Awaitable<Answer | undefined>;
  /** Runs around each handler. */
  middleware?(context: BaseContext, next: (added?: object) => Promise<number>, run: PluginRun): Outcome;
}

/** One run, as its plugins see it. Every hook gets the same object, so it can be a key for a plugin's own state. */
export interface PluginRun {
  /** The router that is running. */
  readonly router: Router;
  /** The command line, as typed. */
  readonly argv: readonly string[];
  /** The opening words that lead to the router's commands. `tool help ship` has `["ship"]`. */
  readonly command: readonly string[];
  /** The positional words after those, each with its place in `argv`. */
  readonly rest: readonly { readonly word: string; readonly index: number }[];
  /** The context before any middleware. Its `globals` are empty until a command has matched. */
  readonly context: BaseContext;
  /** What the caller gave in place of the process's own. */
  readonly replaced: Overrides;
  /** The router runs as the program, through `main`. */
  readonly isMain: boolean;
}
