import assert from "node:assert/strict";
import { read } from "../support/pages.ts";
import { inFolder, run, slowTest } from "../support/process.ts";

const COPY = { "package.json": '{ "type": "module" }', "bin/docroute.js": read("bin/docroute.js") };

slowTest("on Node, a copy that is not built says how to start it", () =>
  inFolder(COPY, (cwd) => {
    const { code, stderr } = run(["node", "bin/docroute.js"], { cwd });
    assert.match(stderr, /^docroute: this copy is not built\. .*\n$/);
    assert.equal(code, 1);
  }));

slowTest(
  "another missing file is not blamed on the build",
  () =>
    inFolder({ ...COPY, "dist/tool.js": 'import "./lost.js";' }, (cwd) => {
      assert.match(run(["node", "bin/docroute.js"], { cwd }).stderr, /Cannot find module .*lost\.js/);
    }),
);
