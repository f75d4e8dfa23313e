import assert from "node:assert/strict";
import { test } from "node:test";
import { echo, tool } from "../../support/router.ts";

test("help shows an inherited tuple as it is typed", async () => {
  const group = { usage: "Usage: t pen [options] <command>\n\n  -a, --at <x> <y>  Where [words: 2]." };
  const t = tool([group, echo("down", "pen down")], { options: "--size W H  Paper [words: 2]." });
  const { stdout } = await t("pen down --help");
  assert.match(stdout, /^Options of pen:\n {2}-a, --at <x> <y> +Where \[words: 2\]\.$/m);
  assert.match(stdout, /^Global options:\n {2}--size W H +Paper \[words: 2\]\.$/m);
});
