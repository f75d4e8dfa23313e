// The commands that we give for making a binary, on the oldest Bun that each is said to work with.
import assert from "node:assert/strict";
import { mkdirSync, rmSync, symlinkSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { starterFiles } from "../../src/cli/init/project.ts";
import { executableOf } from "../support/old_runtimes.ts";
import { manifest, projectWith } from "../support/package.ts";
import { read } from "../support/pages.ts";
import { baseEnv, inFolder, run, slowTest, succeed } from "../support/process.ts";

const OLDEST = manifest.engines.bun.replace(">=", "");
const PAGE = read("docs/shipping.md");
const STARTER = starterFiles({ name: "tool", runtime: "bun", specifier: "*" });

/** A binary that reads these greets twice, or prints a line more. */
const STRANGERS_FILES = {
  ".env": "TOOL_TIMES=2\n",
  "bunfig.toml": 'preload = ["./preload.js"]\n',
  "preload.js": 'console.log("preloaded");\n',
};

/** Runs `command` in a new project from `init`, with one release of Bun. The binary must be at `path`. */
function check(source, { command, version, path, readsFolder = false }) {
  slowTest(`${source} makes a binary on Bun ${version}`, () => {
    const cwd = projectWith(STARTER);
    mkdirSync(join(cwd, "node_modules/.bin"));
    symlinkSync("../docroute/bin/docroute.js", join(cwd, "node_modules/.bin/docroute"));
    const PATH = [dirname(executableOf("bun", version)), baseEnv.PATH].join(delimiter);
    succeed(["sh", "-c", command], { cwd, env: { PATH } });
    for (const source of ["node_modules", "commands"]) rmSync(join(cwd, source), { recursive: true });
    return inFolder(STRANGERS_FILES, (folder) => {
      const tool = (...words) => run([join(cwd, path), ...words], { cwd: folder });
      const stdout = readsFolder ? "preloaded\nHello, Ada!\nHello, Ada!\n" : "Hello, Ada!\n";
      assert.deepEqual(tool("greet", "Ada"), { code: 0, stdout, stderr: "" });
      // Errors and completion load at need, so they are what a bundler could lose.
      assert.match(tool("greet", "Ada", "--lou").stderr, /unknown option --lou/);
      assert.match(tool("completion", "__reply", "bash", "tool gr").stdout, /\0greet\0$/);
    });
  });
}

const [fast, portable] = PAGE.match(/^bun build --compile[^`]*/gm);
const versionFor = (text) => text.match(/Bun (\d+\.\d+\.\d+) or later/)[1];
const safeFrom = PAGE.match(/^\| `--no-compile-autoload.*?(\d+\.\d+\.\d+)/m)[1];

check("the first command of the docs", { command: fast, version: versionFor(PAGE), path: "tool" });
check("the second command of the docs", { command: portable, version: safeFrom, path: "tool" });
check("the second command of the docs", { command: portable, version: OLDEST, path: "tool", readsFolder: true });

const version = versionFor(STARTER["README.md"]);
check("the script of a new project", { command: "bun run binary", version, path: "dist/tool" });

slowTest(`docroute build makes JavaScript on Bun ${version}, and refuses an older one`, () => {
  const cwd = projectWith(STARTER);
  const node = succeed(["node", "--print", "process.execPath"]).trim();
  const build = (release) =>
    run([node, "node_modules/docroute/bin/docroute.js", "build", "cli.ts", "--js"], {
      cwd,
      env: { PATH: dirname(executableOf("bun", release)) },
    });
  assert.match(build(OLDEST).stderr, new RegExp(`needs Bun ${version} or later, but .* is ${OLDEST}`));
  assert.match(build(version).stderr, new RegExp(`with Bun ${version}\n`));
  for (const runtime of [["node"], ["bun"], ["deno", "run"]]) {
    assert.equal(succeed([...runtime, "dist/tool.js", "greet", "Ada"], { cwd }), "Hello, Ada!\n");
    assert.match(run([...runtime, "dist/tool.js", "greet"], { cwd }).stderr, /missing <name>/);
  }
});
