import assert from "node:assert/strict";
import { cpSync, rmSync } from "node:fs";
import { join } from "node:path";
import { inFolder, root, run, slowTest } from "../support/process.ts";

const program = `import { CliError, createRouter } from "./mod.ts";
import { invoke } from "./lib/testing.ts";

const handler = () => {
  throw new CliError("one two three four five six seven eight");
};
const router = createRouter({ name: "t", commands: [{ usage: "Usage: t go", handler }] });
const { stderr } = await invoke(router, ["go"], { terminal: { stderr: true, columns: 30 }, env: { NO_COLOR: "1" } });
console.log(stderr.trimEnd());
`;

slowTest(
  "a handler's error is told even if the code that wraps it cannot be loaded",
  () =>
    inFolder({ "main.ts": program }, (cwd) => {
      for (const name of ["mod.ts", "lib", "src"]) cpSync(join(root, name), join(cwd, name), { recursive: true });
      assert.equal(run(["bun", "main.ts"], { cwd }).stdout, "t: one two three four five six\n  seven eight\n");
      rmSync(join(cwd, "src/dispatch/help/wrap.ts"));
      for (const runtime of [["bun"], ["deno", "run", "-A"]]) {
        assert.equal(run([...runtime, "main.ts"], { cwd }).stdout, "t: one two three four five six seven eight\n");
      }
    }),
);
