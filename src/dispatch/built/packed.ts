// A prepared app as plain data. Only the tool that was built with it reads it, so it may change in any release.
import type { PreparedText } from "../routing/prepare.ts";
import type { RouteEntry } from "../routing/table.ts";
import type { DirectRoute } from "../run/prepared.ts";

export interface PackedRouter {
  /** For the short path. It is read at every start. */
  routes: PackedRoutes;
  /** For the general path, which loads it. */
  app: PackedApp;
}

export interface PackedRoutes {
  /** What the router was prepared from. If its settings give another signature, all the rest is stale. */
  signature: string;
  /** Every path that leads somewhere. One that the short path cannot serve has `null`. */
  paths: Record<string, PackedPath | null>;
  /** Each is a `PackedCommand` as JSON, in two parts: its elements, and the rest with `{ "$": index }` for an element. */
  commands: [elements: string, rest: string][];
}

/** `stages` are indexes into the command's `spellings`, one for each number of typed words. */
export type PackedPath = [command: number, words: string[], stages: number[]];

/** In its JSON, a map is `{ "$map": entries }`. */
export interface PackedCommand extends Pick<DirectRoute, "texts" | "shared" | "deprecated" | "reading"> {
  /** Its groups and then itself, by their places among the router's commands. A lazy one has its module's signature. */
  modules: [index: number, signature?: string][];
}

export interface PackedApp {
  entries: PackedEntry[];
  /** `plugin` is an index among the plugins, or -1 for the router's own options. */
  globals: (PackedText & { plugin: number })[];
  /** The table's `byPath`, with each entry as its index. */
  paths: [path: string, entries: number[]][];
}

export interface PackedEntry extends Pick<RouteEntry, "isGroup" | "isBuiltIn" | "names" | "paths"> {
  /** A lazy entry has none if its module could not be loaded at build time. */
  text?: PackedText;
  /** Only a lazy entry has this: the signature of its module. */
  signature?: string;
}

export interface PackedText extends Omit<PreparedText, "grammar"> {
  owner?: string;
  /** JSON, in which the `element` of a leaf is an index. It is parsed at need, and most grammars are never needed. */
  grammar: string;
}
