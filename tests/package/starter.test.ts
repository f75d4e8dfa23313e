import assert from "node:assert/strict";
import { join } from "node:path";
import { tarball } from "../support/package.ts";
import { inFolder, slowTest, succeed } from "../support/process.ts";

slowTest(
  "the project that init writes runs and passes its test against the packed package",
  () =>
    inFolder({ "package.json": "{}" }, (folder) => {
      succeed(["npm", "install", tarball()], { cwd: folder });
      const bin = join(folder, "node_modules/.bin/docroute");
      for (const [runtime, start] of [["deno", ["deno", "run"]], ["bun", ["bun"]]]) {
        succeed([...start, ...runtime === "deno" ? ["-A"] : [], bin, "init", `my-${runtime}`, "--runtime", runtime], {
          cwd: folder,
        });
        const cwd = join(folder, `my-${runtime}`);
        succeed(["npm", "install", tarball()], { cwd });
        assert.equal(succeed([...start, "cli.ts", "greet", "Ada"], { cwd }), "Hello, Ada!\n");
        succeed([runtime, "test"], { cwd });
        succeed(runtime === "deno" ? ["deno", "fmt", "--check"] : ["tsc"], { cwd });
        assert.equal(succeed(["node", bin, "check", "."], { cwd }), "");
      }
    }),
);
