import type { PluginRun } from "../../../lib/plugin.ts";
import { CliError } from "../../../mod.ts";
import { NEEDS_ALLOW_READ, readStart } from "../../host/read_file.ts";
import { decodeText, type ThrowProblem } from "../../text/decode.ts";
import { readFormat } from "./formats/read_format.ts";
import { MOST_BYTES, type Table, TOO_LARGE } from "./tree.ts";

/** A faulty file counts as a faulty command line. */
export const EXIT_CODE = 2;

export const NO_SUCH_FILE = "no such file";

const SYSTEM_ERRORS: Record<string, string> = {
  ENOENT: NO_SUCH_FILE,
  ENOTDIR: NO_SUCH_FILE,
  EACCES: "permission denied",
  EISDIR: "is a folder",
  [NEEDS_ALLOW_READ]: "cannot be read without Deno's --allow-read",
};

/** Reads one of `standIns`, or else a real file. With a `key`, the rest of the file is left out. */
export async function loadFile(path: string, key = "", standIns: PluginRun["replaced"]["files"] = {}): Promise<Table> {
  const throwProblem: ThrowProblem = (problem, at) => {
    throw new CliError(`${path}${at ? `:${at.line}:${at.column}` : ""}: ${problem}`, { exitCode: EXIT_CODE });
  };
  const content = Object.hasOwn(standIns, path) ? standIns[path]! : readReal(path, throwProblem);
  const bytes = typeof content === "string" ? new TextEncoder().encode(content) : content;
  if (bytes.length > MOST_BYTES) throwProblem(TOO_LARGE);
  const text = decodeText(bytes, throwProblem);
  const root = (text.trim() ? await readFormat(path, text, key, throwProblem) : null) ?? new Map();
  return root instanceof Map ? root : throwProblem("must hold keys with values, not a list or a lone value");
}

function readReal(path: string, throwProblem: ThrowProblem): Uint8Array {
  try {
    return readStart(path, MOST_BYTES + 1);
  } catch (error) {
    const { code = "", message } = error as Error & { code?: string };
    return throwProblem(SYSTEM_ERRORS[code] ?? `cannot be read: ${message}`);
  }
}
