import assert from "node:assert/strict";
import { installPrograms } from "../support/external_programs.ts";
import { inFolder, slowTest } from "../support/process.ts";
import { echo, tool } from "../support/router.ts";

slowTest("external commands are opt-in, and use the streams of an invocation", () =>
  inFolder({}, async (folder) => {
    const options = { env: installPrograms(folder, "t"), stdin: "in" };
    assert.equal((await tool([echo("go", "go")])("show", options)).code, 2);
    const t = tool([echo("go", "go")], { external: () => import("docroute/external") });
    assert.deepEqual(await t("show a", options), { code: 9, stdout: "[a]in", stderr: "oops\n" });
  }));

test("help for a command of our own is ours, even if a program has its name", () =>
  inFolder({}, async (folder) => {
    const t = tool([echo("show", "show")], { external: () => import("docroute/external") });
    assert.match((await t("help show", { env: installPrograms(folder, "t") })).stdout, /^About show/);
  }));
