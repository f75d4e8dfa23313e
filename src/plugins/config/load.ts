import type { PluginRun } from "../../../lib/plugin.ts";
import { CliError } from "../../../mod.ts";
import { NEEDS_ALLOW_READ, readStart } from "../../host/read_file.ts";
import { decodeText, type ThrowProblem } from "../../text/decode.ts";
import { readFormat } from "./formats/read_format.ts";
import { MOST_BYTES, type Table, TOO_LARGE } from "./tree.ts";

export interface ConfigFile {
  path: string;
  root: Table;
}

/** A faulty file counts as a faulty command line. */
export const EXIT_CODE = 2;

const SYSTEM_ERRORS: Record<string, string> = {
  ENOENT: "no such file",
  ENOTDIR: "no such file",
  EACCES: "permission denied",
  EISDIR: "is a folder",
  [NEEDS_ALLOW_READ]: "cannot be read without Deno's --allow-read",
};

/** Reads one of `standIns`, or else a real file. */
export async function loadFile(path: string, standIns: PluginRun["replaced"]["files"] = {}): Promise<ConfigFile> {
  const throwProblem: ThrowProblem = (problem, at) => {
    throw new CliError(`${path}${at ? `:${at.line}:${at.column}` : ""}: ${problem}`, { exitCode: EXIT_CODE });
  };
  const content = Object.hasOwn(standIns, path) ? standIns[path]! : readReal(path, throwProblem);
  const bytes = typeof content === "string" ? new TextEncoder().encode(content) : content;
  if (bytes.length > MOST_BYTES) throwProblem(TOO_LARGE);
  const text = decodeText(bytes, throwProblem);
  const root = (text.trim() ? await readFormat(path, text, throwProblem) : null) ?? new Map();
  return root instanceof Map ? { path, root } : throwProblem("must hold keys with values, not a list or a lone value");
}

function readReal(path: string, throwProblem: ThrowProblem): Uint8Array {
  try {
    return readStart(path, MOST_BYTES + 1);
  } catch (error) {
    const { code = "", message } = error as Error & { code?: string };
    return throwProblem(SYSTEM_ERRORS[code] ?? `cannot be read: ${message}`);
  }
}
