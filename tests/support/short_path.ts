// Serves one command line in three ways, which must agree: as usual, by the general path alone, and as a built tool.
import assert from "node:assert/strict";
import { createRouter } from "docroute";
import { packApp } from "../../src/dispatch/built/pack.ts";
import { unpackApp } from "../../src/dispatch/built/unpack.ts";
import { openRun } from "../../src/dispatch/context/run_state.ts";
import { reportError, reportThrown } from "../../src/dispatch/errors/report.ts";
import { pluginRunOf } from "../../src/dispatch/plugin_hooks/plugin_run.ts";
import { readCommandLine } from "../../src/dispatch/routing/command_line.ts";
import { routeThroughGroups } from "../../src/dispatch/routing/find_route.ts";
import { loadCandidate } from "../../src/dispatch/routing/load.ts";
import { appOf } from "../../src/dispatch/routing/read_app.ts";
import { serveGenerally } from "../../src/dispatch/run/general.ts";
import { routerFor } from "../../src/dispatch/run/router.ts";
import { attemptDirectly } from "../../src/dispatch/select/direct.ts";

/** A handler that prints all that it was given. */
export const telling = (label) => (args, { command, globals, sourceOf, stdout }) => {
  const sources = Object.keys({ ...globals, ...args }).map(sourceOf);
  stdout.write(JSON.stringify({ label, command, args, globals, sources }));
};

/** `makeSettings` gives fresh settings each time. Resolves to a function that says how a command line was served. */
export async function comparing(makeSettings) {
  const router = createRouter(makeSettings());
  const packed = JSON.parse(JSON.stringify(await packApp(makeSettings(), () => {})));
  const built = routerFor(unpackApp(makeSettings(), [packed]));
  return async (words, env = {}) => {
    const usual = await outcomeOf((io) => router.run(words, io), env);
    assert.deepEqual(usual, await outcomeOf((io) => runGenerally(router, words, io), env), `general: ${words}`);
    assert.deepEqual(usual, await outcomeOf((io) => built.run(words, io), env), `built: ${words}`);
    if (!usual.stdout.startsWith('{"label"')) return "refused";
    return await isShort(router, words, env) ? "short" : "general";
  };
}

async function outcomeOf(serve, env) {
  const printed = { stdout: "", stderr: "" };
  const stream = (name) => ({ write: (text) => void (printed[name] += text) });
  const code = await serve({ stdout: stream("stdout"), stderr: stream("stderr"), env });
  // The stack of a lazy command that cannot be loaded shows the way that led to it.
  return { code, stdout: printed.stdout, stderr: printed.stderr.replace(/^ +at .*\n/gm, "") };
}

async function runGenerally(router, words, io) {
  const run = openRun(router, appOf(router.settings), { ownsProcess: false }, io);
  try {
    const [route, firstPass] = await routeThroughGroups(run.app, words);
    const ending = await serveGenerally(run, pluginRunOf(run, words, firstPass, route), route, firstPass);
    return typeof ending === "number" ? ending : await reportError(run, ending);
  } catch (thrown) {
    return reportThrown(run, thrown);
  }
}

async function isShort(router, words, env) {
  const { app, variables } = openRun(router, appOf(router.settings), { ownsProcess: false }, { env });
  const [route] = await routeThroughGroups(app, words);
  await loadCandidate(route.candidates[0]);
  return !!attemptDirectly(app.table, route, readCommandLine(app, words, route.candidates[0]), variables);
}
