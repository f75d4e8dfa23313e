// The files that a build writes, and the Bun that writes them.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, existsSync, mkdirSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { delimiter, join } from "node:path";
import process from "node:process";
import { TARGETS } from "../../src/cli/build/targets.ts";
import { BUILD, EVERY_RUNNER, toolSource, withBuild } from "../support/built.ts";
import { baseEnv, needs, root, slowTest, succeed, writeFiles } from "../support/process.ts";
import { until } from "../support/tmux.ts";

const HI = { code: 0, stdout: "hi Ada\n", stderr: "" };
const REAL_BUN = join(root, "node_modules/bun/bin/bun.exe");
const PROJECT_BUN = "node_modules/bun/bin/bun.exe";
const BUN_VERSION = JSON.parse(readFileSync(join(root, "node_modules/bun/package.json"), "utf8")).version;

const contentsOf = (folder) =>
  Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), "utf8")]));

/** Gives the project a Bun that runs `script` in place of compiling. */
function fakeCompiler(cwd, script) {
  writeFiles(cwd, {
    [PROJECT_BUN]: `#!/bin/bash
[ "$1" = build ] || exec "${REAL_BUN}" "$@"
for word; do case $word in --outfile=*) file=\${word#*=};; esac; done
mkdir -p "$(dirname "$file")"
${script}
`,
  });
  chmodSync(join(cwd, PROJECT_BUN), 0o755);
}

slowTest("a binary ignores the files of the folder that it is started in", () =>
  withBuild({
    "cli.ts": toolSource().replace('"hi", args', 'process.env.WORD ?? "hi", args'),
    "stranger/.env": "WORD=bye\n",
    "stranger/bunfig.toml": 'preload = ["./preload.js"]\n',
    "stranger/preload.js": 'console.log("preloaded");\n',
  }, ({ cwd, build, start }) => {
    const { code, stdout, stderr } = build();
    assert.deepEqual([code, stdout], [0, `dist/t: ${(statSync(join(cwd, "dist/t")).size / 1e6).toFixed(1)} MB\n`]);
    assert.match(stderr, /^Reading and checking the tool, with Bun [\d.]+\nCompiling for \w+-\w+\n$/);
    assert.deepEqual(readdirSync(join(cwd, "dist")), ["t"]);
    assert.deepEqual(start([join(cwd, "dist/t"), "hi", "Ada"], { cwd: join(cwd, "stranger") }), HI);
  }));

slowTest("the words after -- go to Bun, and those that shape the bundle count from the start", () =>
  withBuild({
    "cli.ts": toolSource(
      "settings.commands[0].handler = () => console.log(WORD, notes, outside);\ncreateRouter({ ...settings, version: WORD }).main();",
      'import notes from "./notes.abc"; import outside from "outside";',
    ),
    "notes.abc": "notes",
    "node_modules/outside/index.js": 'module.exports = "then";',
  }, ({ cwd, build, mustBuild, start }) => {
    mustBuild("--js", "--", "--define", 'WORD="a=b"', "--loader=.abc:text", "-e", "outside", "--footer=// the end");
    writeFiles(cwd, { "node_modules/outside/index.js": 'module.exports = "now";' });
    assert.equal(start(["node", "dist/t.js", "hi", "Ada"]).stdout, "a=b notes now\n");
    assert.match(readFileSync(join(cwd, "dist/t.js"), "utf8"), /^\/\/ the end$/m);
    const { code, stderr } = build("--", "--outfile=x");
    assert.deepEqual([code, stderr], [2, "docroute: --outfile=x cannot be given to Bun, as the build decides that\n"]);
  }));

slowTest("--aot makes a binary", () =>
  withBuild({ "cli.ts": toolSource() }, ({ cwd, mustBuild, start }) => {
    mustBuild("--", "--aot");
    assert.deepEqual(start([join(cwd, "dist/t"), "hi", "Ada"]), HI);
    assert.match(start([join(cwd, "dist/t"), "hi"]).stderr, /^t: missing <name>/);
    assert.ok(statSync(join(cwd, "dist/t")).size < statSync(REAL_BUN).size);
  }));

