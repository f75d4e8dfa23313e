import type { AnyCommand, CommandModule, LazyCommand } from "../api/command.ts";
import type { Group } from "../api/group.ts";
import type { ParsedUsage } from "./parsed_usage.ts";
import type { PreparedText } from "./prepare.ts";

/** A router's commands. */
export interface Table {
  entries: readonly RouteEntry[];
  /** The entries of each path. The paths on the way to one are here too, perhaps with none. */
  byPath: ReadonlyMap<string, readonly RouteEntry[]>;
  groups: readonly RouteEntry[];
}

/** A command whose text has been read. For a group, `grammar` has only its options. */
export interface LoadedCommand extends ParsedUsage, PreparedText {
  command: AnyCommand & Pick<Group, "middleware">;
}

/** One of a router's commands. */
export interface RouteEntry {
  /** What is known of it without loading it. */
  meta: AnyCommand | LazyCommand;
  /** Its place among the router's commands. */
  index: number;
  isGroup: boolean;
  /** A plugin added it. */
  isBuiltIn: boolean;
  /** What help lists it as. The default command's name is empty. */
  names: string[];
  /** The paths that make it a candidate: its names, its openings and its aliases. Some may repeat. */
  paths: string[];
  loaded?: LoadedCommand;
  /** Makes a lazy entry's module into its command. It throws if the two do not fit. */
  read?(module: CommandModule, entry: RouteEntry): LoadedCommand | Promise<LoadedCommand>;
}
