// A router, its settings and its plugins. They refer to one another, so they stand together.
import type { Schema } from "../schema/standard_schema.ts";
import type { CommandModule, LazyCommand } from "./command.ts";
import type { GlobalCompleters } from "./completer.ts";
import type { BaseContext, Outcome } from "./context.ts";
import type { RouterError } from "./errors.ts";
import type { Layer } from "./middleware.ts";
import type { Answer, Awaitable, Missing, Overrides, PluginCall, PluginValue } from "./plugin_data.ts";
import type { Theme } from "./theme.ts";

/**
 * A tool that is ready to run, as {@link createRouter} returns it. It finds the command for a command line, and calls
 * that command's handler.
 *
 * @example
 * ```ts
 * import { createRouter, defineCommand, type Router } from "docroute";
 *
 * const check = defineCommand({ usage: "Usage: tool check", handler: () => 3 });
 * const router: Router = createRouter({ name: "tool", commands: [check] });
 *
 * console.log(await router.run(["check"])); // 3
 * ```
 */
export interface Router {
  /** The settings that the router was created with. */
  readonly settings: BaseSettings;
  /**
   * Runs one command line and resolves to the exit code. It does not set the exit code of the process or catch signals.
   * A failed command gives an exit code, so the promise never rejects. If `argv` is not an array, the call itself
   * throws a `TypeError`.
   *
   * `argv` holds the words after the tool's name. With `io`, you can give the run its own streams, environment
   * variables or signal, as in `{ env: { PORT: "80" } }`.
   */
  run(argv: readonly string[], io?: Overrides): Promise<number>;
  /**
   * Runs the tool as the program, and sets the exit code of the process. Call it from your entry file. `argv` is the
   * real command line by default.
   */
  main(argv?: readonly string[]): Promise<void>;
}

/**
 * The module `docroute/completion` or `docroute/external`, as a router's settings import it. Only the router uses its
 * `extension` export.
 */
export interface Extension {
  /** An object whose contents change from release to release. */
  readonly extension: object;
}

/**
 * The settings of a router. The members are those of {@link RouterSettings}, but `commands` may hold commands of any
 * type.
 * @opaque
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
  /** The text that `--version` prints. Without this setting, `--version` is an option like any other. */
  readonly version?: string;
  /** The text at the top of the root help, which is what `tool --help` prints. */
  readonly description?: string;
  /**
   * The text at the end of the root help, such as examples and links. It is printed as written, except that long lines
   * are wrapped at a terminal.
   */
  readonly footer?: string;
  /**
   * Further help texts by name, which `tool help <topic>` prints. The root help lists each topic with its first
   * paragraph.
   */
  readonly topics?: Readonly<Record<string, string>>;
  /** The tool's commands and groups, in one flat list. Each item is a command, an imported module or a lazy entry. */
  readonly commands: readonly (CommandModule<Context> | LazyCommand<Context> | Others)[];
  /**
   * The global options, which every command accepts. Write their descriptions as in a help text, such as
   * `"-q, --quiet  Say less."`. Handlers get the values in `context.globals`.
   */
  readonly options?: Options;
  /**
   * Validates and converts the values of the global options. It has the same forms as the `schema` of a
   * {@link Command}.
   */
  readonly schema?: Fields;
  /** The functions that suggest values for the global options when the user presses Tab, by flat name. */
  readonly complete?: GlobalCompleters<NoInfer<Options>, Context>;
  /** A list of {@link Middleware} that runs around every handler. The first item is the outermost. */
  readonly middleware?: Layers;
  /**
   * The plugins, such as `config()` and `prompts()`. The router calls their hooks in this order. A plugin's middleware
   * runs before the router's `middleware`, and wraps it.
   */
  readonly plugins?: readonly Plugin[];
  /**
   * If `true`, the user may shorten a long option to a unique prefix, such as `--verb` for `--verbose`. Default:
   * `true`.
   */
  readonly abbreviations?: boolean;
  /**
   * What happens if the user repeats an option that is not repeatable. `"error"` rejects the command line, and `"last"`
   * uses the last value. Default: `"error"`.
   */
  readonly repeats?: "error" | "last";
  /**
   * If `true`, an option's value may look like an option, so `--tag --force` sets the tag to `--force`. `false` rejects
   * that command line, because the user has most likely forgotten the value. Default: `true`.
   */
  readonly optionsAsValues?: boolean;
  /**
   * Set it to `() => import("docroute/completion")` to add the command `completion`, which sets up Tab completion for
   * bash, zsh, fish, Nushell and PowerShell. Default: no completion.
   */
  readonly completion?: () => Promise<Extension>;
  /**
   * Set it to `() => import("docroute/external")` to make `tool foo` run the program `tool-foo` from `PATH`, if the
   * tool has no command `foo`. Default: `foo` is an unknown command.
   */
  readonly external?: () => Promise<Extension>;
  /** Replaces any of the default colours of help and errors. */
  readonly theme?: Theme;
  /**
   * A hook that is called instead of printing the help. `help` has no colours, and is wrapped if standard output is a
   * terminal. The exit code is 0 unless the hook returns another.
   */
  readonly onHelp?: (result: { readonly help: string }, context: BaseContext) => Outcome;
  /** A hook that is called instead of printing the version. The exit code is 0 unless the hook returns another. */
  readonly onVersion?: (result: { readonly version: string }, context: BaseContext) => Outcome;
  /**
   * A hook that is called instead of printing an error. The exit code is the error's `exitCode` unless the hook returns
   * another.
   */
  readonly onError?: (error: RouterError, context: BaseContext) => Outcome;
}

