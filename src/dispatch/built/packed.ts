// A prepared app as plain data. Only the tool that was built with it reads it, so it may change in any release.
import type { Reading } from "../../match/argv.ts";
import type { Element, UsageLine } from "../../usage/grammar.ts";
import type { ParsedUsage } from "../routing/parsed_usage.ts";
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
  /** Each is a `PackedCommand` as JSON, so that a start parses only the one that it needs. */
  commands: string[];
}

export interface PackedPath {
  /** An index into the `commands`. */
  command: number;
  words: string[];
  /** For each number of typed words, an index into the command's `spellings`. */
  stages: number[];
}

/** Each number that stands for an element is an index into `elements`. So is the `element` of a pattern's leaf. */
export interface PackedCommand extends Pick<DirectRoute, "deprecated"> {
  elements: Element[];
  texts: (Pick<ParsedUsage, "keys" | "needsChecks" | "owner"> & { elements: number[]; lines: UsageLine[] })[];
  /** The declarations of each shared option. */
  shared: number[][];
  reading: Omit<Reading, "spellings">;
  /** Each set of options that counts at some point of a command line. */
  spellings: Record<string, number>[];
  /** Its groups and then itself, by their places among the router's commands. */
  modules: number[];
  /** For each of those that is lazy, the signature of its module. */
  signatures: (string | null)[];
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
