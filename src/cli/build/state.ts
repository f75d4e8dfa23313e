// What the steps of a build hand to one another.
import type { ToolDescription } from "../../dispatch/api/description.ts";
import type { Output } from "../../host/io.ts";

/** What the author asked for. */
export interface Job {
  entry: string;
  out: string;
  /** JavaScript is wanted, and no binary. */
  isScript: boolean;
  targets: readonly string[];
  /** The words for Bun. */
  words: readonly string[];
  date: Date;
  /** The time limit for reading the tool. */
  seconds: number;
}

export interface BunProgram {
  path: string;
  version: string;
}

/** A build that has not read the tool yet. */
export interface Session {
  job: Job;
  bun: BunProgram;
  /** A folder that is removed at the end. */
  work: string;
  /** Where the finished files wait, inside `work`. */
  staged: string;
  progress: Output;
  signal: AbortSignal;
}

export interface Build extends Session {
  tool: PreparedTool;
}

/** What in_bun/main.ts is asked, as JSON. All paths are absolute. */
export interface Request {
  entry: string;
  out: string;
  work: string;
  /** The folder of the copy of docroute that runs the command. */
  docroute: string;
  isScript: boolean;
  needsManual: boolean;
  words: readonly string[];
  replyFile: string;
}

/** What it answers. There is either a `tool` or a `failure`. */
export interface Reply {
  /** Findings and warnings, as lines that are ready to print. */
  messages: string;
  tool?: PreparedTool;
  failure?: string;
}

export interface PreparedTool {
  name: string;
  /** The name, without the characters that are unsafe in a file's name. */
  fileName: string;
  /** The entry of a bundle that holds the tool, docroute and the prepared routers. It is not minified yet. */
  bundle: string;
  hasCompletion: boolean;
  /** Only if the request `needsManual`. */
  description?: ToolDescription;
}
