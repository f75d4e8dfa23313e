// The built package on the oldest releases that `engines` allows.
import assert from "node:assert/strict";
import { testClassicCall } from "../programs/classic.ts";
import { ENDINGS, testEndings } from "../programs/endings.ts";
import { testNavalFate } from "../programs/naval_fate.ts";
import { converse, send } from "../support/dialogue.ts";
import { manifest } from "../support/package.ts";
import { run } from "../support/process.ts";
import { fromPackageOn } from "../support/runtimes.ts";

/** `^20.16 || >=22.3` → `20.16.0` and `22.3.0` */
const oldestIn = (range) => range.match(/[\d.]+/g).map((version) => `${version}.0`.split(".", 3).join("."));

const OLDEST = Object.entries(manifest.engines).flatMap(([program, range]) =>
  oldestIn(range).map((version) => [program, version])
);

/** Bun 1.3 makes a child's pipes non-blocking where the oldest does not. */
for (const [program, version] of [...OLDEST, ["bun", "1.3.0"]]) {
  const onEach = fromPackageOn(program, version);
  testClassicCall(onEach);
  testNavalFate(onEach);
  testEndings(onEach);

  onEach(["deno without permissions"], "help, errors and signals need no permission", ENDINGS, async (tool) => {
    const help = run([...tool, "--help"]);
    assert.deepEqual([help.code, help.stderr], [0, ""]);
    assert.match(help.stdout, /^Commands:/m);
    assert.deepEqual(run([...tool, "end", "--throw"]), { code: 7, stdout: "", stderr: "endings: no berth\n" });
    // This release may not signal itself, so the exit code stands in.
    const stopped = await converse([...tool, "stop"], [send("SIGINT")]);
    assert.deepEqual(stopped, { end: 130, stdout: "ready\n", stderr: "farewell\n" });
  });
}
