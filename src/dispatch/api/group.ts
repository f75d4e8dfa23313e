import type { Schema } from "../schema/standard_schema.ts";
import type { AnyCommand, LazyCommand, Listing } from "./command.ts";
import type { BaseContext } from "./context.ts";
import type { MiddlewareList } from "./middleware.ts";

/**
 * A group: a module whose usage line ends in `<command>`, and that has no handler. Its options, schema and middleware
 * apply to the commands below it.
 * @internal
 */
export interface Group extends Listing, Pick<AnyCommand, "complete"> {
  /** The help text, which declares the group's words and options. */
  readonly usage: string;
  /** Validates and converts the values of the group's options. */
  readonly schema?: Schema;
  /** Runs around the handler of each command in the group, inside the router's middleware. */
  readonly middleware?: MiddlewareList<BaseContext>;
  /** A group has no handler. */
  readonly handler?: undefined;
}

/**
 * A {@link Group} as an item of a router's `commands`: the group's module, or a lazy entry that loads it.
 * @internal
 */
export type GroupEntry =
  | GroupModule
  | Omit<LazyCommand, "load"> & { readonly load: () => Promise<GroupModule> | GroupModule };

/**
 * A module that exports a group's parts, or has a group as its default export.
 * @internal
 */
type GroupModule = Group | {
  /** The group. */
  readonly default: Group;
};

/**
 * What `createRouter` accepts in `commands` beside plain commands: a group, and a command whose handler needs more
 * context than the router alone provides. `CommandChecks` checks their functions, because a signature here would take
 * the types from handlers that are written inline.
 * @internal
 */
export type GroupOrSubcommand =
  | GroupedModule
  | { readonly default: GroupedModule }
  | Omit<LazyCommand, "load"> & { readonly load: object };

type GroupedModule = Group | Omit<AnyCommand, "handler"> & { readonly handler: object };