/**
 * An object that adds a feature to a router. List it in the router's `plugins`. Only `name` is required, and every hook
 * but `commands` may be async.
 *
 * A plugin is loaded at every start of the tool. So keep it small, and `import()` any large code in the hook that needs
 * it.
 *
 * @example
 * ```ts
 * import { createRouter, defineCommand } from "docroute";
 * import type { Plugin } from "docroute/plugin";
 *
 * const trace: Plugin = {
 *   name: "trace",
 *   options: "--trace  Name the command before it runs.",
 *   middleware({ command, globals }, next) {
 *     if (globals.trace) console.log(`Running ${command.join(" ")}`);
 *     return next();
 *   },
 * };
 *
 * const build = defineCommand({ usage: "Usage: tool build", handler() {} });
 * await createRouter({ name: "tool", commands: [build], plugins: [trace] }).run(["build", "--trace"]);
 * // prints: Running build
 * ```
 */
export interface Plugin {
  /** The plugin's name, which error messages use. */
  readonly name: string;
  /** The descriptions of the global options that the plugin adds. Their values are in `context.globals`, untyped. */
  readonly options?: string;
  /** Returns the commands or lazy entries that the plugin adds. `programName` is the tool's name. */
  commands?(programName: string): readonly (CommandModule<BaseContext> | LazyCommand<BaseContext>)[];
  /**
   * Lets the plugin handle a command line itself. It is called after the command words have been looked up, and before
   * the command is loaded. Return an exit code to end the run, or nothing to let it continue.
   */
  takeOver?(run: PluginRun): Outcome;
  /**
   * Returns values for elements that the user did not type. An environment variable wins over such a value, and such a
   * value wins over a default. It is not called for help or the version.
   */
  values?(call: PluginCall, run: PluginRun): Awaitable<Iterable<PluginValue> | undefined>;
  /**
   * Supplies a missing element, for example by asking the user. The router calls the hook again until nothing is
   * missing. Return `undefined` to let the router report the error.
   */
  supply?(missing: Missing, run: PluginRun): Awaitable<Answer | undefined>;
  /**
   * Runs around every handler, like any {@link Middleware}. It runs before the router's own `middleware`, and wraps it.
   */
  middleware?(context: BaseContext, next: (added?: object) => Promise<number>, run: PluginRun): Outcome;
}

/**
 * One run of a tool, as the hooks of its plugins see it. Every hook gets the same object during a run, so a plugin can
 * use it as the key of a `WeakMap` that holds its state.
 *
 * @example
 * ```ts
 * import { createRouter } from "docroute";
 * import type { PluginRun } from "docroute/plugin";
 *
 * function takeOver({ argv, context }: PluginRun): number | undefined {
 *   if (argv[0] !== "ping") return undefined;
 *   context.stdout.write("pong\n");
 *   return 0;
 * }
 *
 * await createRouter({ name: "tool", commands: [], plugins: [{ name: "ping", takeOver }] }).run(["ping"]);
 * // prints: pong
 * ```
 */
export interface PluginRun {
  /** The router that is running. */
  readonly router: Router;
  /** The words of the command line, as the user typed them. */
  readonly argv: readonly string[];
  /**
   * The command words at the start of the command line. They may be only part of a command's name, such as `["remote"]`
   * of `remote add`. For `tool help ship`, it is `["ship"]`.
   */
  readonly command: readonly string[];
  /** The words after `command` that are not options or their values, each with its index in `argv`. */
  readonly rest: readonly { readonly word: string; readonly index: number }[];
  /** The context, without what middleware adds. Its `globals` is empty until a command has matched. */
  readonly context: BaseContext;
  /**
   * The streams, environment variables and files that the caller of `router.run` or `invoke` gave, to replace those of
   * the real process.
   */
  readonly replaced: Overrides;
  /** Whether the router runs as the program, through `router.main`. */
  readonly isMain: boolean;
}