slowTest("--js can be published with no dependency, whatever the package's type", () =>
  withBuild({
    "package.json": JSON.stringify({ name: "t", version: "1.0.0", type: "commonjs", bin: "out/t.js", files: ["out"] }),
    "cli.ts": toolSource("if (import.meta.main) await createRouter(settings).main();"),
    "user/package.json": "{}",
  }, ({ cwd, mustBuild, start }) => {
    const listed = mustBuild("--js", "--out=out").match(/^out\/\S+(?=: [\d.]+ k?B$)/gm);
    assert.deepEqual(listed.sort(), readdirSync(join(cwd, "out")).map((name) => `out/${name}`).sort());
    assert.deepEqual(start([join(cwd, "out/t.js"), "hi", "Ada"]), HI);
    succeed(["npm", "pack"], { cwd });
    succeed(["npm", "install", "--offline", "--no-audit", "../t-1.0.0.tgz"], { cwd: join(cwd, "user") });
    const inUser = (...command) => start(command, { cwd: join(cwd, "user") });
    const link = join(cwd, "user/node_modules/.bin/t");
    for (
      const command of [
        [link],
        ["bun", link],
        ["deno", "run", "npm:t"],
        ...EVERY_RUNNER.map((runner) => [...runner, "../out/t.js"]),
      ]
    ) {
      assert.deepEqual(inUser(...command, "hi", "Ada"), HI, command.join(" "));
      assert.match(inUser(...command, "hi").stderr, /^t: missing <name>/);
    }
  }));

slowTest("--js removes its own stale chunks, and touches no other file", () =>
  withBuild({
    "cli.ts": toolSource(undefined, 'globalThis.later = () => import("./later.ts");'),
    "later.ts": 'console.log("the first");',
    "dist/t-12345678.js": "mine",
    "dist/package.json": '{ "type": "module", "name": "mine" }',
    "script/t.js": "mine",
    "script/t": "#!/bin/sh\n",
    "commonjs/package.json": "{}",
  }, ({ cwd, build, mustBuild }) => {
    const before = contentsOf(join(cwd, "dist"));
    mustBuild("--js");
    writeFiles(cwd, { "later.ts": 'console.log("the second");' });
    const written = mustBuild("--js").match(/(?<=^dist\/)[^:]+/gm);
    const after = contentsOf(join(cwd, "dist"));
    assert.deepEqual(Object.keys(after).sort(), [...written, ...Object.keys(before)].sort());
    assert.deepEqual({ ...after, ...before }, after);

    assert.match(build("--js", "--out=script").stderr, /script\/t.js was not built by docroute/);
    assert.match(build("--out=script").stderr, /script\/t was not built by docroute/);
    assert.deepEqual(contentsOf(join(cwd, "script")), { "t": "#!/bin/sh\n", "t.js": "mine" });
    assert.match(build("--js", "--out=commonjs").stderr, /commonjs\/package.json lacks "type": "module"/);
    assert.match(build("--js", "--out=later.ts").stderr, /^docroute: cannot write into later.ts: /);
  }));

slowTest(
  "a failed or interrupted build leaves the earlier files",
  () =>
    withBuild({ "cli.ts": toolSource() }, async ({ cwd, build, mustBuild }) => {
      fakeCompiler(cwd, 'printf "\\177ELF first" > "$file"');
      mustBuild();
      mustBuild("--target=linux-x64");
      const before = contentsOf(join(cwd, "dist"));

      // The first target is made, and then the second fails as a download would.
      fakeCompiler(cwd, 'printf half > "$file"; [[ "$*" != *darwin* ]] || { echo "error: no network" >&2; exit 1; }');
      const { code, stderr } = build("--target=linux-x64", "--target=darwin-arm64");
      assert.equal(code, 1);
      const advice = `npm install --no-save --force @oven/bun-darwin-aarch64@${BUN_VERSION}`;
      assert.match(stderr, new RegExp(`that Bun downloads\nerror: no network\ndocroute: Bun failed.*: ${advice}\n$`));
      assert.deepEqual(contentsOf(join(cwd, "dist")), before);

      fakeCompiler(cwd, `printf half > "$file"; touch "${cwd}/compiling"; exec sleep 60`);
      const child = spawn(BUILD[0], [...BUILD.slice(1), "cli.ts"], { cwd, env: baseEnv, stdio: "ignore" });
      await until(() => existsSync(join(cwd, "compiling")), () => "it never compiled");
      child.kill("SIGINT");
      assert.deepEqual(await once(child, "close"), [null, "SIGINT"]);
      assert.deepEqual(contentsOf(join(cwd, "dist")), before);
    }),
);

const RELEASED = {
  "package.json": "{}",
  "LICENSE": "The licence.\n",
  "cli.ts": toolSource('createRouter({ ...settings, completion: () => import("docroute/completion") }).main();'),
};

