// Serves one command line in three ways, which must agree: as usual, by the general path alone, and as a built tool.
import assert from "node:assert/strict";
import { createRouter } from "docroute";
import { builtRouter } from "../../src/dispatch/built/built_router.ts";
import { packRouter } from "../../src/dispatch/built/pack.ts";
import { signatureOf } from "../../src/dispatch/built/signature.ts";
import { openRun } from "../../src/dispatch/context/run_state.ts";
import { readApp } from "../../src/dispatch/routing/read_app.ts";
import { preparedFrom } from "../../src/dispatch/run/prepare_route.ts";
import { routerFor } from "../../src/dispatch/run/router.ts";
import { findCall } from "../../src/dispatch/run/serve.ts";

/** Gives a function that makes routers as a tool does that was built with these settings. */
export async function buildWith(settings) {
  const { routes, app } = JSON.parse(JSON.stringify(await packRouter(settings, () => {})));
  const create = (settings) => builtRouter(settings, [routes], () => Promise.resolve(app));
  return Object.assign(create, { isPreparedFor: (settings) => signatureOf(settings) === routes.signature });
}

/** A handler that prints all that it was given. */
export const telling = (label) => (args, { command, globals, sourceOf, stdout }) => {
  const sources = Object.keys({ ...globals, ...args }).map(sourceOf);
  stdout.write(JSON.stringify({ label, command, args, globals, sources }));
};

/** `makeSettings` gives fresh settings each time. Resolves to a function that says how a command line was served. */
export async function comparing(makeSettings) {
  const router = createRouter(makeSettings());
  const build = await buildWith(makeSettings());
  assert.ok(build.isPreparedFor(makeSettings()));
  const built = build(makeSettings());
  const prepared = preparedFrom(readApp(makeSettings()));
  const general = routerFor(prepared.app().settings, { ...prepared, routeAt: () => undefined });
  return async (words, env = {}) => {
    const usual = await outcomeOf((io) => router.run(words, io), env);
    assert.deepEqual(usual, await outcomeOf((io) => general.run(words, io), env), `general: ${words}`);
    assert.deepEqual(usual, await outcomeOf((io) => built.run(words, io), env), `built: ${words}`);
    if (!usual.stdout.startsWith('{"label"')) return "refused";
    return await findCall(openRun(general, { ownsProcess: false }, { env, files: {} }), prepared, words)
      ? "short"
      : "general";
  };
}

async function outcomeOf(serve, env) {
  const printed = { stdout: "", stderr: "" };
  const stream = (name) => ({ write: (text) => void (printed[name] += text) });
  const code = await serve({ stdout: stream("stdout"), stderr: stream("stderr"), env, files: {} });
  // The stack of a lazy command that cannot be loaded shows the way that led to it.
  return { code, stdout: printed.stdout, stderr: printed.stderr.replace(/^ +at .*\n/gm, "") };
}
