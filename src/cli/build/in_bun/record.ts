// Runs the entry with a `createRouter` that notes its settings, and whose routers never run.
import { join, relative } from "node:path";
import process from "node:process";
import { pathToFileURL } from "node:url";
import { messageOf } from "../../../dispatch/api/errors.ts";
import type { BaseSettings, Router } from "../../../dispatch/api/router.ts";
import { readApp } from "../../../dispatch/routing/read_app.ts";
import type { Output } from "../../../host/io.ts";
import { escapeControls } from "../../../text/quote.ts";
import { UsageSyntaxError } from "../../../usage/syntax_error.ts";
import { FileProblem } from "../../problems.ts";
import type { Request } from "../state.ts";
import type { Bundle } from "./bundle.ts";

/** A bundle that does not hold this never calls `createRouter`. */
export const RECORDING_MARK = "docroute.recordRouter";

/** Takes the place of run/create_router.ts. */
export const RECORDING_ROUTER: string =
  `export function createRouter(settings) { return globalThis[Symbol.for("${RECORDING_MARK}")](settings); }`;

export interface Recording {
  /** Those of each router that was made. */
  settings: BaseSettings[];
  /** The router that is the tool: the first that was run, or else the last that was made. */
  router: Router;
  isRun: boolean;
}

/** A script finds its files from where it will lie. A binary has none beside it, and neither has the work folder. */
export function recordingOptions({ isScript, out }: Request): { target: string; sourcemap: string; define: object } {
  const file = scriptIn(out);
  const places = { url: pathToFileURL(file).href, filename: file, path: file, dirname: out, dir: out };
  const define = Object.entries(places).map(([name, value]) => [`import.meta.${name}`, JSON.stringify(value)]);
  return { target: "bun", sourcemap: "inline", define: isScript ? Object.fromEntries(define) : {} };
}

/** Calls `use` once the entry has run a router, or has nothing left to do. Its modules may still throw until then. */
export async function recordRouters<Result>(
  { entry }: Bundle,
  request: Request,
  output: Output,
  use: (recording: Recording) => Promise<Result>,
): Promise<Result> {
  const settings: BaseSettings[] = [];
  let lastMade: Router | undefined;
  let firstRun: Router | undefined;
  let stop = () => {};
  const stopped = new Promise<void>((resolve) => stop = resolve);
  Reflect.set(globalThis, Symbol.for(RECORDING_MARK), (given: BaseSettings) => {
    readApp(given);
    settings.push(given);
    const run = () => {
      firstRun ??= router;
      // A file that does not await `main` goes on to its end. What comes after an `await` must not run.
      setTimeout(stop);
      return new Promise<never>(() => {});
    };
    const router: Router = { settings: given, run, main: run };
    return lastMade = router;
  });

  const folder = process.cwd();
  // An entry may compare the two to see whether it is the program.
  process.argv[1] = request.isScript ? scriptIn(request.out) : entry;
  const thrown = new Promise<never>((_, reject) => {
    process.on("uncaughtException", reject).on("unhandledRejection", reject).on("beforeExit", stop);
    import(entry).catch(reject);
  });
  const used = stopped.then(() => {
    const router = firstRun ?? lastMade;
    if (!router) throw new FileProblem("made no router when it was run with no arguments");
    return use({ settings, router, isRun: !!firstRun });
  });
  try {
    return await Promise.race([thrown, used]);
  } catch (error) {
    if (error instanceof FileProblem || error instanceof UsageSyntaxError) throw error;
    output.write(ownFrames(error, request, folder));
    const advice = /\bDeno is not defined/.test(messageOf(error))
      ? "; Bun runs it, so look for Deno before using it"
      : "";
    throw new FileProblem(`threw when its top level was run: ${messageOf(error).split("\n", 1)[0]}${advice}`);
  } finally {
    process.chdir(folder);
  }
}

function scriptIn(out: string): string {
  return join(out, "tool.js");
}

/** The places in the author's files that an error came through. */
function ownFrames(error: unknown, { docroute, work }: Request, folder: string): string {
  const places = [...`${Object(error).stack}`.matchAll(/^ +at (?:.*? \()?((?:\/|\w:\\).*?)(:\d+:\d+)\)?$/gm)];
  return places.filter(([, file]) => !file!.startsWith(join(docroute, "src")) && !file!.startsWith(work))
    .map(([, file, place]) => `${escapeControls(relative(folder, file!))}${place}: thrown through here\n`).join("");
}
