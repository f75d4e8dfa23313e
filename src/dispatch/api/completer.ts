// The types of the functions that suggest values when the user presses Tab.
import type { Args } from "../../infer/args.ts";
import type { BaseContext, Globals as OptionValues } from "./context.ts";

/**
 * A completer, with the types of its `context.globals` and `context.args` given directly.
 * @internal
 */
export type CompleterFunction<Globals = BaseContext["globals"], Typed = ArgsSoFar<string>> = (
  word: string,
  context: CompleterContext<Globals, Typed>,
) => Iterable<Completion> | Promise<Iterable<Completion>>;

/**
 * The context that a completer gets. Anything that is written to its `stdout` or `stderr` is discarded.
 * @internal
 */
export interface CompleterContext<Globals, Typed> extends BaseContext<Globals> {
  /**
   * The values of the words before the cursor, by flat name. Values from environment variables, config files and
   * defaults are included. Any value may be absent, and no schema has been applied.
   */
  readonly args: Typed;
}

/**
 * The {@link Args} of a command line that is not finished, so every value may be absent.
 * @internal
 */
export type ArgsSoFar<Usage extends string> = [
  // Taken out of a tuple, the type has no alias, so hovers and errors spell it out.
  // With `object`, two help texts that share no name can share a completer.
  & object
  & { readonly [Name in keyof Args<Usage>]?: Args<Usage>[Name] | (Args<Usage>[Name] extends true ? false : never) },
][0];

/**
 * One value that a completer suggests: a string, or an object that says more about the value.
 * @internal
 */
export type Completion = string | {
  /** The word to insert. */
  readonly value: string;
  /** A short explanation, which every shell but bash shows beside the word. */
  readonly description?: string;
  /** `false` adds no space after the word, so that the user can continue it, as for `key=`. Default: `true`. */
  readonly space?: boolean;
};

/**
 * A function that suggests values for one argument or option when the user presses Tab. Use this type for a completer
 * that you declare by itself, for example to share it between commands.
 *
 * It gets the word that is being typed, and a context. Of the values that it returns, only those that start with the
 * word are offered. If it throws, nothing is offered. A `Completer` with no type argument can be used in any command,
 * and for a global option.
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
 * The `args` of a command line that is not finished, so every value may be absent. If `Usage` is a plain `string`, it
 * is a record of `unknown` values.
 * @internal
 */
type ArgsOrRecord<Usage extends string> = string extends Usage ? Readonly<Record<string, unknown>> : ArgsSoFar<Usage>;

/**
 * The type of a command's `complete`: an object with a {@link Completer} for any of the command's arguments and
 * options, by flat name.
 *
 * A completer gets the global options in `context.globals`. No middleware runs for it, so its context lacks what
 * middleware adds.
 *
 * @typeParam Usage The type of the help text: `typeof usage`. It determines the allowed keys, and types `context.args`.
 * @typeParam Context The context of the command's handler, which types `context.globals`.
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
  readonly [Name in keyof Args<Usage> & string]?: CompleterFunction<
    // `GlobalsIn` is spelled out, because the alias would add to the cost of checking every command.
    Context extends BaseContext<infer Globals> ? Globals : BaseContext["globals"],
    ArgsSoFar<Usage>
  >;
};

/**
 * The type of a router's `complete`: an object with a {@link Completer} for any of the global options, by flat name.
 * @internal
 */
export type GlobalCompleters<Options, Context> = {
  readonly [Name in keyof OptionValues<Options & string> & string]?: CompleterFunction<GlobalsIn<Context>>;
};
