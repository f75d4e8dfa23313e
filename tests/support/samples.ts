// Runs routers that are written as data: `{ id: { settings?, commands, runs } }`.
// A command is a usage text, or a module without its handler. `lazy: "name"` makes it a lazy entry, and `group: true`
// leaves the handler out. A run is `[line, want, env?]`. `want` has `ran` (the command's key; left out, none may run),
// `code` (0 if left out; "refused" if `createRouter` throws), some of `args` and `globals`, `command`, `loaded`, and
// texts that the output `shows` or `hides`.
import assert from "node:assert/strict";
import { test } from "node:test";
import { createRouter, UsageSyntaxError } from "../../mod.ts";
import { words } from "./parse.ts";

export async function runSample({ settings, commands }, line, env = {}) {
  const seen = { ran: undefined, output: "", loaded: [] };
  const entries = Object.entries(commands).map(([key, written]) => {
    const { lazy, group, ...module } = typeof written === "string" ? { usage: written } : written;
    const handler = (args, { globals, command }) => void Object.assign(seen, { ran: key, args, globals, command });
    const whole = group ? module : { ...module, handler };
    const { aliases, hidden } = module;
    const load = () => (seen.loaded.push(key), Promise.resolve(whole));
    return lazy ? { name: lazy, summary: `About ${key}.`, group, aliases, hidden, load } : whole;
  });
  let router;
  try {
    router = createRouter({ name: "t", ...settings, commands: entries });
  } catch (error) {
    assert.ok(error instanceof UsageSyntaxError, error);
    return { ...seen, code: "refused", output: error.message };
  }
  const output = { write: (text) => void (seen.output += text) };
  seen.code = await router.run(words(line), { stdout: output, stderr: output, env });
  return seen;
}

export function testSamples(samples) {
  for (const [id, sample] of Object.entries(samples)) {
    test(id, async () => {
      for (const [line, { shows = [], hides = [], args = {}, globals = {}, ...want }, env] of sample.runs) {
        const seen = await runSample(sample, line, env);
        const about = `t ${line}\n${seen.output}`;
        const some = (all, wanted) => Object.fromEntries(Object.keys(wanted).map((key) => [key, all?.[key]]));
        const outcome = { ran: undefined, code: 0, ...want };
        assert.deepEqual(
          [some(seen, outcome), some(seen.args, args), some(seen.globals, globals)],
          [outcome, args, globals],
          `${about}${JSON.stringify(seen)}`,
        );
        for (const text of shows) assert.ok(seen.output.includes(text), `no ${text} in: ${about}`);
        for (const text of hides) assert.ok(!seen.output.includes(text), `${text} in: ${about}`);
      }
    });
  }
}

export const error = (...shows) => ({ code: 2, shows });
