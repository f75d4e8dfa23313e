import type { Args } from "../infer/args.ts";
import type { BaseContext, Outcome } from "./context.ts";
import type { Schema } from "./standard_schema.ts";

/** The function that a command runs. */
export type Handler<Usage extends string, _Fields extends Schema = never, Context = BaseContext> = (
  args: Args<Usage>,
  context: Context,
) => Outcome;

/** How a command appears in help, and what else it answers to. */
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

/** A command whose own types no longer matter: what a router needs of a module. */
export interface AnyCommand<Context = never> extends Listing {
  /** The help text. */
  readonly usage: string;
  /** Validates and coerces the arguments. */
  readonly schema?: Schema;
  /** Runs the command. */
  readonly handler: (args: never, context: Context) => Outcome;
  /** Passes everything from the first positional word after the command's own through as typed. */
  readonly optionsFirst?: boolean;
}

/** A module that exports a command's parts, or has a command as its default export. */
export type CommandModule<Context = never> = AnyCommand<Context> | { readonly default: AnyCommand<Context> };

/** A command whose module is loaded only when its words are typed. */
export interface LazyCommand<Context = never> extends Listing {
  /** The words that open each of its usage lines: `"remote add"`. */
  readonly name: string;
  /** Loads the module. Write a literal `import()`, so that a bundler can follow it. */
  readonly load: () => Promise<CommandModule<Context>> | CommandModule<Context>;
}

/** A command with its types. */
export interface Command<Usage extends string, Fields extends Schema, Context> extends Omit<AnyCommand, "handler"> {
  readonly usage: Usage;
  readonly schema?: Fields;
  readonly handler: Handler<Usage, Fields, Context>;
}

/** Gives a command back unchanged, with the types of its handler inferred. */
export function defineCommand<const Usage extends string, Fields extends Schema = never, Context = BaseContext>(
  command: Command<Usage, Fields, Context>,
): Command<Usage, Fields, Context> {
  return command;
}
