import type { Schema } from "../schema/standard_schema.ts";
import type { AnyCommand, LazyCommand, Listing } from "./command.ts";
import type { BaseContext } from "./context.ts";
import type { MiddlewareList } from "./middleware.ts";

/**
 * A module whose text ends in `<command>`. Its options, schema and middleware apply to the commands below it.
 * @internal
 */
export interface Group extends Listing, Pick<AnyCommand, "complete"> {
  /** The help text. */
  readonly usage: string;
  /** Validates and coerces its options. */
  readonly schema?: Schema;
  /** Runs around each handler below it, inside the router's. */
  readonly middleware?: MiddlewareList<BaseContext>;
  /** A group has none. */
  readonly handler?: undefined;
}

/**
 * A group in a router's `commands`: its module, or a lazy entry that loads the module.
 * @internal
 */
export type GroupEntry =
  | GroupModule
  | Omit<LazyCommand, "load"> & { readonly load: () => Promise<GroupModule> | GroupModule };

/**
 * A module that exports a group's parts, or has a group as its default export.
 * @internal
 */
type GroupModule = Group | { readonly default: Group };

/**
 * What a router's `commands` may hold beside plain commands: a group, and a command that needs more of its context than
 * the router alone gives. `CommandChecks` checks their functions; a signature here would untype those written in place.
 * @internal
 */
export type GroupOrSubcommand =
  | GroupedModule
  | { readonly default: GroupedModule }
  | Omit<LazyCommand, "load"> & { readonly load: object };

type GroupedModule = Group | Omit<AnyCommand, "handler"> & { readonly handler: object };
