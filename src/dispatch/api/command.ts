import type { Args } from "../../infer/args.ts";
import type { UsageFault } from "../../infer/faults/usage.ts";
import type { IsSchema, SchemaFor, Validated } from "../schema/infer.ts";
import type { Schema } from "../schema/standard_schema.ts";
import type { CompleterFunction, Completers } from "./completer.ts";
import type { BaseContext, Outcome } from "./context.ts";

/**
 * The type of a command's handler, for a module that exports `usage` and `handler` separately.
 *
 * The handler gets the parsed values as `args`, and a context. It may be async. It returns an exit code, or nothing for
 * 0.
 *
 * @typeParam Usage The type of the help text: `typeof usage`. It gives `args` its type.
 * @typeParam Fields The type of the command's schema: `typeof schema`. If there is no schema, you may skip it:
 * `Handler<typeof usage, App>`.
 * @typeParam Context The context that the handler needs. Make it with {@link Context} to type the global options and
 * what middleware adds.
 *
 * @example
 * ```ts
 * import type { Handler } from "docroute";
 * import { z } from "zod";
 *
 * export const usage = "Usage: tool wait <seconds>";
 * export const schema = { seconds: z.coerce.number() };
 * export const handler: Handler<typeof usage, typeof schema> = (args, context) => {
 *   context.stdout.write(`Waiting ${args.seconds * 1000} ms\n`);
 * };
 * ```
 */
export type Handler<
  Usage extends string,
  Fields extends SchemaFor<Args<Usage>, Fields> | BaseContext<unknown> | undefined = undefined,
  Context = [Fields] extends [BaseContext<unknown>] ? Fields : BaseContext,
> = ((args: Validated<Args<Usage>, Fields>, context: Context) => Outcome) & NamesSchema<Fields>;

/**
 * Lets `createRouter` see that a handler's type names a schema. Its member is a method, so that it does not stop one
 * handler from being assigned to the type of another.
 * @internal
 */
export interface NamesSchema<Fields> {
  /** Never set. */
  "~schema"?(isNamed: IsSchema<Fields> extends true ? true : boolean): void;
}

/**
 * The properties that control how a command is listed in help, and which other names it has.
 * @internal
 */
export interface Listing {
  /**
   * The text beside the command's name in a list of commands. Default: the first paragraph of the help text. A lazy
   * entry has no default, because its module is not imported for the list.
   */
  readonly summary?: string;
  /**
   * Other names for the command, such as `"co"`. An alias replaces all of the command's words, so for `remote remove`
   * write `"remote rm"` and not `"rm"`. Default: none.
   */
  readonly aliases?: readonly string[];
  /** The heading that help lists the command under. Default: `Commands`. */
  readonly heading?: string;
  /**
   * If `true`, the command is left out of help, suggestions, completion and manuals. It still runs. Default: `false`.
   */
  readonly hidden?: boolean;
  /**
   * If set, a warning is printed on standard error before the command runs. A string says what to use instead. Default:
   * `false`.
   */
  readonly deprecated?: boolean | string;
}

/**
 * A command whose own types no longer matter: what a router needs of a module.
 * @internal
 */
export interface AnyCommand<Context = never> extends Listing {
  /** The help text. */
  readonly usage: string;
  /** Validates and converts the values before the handler gets them. */
  readonly schema?: Schema;
  /** The function that does the command's work. */
  readonly handler: ((args: never, context: Context) => Outcome) & UntypedHandler<Context>;
  /** The functions that suggest values when the user presses Tab, by flat name. */
  readonly complete?: { readonly [name: string]: CompleterFunction<never, never> | undefined };
  /**
   * If `true`, the command's options must come first. The first argument ends the options, so every later word is an
   * argument too, even if it starts with a dash. With `tool run [-v] <program> [<args>...]`, the `-v` in
   * `tool run ls -v` goes to `<args>`. Default: `false`.
   */
  readonly optionsFirst?: boolean;
  /** If `true`, every word after the command words is an argument, even `--` and `--help`. Default: `false`. */
  readonly passThrough?: boolean;
}

/** Gives a handler that is written in place a loose `args`. As a method, it also admits any narrower one. */
type UntypedHandler<Context> = { method(args: Record<string, unknown>, context: Context): Outcome }["method"];

/**
 * A {@link Command}, a module that exports the members of a command, or a module whose default export is a command. Its
 * handler must work with a context of type `Context`.
 * @opaque
 * @internal
 */
export type CommandModule<Context = never> = AnyCommand<Context> | { readonly default: AnyCommand<Context> };

