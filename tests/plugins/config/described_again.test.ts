import assert from "node:assert/strict";
import { test } from "node:test";
import { createRouter } from "docroute";
import { config } from "docroute/config";
import { describeTool } from "docroute/manual";
import { invoke } from "docroute/testing";

const router = createRouter({
  name: "t",
  options: "-c, --config=<file>  Mine.",
  plugins: [config({ files: ["t.json"], profiles: true })],
  commands: [{ usage: "Usage: t go", handler() {} }],
});

test("a plugin's option that the author describes again is listed once", async () => {
  for (const words of [["--help"], ["go", "--help"]]) {
    const { stdout } = await invoke(router, words);
    assert.deepEqual(stdout.match(/(?<=^ +(-c, )?)--[\w-]+/gm), ["--config", "--no-config", "--profile"], stdout);
    assert.match(stdout, /--config=<file> +Mine\./);
  }
  const { options } = await describeTool(router);
  assert.deepEqual(options.filter(({ name }) => name === "--config").map(({ description }) => description), ["Mine."]);
});
