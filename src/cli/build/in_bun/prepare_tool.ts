// Bundles the tool twice: first to run it up to its routers, and then with those routers prepared.
import { readFileSync } from "node:fs";
import { relative } from "node:path";
import { messageOf } from "../../../dispatch/api/errors.ts";
import type { BaseSettings } from "../../../dispatch/api/router.ts";
import { packRouter } from "../../../dispatch/built/pack.ts";
import type { PackedRouter } from "../../../dispatch/built/packed.ts";
import { appOf } from "../../../dispatch/routing/read_app.ts";
import type { Output } from "../../../host/io.ts";
import { describeTool } from "../../../manual/describe.ts";
import { UsageSyntaxError } from "../../../usage/syntax_error.ts";
import { checkFiles } from "../../check/check_files.ts";
import { fileMessage, FileProblem } from "../../problems.ts";
import { isModule, USAGE_SUFFIX } from "../../source/find_files.ts";
import type { PreparedTool, Request } from "../state.ts";
import { importAssetsAgain } from "./assets.ts";
import { type Bundle, bundle } from "./bundle.ts";
import { joinStartChunks } from "./join_chunks.ts";
import { type Recording, RECORDING_MARK, RECORDING_ROUTER, recordingOptions, recordRouters } from "./record.ts";
import { warnOfOtherVersion, warnOfRunTimePaths } from "./warnings.ts";

const CREATE_ROUTER = "src/dispatch/run/create_router.ts";

export async function prepareTool(request: Request, output: Output): Promise<PreparedTool> {
  const entry = relative(".", request.entry);
  warnOfOtherVersion(request, output);
  const trial = await bundle(
    request,
    "trial",
    { [CREATE_ROUTER]: RECORDING_ROUTER },
    recordingOptions(request),
    output,
  );
  warnOfRunTimePaths(trial.ownFiles, output);
  // A program with no router would do its real work, as nothing stops it.
  if (!trial.modules.some((file) => readFileSync(file, "utf8").includes(RECORDING_MARK))) {
    throw new FileProblem('makes no router; a program without createRouter can be bundled by "bun build"');
  }

  const { recording, packed, isWhole } = await readAndCheck(entry, trial, request, output);
  if (!recording.isRun) output.write(fileMessage(entry, "warning: it did not call its router's main()"));
  if (request.needsManual && !isWhole) throw new FileProblem("its man pages need every command to load");

  const replaced = {
    [CREATE_ROUTER]: 'export * from "../built/create_router.ts";',
    "src/dispatch/built/routes.ts": dataModule("PACKED_ROUTES", packed.map(({ routes }) => routes)),
    "src/dispatch/built/apps.ts": dataModule("PACKED_APPS", packed.map(({ app }) => app)),
  };
  const options = request.isScript ? { target: "node" } : { target: "bun", absent: trial.absent };
  const final = await bundle(request, "bundle", replaced, options, output);
  importAssetsAgain(final);
  joinStartChunks(final);
  const { router } = recording;
  return {
    name: router.settings.name,
    fileName: router.settings.name.replace(/[^\p{L}\d_.+]/gu, "-").replace(/^[.-]|^$/, "_"),
    bundle: final.entry,
    hasCompletion: appOf(router.settings).plugins.some(({ name }) => name === "completion"),
    description: request.needsManual ? await describeTool(router) : undefined,
  };
}

/** An engine reads JSON sooner than the same data as code. */
function dataModule(name: string, data: unknown): string {
  return `export const ${name} = JSON.parse(${JSON.stringify(JSON.stringify(data))});`;
}

interface Reading {
  recording: Recording;
  packed: PackedRouter[];
  /** Every lazy command could be loaded. */
  isWhole: boolean;
}

async function readAndCheck(entry: string, trial: Bundle, request: Request, output: Output): Promise<Reading> {
  let reading: Reading | undefined;
  let failure: unknown;
  try {
    reading = await recordRouters(trial, request, output, async (recording) => {
      const unloaded: unknown[] = [];
      const packed = await packAll(recording.settings, (error) => unloaded.push(error));
      for (const error of unloaded) {
        // A module that throws may lack only a variable now, but a faulty command can never load.
        const isFaulty = error instanceof UsageSyntaxError || (error as Error).cause instanceof UsageSyntaxError;
        if (isFaulty) throw new UsageSyntaxError(messageOf(error));
        output.write(fileMessage(entry, `warning: ${messageOf(error)}; the built tool will try again`));
      }
      return { recording, packed, isWhole: !unloaded.length };
    });
  } catch (error) {
    failure = error;
  }

  // The texts are checked even if the router failed, as a finding has the place in the file.
  const names = trial.ownFiles.filter((file) => isModule(file) || file.endsWith(USAGE_SUFFIX));
  const app = reading?.isWhole ? appOf(reading.recording.router.settings) : undefined;
  const errors = await checkFiles({ paths: [], names, pages: [], entry, ignored: [], build: { app } }, output);
  if (failure instanceof FileProblem || failure && !errors) throw new FileProblem(messageOf(failure));
  if (errors) throw new FileProblem(`has ${errors === 1 ? "an error" : `${errors} errors`}, so nothing was written`);
  return reading!;
}

/** The list may grow meanwhile, as the module of a lazy command may make a router too. */
async function packAll(
  list: readonly BaseSettings[],
  onUnloadable: (error: unknown) => void,
): Promise<PackedRouter[]> {
  const packed = new Map<string, PackedRouter>();
  for (const settings of list) {
    const router = await packRouter(settings, onUnloadable);
    if (!packed.has(router.routes.signature)) packed.set(router.routes.signature, router);
  }
  return [...packed.values()];
}
