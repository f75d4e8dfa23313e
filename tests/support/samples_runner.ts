// Runs routers that are written as data: `{ name: { settings?, config?, commands, runs } }`.
import assert from "node:assert/strict";
import { test } from "node:test";
import { createRouter } from "docroute";
import { config } from "docroute/config";
import { words } from "./parse.ts";

const pick = (object, keys) => Object.fromEntries(keys.map((key) => [key, object?.[key]]));

/**
 * A run is `[line, want, env?, files?]`. `want` names the command that `ran`, the exit `code`, some of its `args` and
 * `globals`, and texts that the output `shows` or `hides`.
 */
export function testRouters(routers) {
  for (const [name, { settings, config: reading, commands, runs }] of Object.entries(routers)) {
    test(name, async () => {
      for (const [line, { ran, code = 0, args = {}, globals = {}, shows = [], hides = [] }, env = {}, files] of runs) {
        let call;
        let output = "";
        const modules = Object.entries(commands).map(([key, written]) => {
          const { group, ...module } = typeof written === "string" ? { usage: written } : written;
          return group ? module : { ...module, handler: (args, { globals }) => void (call = { key, args, globals }) };
        });
        const plugins = reading ? [config(reading)] : [];
        const stream = { write: (text) => void (output += text) };
        const router = createRouter({ name: "t", ...settings, commands: modules, plugins });
        const exitCode = await router.run(words(line), { stdout: stream, stderr: stream, env, files });
        assert.deepEqual(
          [call?.key, exitCode, pick(call?.args, Object.keys(args)), pick(call?.globals, Object.keys(globals))],
          [ran, code, args, globals],
          `${line}\n${output}${JSON.stringify(call)}`,
        );
        for (const text of shows) assert.ok(output.includes(text), `${line}: ${text} is not in ${output}`);
        for (const text of hides) assert.ok(!output.includes(text), `${line}: ${text} is in ${output}`);
      }
    });
  }
}