/**
 * A lazy entry: an item of a router's `commands` whose module is imported only when it is needed, as when the user
 * types its name. Lazy entries keep a large tool quick to start.
 *
 * The router lists and finds commands without importing them, so put `summary`, `aliases` and the like on the entry.
 *
 * @typeParam Context The context that the router provides to the command's handler. If you leave it out, any handler is
 * accepted. To put the entry in an object of type {@link RouterSettings}, you must give it, as in
 * `LazyCommand<BaseContext>`.
 *
 * @example
 * ```ts
 * import { createRouter, defineCommand, type LazyCommand } from "docroute";
 *
 * const status: LazyCommand = {
 *   name: "status",
 *   summary: "Show the status.",
 *   // In a real tool: load: () => import("./commands/status.ts"),
 *   load: () => defineCommand({ usage: "Usage: tool status", handler: () => console.log("All is well.") }),
 * };
 * await createRouter({ name: "tool", commands: [status] }).run(["status"]); // prints: All is well.
 * ```
 */
export interface LazyCommand<Context = never> extends Listing {
  /** The command words that each usage line of the module starts with, such as `"remote add"`. */
  readonly name: string;
  /**
   * Set it to `true` if the module is a group: its usage line ends in `<command>`, and it has no handler. Default:
   * `false`.
   */
  readonly group?: boolean;
  /** Imports the module. Write an `import()` with a literal path, so that a bundler can follow it. */
  readonly load: () => Promise<CommandModule<Context>> | CommandModule<Context>;
}

/**
 * A help text with its handler. {@link defineCommand} takes and returns this type. A module can also be a command, by
 * exporting these members.
 *
 * @typeParam Usage The type of the help text: `typeof usage`.
 * @typeParam Fields The type of the schema, or `undefined` if there is none.
 * @typeParam Context The context that the handler needs.
 *
 * @example
 * ```ts
 * import { type Command, createRouter } from "docroute";
 *
 * const usage = "Usage: tool greet <name>";
 * const greet: Command<typeof usage> = {
 *   usage,
 *   aliases: ["hi"],
 *   handler: (args) => console.log(`Hello, ${args.name}`),
 * };
 * await createRouter({ name: "tool", commands: [greet] }).run(["hi", "Ada"]); // prints: Hello, Ada
 * ```
 */
export interface Command<Usage extends string, Fields = undefined, Context = BaseContext>
  extends Listing, Pick<AnyCommand, "optionsFirst" | "passThrough"> {
  /** The help text. It declares the command's words, arguments and options, and `--help` prints it. */
  readonly usage: Usage;
  /**
   * Validates and converts the values before the handler gets them. It takes zod or any other Standard Schema library,
   * in one of these forms:
   *
   * - A schema for each flat name that needs one, as in `{ port: z.coerce.number() }`.
   * - One object schema, for a rule that involves several values.
   * - A function that returns a schema, to load the schema only when needed. The function may replace one name's
   *   schema, or the whole setting.
   */
  readonly schema?: Fields;
  /** The function that does the command's work. It may be async. It returns an exit code, or nothing for 0. */
  readonly handler: (args: Validated<Args<NoInfer<Usage>>, NoInfer<Fields>>, context: Context) => Outcome;
  /** The functions that suggest values for arguments and options when the user presses Tab, by flat name. */
  readonly complete?: Completers<NoInfer<Usage>, NoInfer<Context>>;
}

/**
 * Defines a command, and infers the type of the handler's `args` from the help text and the schema. It returns the
 * command unchanged.
 *
 * The call does not compile if the compiler can tell that the help text would cause a {@link UsageSyntaxError}.
 *
 * @typeParam Usage The type of the help text. It is inferred.
 * @typeParam Fields The type of the schema. It is inferred.
 * @typeParam Context The context that the handler needs. It is `BaseContext` unless you annotate the handler's second
 * parameter, as in `(args, context: App) => {}`.
 *
 * @example
 * ```ts
 * import { defineCommand } from "docroute";
 * import { z } from "zod";
 *
 * export default defineCommand({
 *   usage: "Usage: tool wait <seconds>",
 *   schema: { seconds: z.coerce.number() },
 *   handler: (args, { stdout }) => stdout.write(`Waiting ${args.seconds * 1000} ms\n`),
 * });
 * ```
 */
export function defineCommand<
  const Usage extends string,
  Fields extends SchemaFor<Args<Usage>, Fields> | undefined = undefined,
  Context = BaseContext,
>(
  // The compiler prints the name of a missing property. A sound text asks for `usage`, which every command has.
  command: Command<Usage, Fields, Context> & { readonly [Fault in UsageFault<Usage, "usage">]: unknown },
): NoInfer<Command<Usage, Fields, Context>> {
  return command;
}
