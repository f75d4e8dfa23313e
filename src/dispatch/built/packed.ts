// A prepared app as plain data. Only the tool that was built with it reads it, so it may change in any release.
import type { PreparedText } from "../routing/prepare.ts";
import type { RouteEntry } from "../routing/table.ts";

export interface PackedApp {
  /** What the app was prepared from. If a router's settings give another signature, all the rest is stale. */
  signature: string;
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