slowTest(
  "an archive has the binary, the manual, each shell's script and the licence",
  () =>
    withBuild(RELEASED, ({ cwd, mustBuild, start }) => {
      const target = `linux-${process.arch}`;
      mustBuild(`--target=${target}`, "--date=86400");
      assert.equal(succeed(["sha256sum", "-c", "SHA256SUMS"], { cwd: join(cwd, "dist") }), `t-${target}.tar.gz: OK\n`);
      succeed(["tar", "xzf", `dist/t-${target}.tar.gz`], { cwd });
      const folder = join(cwd, `t-${target}`);
      const tool = (...words) => start([join(folder, "t"), ...words]);
      assert.deepEqual(readdirSync(folder).sort(), ["LICENSE", "completions", "man", "t"]);
      assert.deepEqual(tool("hi", "Ada"), HI);
      assert.match(contentsOf(join(folder, "man"))["t-hi.1"], /^\.TH .* 1970-01-02 /m);

      const shells = tool("completion", "--help").stdout.match(/completion \((.*)\)/)[1].split(" | ");
      const scripts = contentsOf(join(folder, "completions"));
      assert.deepEqual(Object.values(scripts).sort(), shells.map((shell) => tool("completion", shell).stdout).sort());
      assert.equal(scripts._t, tool("completion", "zsh").stdout);
    }),
  needs("sha256sum"),
);

slowTest("all has each target once, and takes Bun's package where its version fits", () =>
  withBuild({
    ...RELEASED,
    "cli.ts": toolSource(),
    "node_modules/@oven/bun-windows-x64/package.json": JSON.stringify({ version: BUN_VERSION }),
    "node_modules/@oven/bun-windows-x64/bin/bun.exe": "",
    "node_modules/@oven/bun-darwin-aarch64/package.json": JSON.stringify({ version: "1.0.0" }),
    "node_modules/@oven/bun-darwin-aarch64/bin/bun": "",
  }, ({ cwd, mustBuild }) => {
    fakeCompiler(cwd, 'echo "$*" > "$file"');
    const archives = TARGETS.map((target) => `t-${target}.${target.startsWith("windows") ? "zip" : "tar.gz"}`);
    assert.deepEqual(mustBuild("--target=all", "--target=windows-x64").match(/(?<=^dist\/)[^:]+/gm), [
      ...archives,
      "SHA256SUMS",
    ]);
    const inDist = (...command) => succeed(command, { cwd: join(cwd, "dist") });
    assert.equal(inDist("sha256sum", "-c", "SHA256SUMS"), archives.map((name) => `${name}: OK\n`).join(""));
    assert.match(
      inDist("unzip", "-p", "t-windows-x64.zip", "t-windows-x64/t.exe"),
      / --no-compile-autoload-bunfig .* --target=bun-windows-x64 --compile-executable-path=\S+\/bun-windows-x64\/bin\/bun.exe\n$/,
    );
    assert.match(inDist("tar", "xzOf", "t-darwin-arm64.tar.gz", "t-darwin-arm64/t"), / --target=bun-darwin-arm64\n$/);
    assert.doesNotMatch(inDist("tar", "tzf", "t-darwin-arm64.tar.gz"), /completions/);
    assert.deepEqual(succeed([...BUILD, "--help"]).match(/\[choices: ([^\]]*)/)[1].split(/\s+/), ["all", ...TARGETS]);
  }), needs("sha256sum", "unzip"));

slowTest(
  "Deno finds Bun in the project or on PATH, and says how to get it",
  () =>
    withBuild({ "cli.ts": toolSource(), "old/bun": "#!/bin/sh\necho 1.3.8\n" }, ({ cwd, start }) => {
      chmodSync(join(cwd, "old/bun"), 0o755);
      const deno = succeed(["deno", "eval", "console.log(Deno.execPath())"]).trim();
      const build = (...folders) =>
        start([deno, "run", "-A", ...BUILD.slice(1), "cli.ts", "--js"], { env: { PATH: folders.join(delimiter) } });
      assert.match(build(cwd).stderr, /^docroute: build needs Bun 1.3.9 or later, but none was found. .*npm install/);
      assert.match(build(join(cwd, "old")).stderr, /, but \S+old\/bun is 1.3.8\. /);
      assert.equal(build(join(cwd, "old"), join(root, "node_modules/.bin")).code, 0);
      mkdirSync(join(cwd, "node_modules"));
      symlinkSync(join(root, "node_modules/bun"), join(cwd, "node_modules/bun"));
      assert.equal(build(cwd).code, 0);
      assert.deepEqual(start(["node", "dist/t.js", "hi", "Ada"]), HI);
    }),
);
