import assert from "node:assert/strict";
import { readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { RUNTIMES } from "../../src/cli/init/runtimes.ts";
import { copyProject, gitUrl, tarball } from "../support/package.ts";
import { baseEnv, inFolder, lastingFolder, root, run, slowTest, succeed } from "../support/process.ts";

/** Runs `init`, then the commands that it prints, and gives the project's folder. */
function startProject(docroute, runtime, cwd, env) {
  const project = join(lastingFolder(), "my-tool");
  const steps = succeed([...docroute, "init", project, "--runtime", runtime], { cwd, env }).match(/(?<=^ {2}).*/gm);
  const outputs = steps.map((step) => succeed(["sh", "-c", step], { cwd: project, env }));
  assert.equal(outputs[1], "Hello, Ada!\n");
  return project;
}

const specifierIn = (project) => JSON.parse(readFileSync(join(project, "package.json"), "utf8")).dependencies.docroute;

const placeOf = (project) => join(project, specifierIn(project).replace("file:", ""));

/** Runs every command in the README of a new project, and tries the installed tool and the binary. */
function assertStarts(docroute, runtime, from, origin) {
  const home = lastingFolder();
  const PATH = [join(home, "bin"), baseEnv.PATH].join(delimiter);
  const env = { PATH, npm_config_prefix: home, BUN_INSTALL: home };
  const cwd = startProject(docroute, runtime, from, env);
  assert.equal(placeOf(cwd), origin);
  succeed(["deno", "fmt", "--check"], { cwd });

  const blocks = readFileSync(join(cwd, "README.md"), "utf8").match(/(?<=```sh\n)[^`]*/g);
  succeed(["bash", "-ec", `${blocks.slice(1).join("")}complete -p my-tool`], { cwd, env });
  for (const tool of [join(home, "bin/my-tool"), join(cwd, "dist/my-tool")]) {
    const start = (...words) => run([tool, ...words], { cwd: home, env: { ...env, MY_TOOL_TIMES: "2" } });
    assert.deepEqual(start("greet", "Ada"), { code: 0, stdout: "Hello, Ada!\nHello, Ada!\n", stderr: "" });
    assert.match(start("completion", "__reply", "bash", "my-tool gr").stdout, /\0greet\0$/);
    assert.match(start("greet", "Ada", "--lou").stderr, /unknown option --lou/);
    assert.match(start("greet", "Ada", "--times", "--loud").stderr, /--times needs a value/);
  }
  assertCatchesMistake(cwd, runtime);
}

/** The project's test and its linter both fail on an error in a text. */
function assertCatchesMistake(cwd, runtime) {
  const file = join(cwd, `commands/count.${runtime === "node" ? "js" : "ts"}`);
  writeFileSync(file, readFileSync(file, "utf8").replace("[default: words]", "[default: words] [evn: UNIT]"));
  for (const script of ["test", "lint"]) {
    const { code, stdout, stderr } = run([...RUNTIMES[runtime].run.split(" "), script], {
      cwd,
      env: { NO_COLOR: "1" },
    });
    assert.match(stdout + stderr, /\[(error: )?bad-tag\]/, script);
    assert.equal(code, 1, script);
  }
}

for (const runtime of ["deno", "bun", "node"]) {
  slowTest(`a new ${runtime} project works, from the archive that made it`, () => {
    assertStarts(["npx", "--yes", "--package", tarball(), "docroute"], runtime, lastingFolder(), tarball());
  });
}

slowTest("a new project works from the clone that made it, as the README has it", () => {
  const clone = copyProject();
  symlinkSync(join(root, "node_modules"), join(clone, "node_modules"));
  succeed(["npm", "run", "prepare"], { cwd: clone });
  assertStarts(["npx", "docroute"], "deno", clone, clone);
});

slowTest(
  "a new project installs from the git URL that its maker came from",
  () =>
    inFolder({ "package.json": "{}" }, (cwd) => {
      const url = gitUrl();
      succeed(["bun", "add", url], { cwd });
      assert.equal(specifierIn(startProject(["bun", "--bun", "docroute"], "bun", cwd)), url);
    }),
);

slowTest(
  "each runtime finds the archive that its docroute came from",
  () =>
    inFolder({ "package.json": "{}" }, (cwd) => {
      succeed(["npm", "install", tarball()], { cwd });
      const starts = ["npx docroute", "bun x --bun docroute", "deno run -A npm:docroute"];
      for (const [index, start] of starts.entries()) {
        succeed([...start.split(" "), "init", `tool${index}`], { cwd });
        assert.equal(placeOf(join(cwd, `tool${index}`)), tarball(), start);
      }
    }),
);

slowTest(
  "a global installation, of which npm keeps no record, is itself the place to install from",
  () =>
    inFolder({}, (home) => {
      succeed(["npm", "install", "--global", "--prefix", home, tarball()]);
      const project = startProject([join(home, "bin/docroute")], "node", home);
      assert.equal(placeOf(project), join(home, "lib/node_modules/docroute"));
    }),
);
