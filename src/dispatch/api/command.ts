import type { Args } from "../../infer/args.ts";
import type { UsageFault } from "../../infer/faults/usage.ts";
import type { IsSchema, SchemaFor, Validated } from "../schema/infer.ts";
import type { Schema } from "../schema/standard_schema.ts";
import type { BaseContext, Globals as OptionValues, Outcome } from "./context.ts";

/**
 * The function that a command runs, typed from its usage text, its schema if it has one, and its context.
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
 * Lets `createRouter` see that a handler's type names a schema. As a method, it keeps no handler from another's place.
 * @internal
 */
export interface NamesSchema<Fields> {
  /** Never set. */
  "~schema"?(isNamed: IsSchema<Fields> extends true ? true : boolean): void;
}

/**
 * Gives the values that may stand where `word` is being typed. Those that do not start with it are dropped.
 * @internal
 */
export type CompleterFunction<Globals = BaseContext["globals"], Typed = ArgsSoFar<string>> = (
  word: string,
  context: CompleterContext<Globals, Typed>,
) => Iterable<Completion> | Promise<Iterable<Completion>>;

/**
 * A context whose output goes nowhere.
 * @internal
 */
export interface CompleterContext<Globals, Typed> extends BaseContext<Globals> {
  /** What stands before the word, by flat name, with the values of variables, files and defaults. No schema has seen it. */
  readonly args: Typed;
}

/**
 * `Args` of a command line that is not finished. With `object`, texts that share no name can share a completer.
 * Taken out of a tuple, the type has no alias, so hovers and errors spell it out.
 * @internal
 */
export type ArgsSoFar<Usage extends string> = [
  & object
  & { readonly [Name in keyof Args<Usage>]?: Args<Usage>[Name] | (Args<Usage>[Name] extends true ? false : never) },
][0];

/** A value, or one with more said about it. */
export type Completion = string | {
  readonly value: string;
  /** Shown by all shells but bash. */
  readonly description?: string;
  /** `false` leaves the cursor at the end of the word, as for `key=`. */
  readonly space?: boolean;
};

/**
 * A function that suggests values for one argument or option when the user presses Tab. Use this type for a completer
 * that you declare by itself, for example to share it between commands.
 *
 * It gets the word that is being typed, and a context. Of the values that it returns, only those that start with the
 * word are offered. If it throws, nothing is offered. With no type argument, it fits every command and the router.
 *
 * @typeParam Usage The type of the command's help text, which types `context.args`.
 * @typeParam Context The context of the command's handler, which types `context.globals`.
 *
 * @example
 * ```ts
 * import type { Completer, Completers } from "docroute/completion";
 *
 * const ships: Completer = () => ["Ark", { value: "Argo", description: "The fast one" }];
 *
 * export const usage = "Usage: harbour race <first> <second>";
 * export const complete: Completers<typeof usage> = { first: ships, second: ships };
 * ```
 */
export type Completer<Usage extends string = string, Context = BaseContext> = (
  word: string,
  context: CompleterContext<GlobalsIn<Context>, ArgsOrRecord<Usage>>,
) => Iterable<Completion> | Promise<Iterable<Completion>>;

/**
 * The type of `globals` in a context.
 * @internal
 */
type GlobalsIn<Context> = Context extends BaseContext<infer Globals> ? Globals : BaseContext["globals"];

/**
 * The `args` of a command line that is not finished, so every value may be absent. Without a help text it is a record
 * of `unknown` values, which the `args` of every command fit.
 * @internal
 */
type ArgsOrRecord<Usage extends string> = string extends Usage ? Readonly<Record<string, unknown>> : ArgsSoFar<Usage>;

/**
 * A command's `complete`: functions by the flat name of an argument or an option.
 * They get the global options of `Context`, but no middleware runs for them.
 *
 * @example
 * ```ts
 * import type { Completers } from "docroute/completion";
 *
 * export const usage = "Usage: harbour dock <ship>";
 * export const complete: Completers<typeof usage> = { ship: () => ["Ark", "Argo"] };
 * ```
 */
export type Completers<Usage extends string, Context = BaseContext> = {
  readonly [Name in keyof Args<Usage> & string]?: CompleterFunction<GlobalsIn<Context>, ArgsSoFar<Usage>>;
};

/**
 * A router's `complete`: functions by the flat name of a global option.
 * @internal
 */
export type GlobalCompleters<Options, Context> = {
  readonly [Name in keyof OptionValues<Options & string> & string]?: CompleterFunction<GlobalsIn<Context>>;
};

/**
 * How a command appears in help, and what else it answers to.
 * @internal
 */
export interface Listing {
  /** One line for the list of commands. By default, the first paragraph of the usage text. */
  readonly summary?: string;
  /** Other words for the command, each a whole route: `"co"`, `"remote rm"`. */
  readonly aliases?: readonly string[];
  /** Lists the command under this heading instead of `Commands`. */
  readonly heading?: string;
  /** Leaves the command out of help, suggestions, completion and manuals. It still runs. */
  readonly hidden?: boolean;
  /** Warns on standard error before the command runs. A string says what to use instead. */
  readonly deprecated?: boolean | string;
}

/**
 * A command whose own types no longer matter: what a router needs of a module.
 * @internal
 */
export interface AnyCommand<Context = never> extends Listing {
  /** The help text. */
  readonly usage: string;
  /** Validates and coerces the arguments. */
  readonly schema?: Schema;
  /** Runs the command. */
  readonly handler: ((args: never, context: Context) => Outcome) & UntypedHandler<Context>;
  /** Completes the values of its arguments and options. */
  readonly complete?: { readonly [name: string]: CompleterFunction<never, never> | undefined };
  /** Passes everything from the first positional word after the command's own through as typed. */
  readonly optionsFirst?: boolean;
  /** Passes every word after the command's own through as typed, even `--` and `--help`. */
  readonly passThrough?: boolean;
}

/** Gives a handler that is written in place a loose `args`. As a method, it also admits any narrower one. */
type UntypedHandler<Context> = { method(args: Record<string, unknown>, context: Context): Outcome }["method"];

/**
 * A module that exports a command's parts, or has a command as its default export.
 * @internal
 */
export type CommandModule<Context = never> = AnyCommand<Context> | { readonly default: AnyCommand<Context> };

/** A command whose module is loaded only when its words are typed. */
export interface LazyCommand<Context = never> extends Listing {
  /** The words that open each of its usage lines: `"remote add"`. */
  readonly name: string;
  /** The module is a group: its text ends in `<command>`, and it has no handler. */
  readonly group?: boolean;
  /** Loads the module. Write a literal `import()`, so that a bundler can follow it. */
  readonly load: () => Promise<CommandModule<Context>> | CommandModule<Context>;
}

/** A command with its types. */
export interface Command<Usage extends string, Fields = undefined, Context = BaseContext>
  extends Listing, Pick<AnyCommand, "optionsFirst" | "passThrough"> {
  /** The help text. */
  readonly usage: Usage;
  /** Validates and coerces the arguments. */
  readonly schema?: Fields;
  /** Runs the command. */
  readonly handler: (args: Validated<Args<NoInfer<Usage>>, NoInfer<Fields>>, context: Context) => Outcome;
  /** Completes the values of its arguments and options. */
  readonly complete?: Completers<NoInfer<Usage>, NoInfer<Context>>;
}

/**
 * Gives a command back unchanged, with the types of its handler inferred. A text that could only throw does not compile.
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
