import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { chmodSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { test } from "node:test";
import { baseEnv, inFolder, onEach, root, run, slowTest, writeFiles } from "./support/process.ts";
import { echo, tool } from "./support/router.ts";
import { atTerminal, shellWords } from "./support/terminal.ts";

const PROBE = "tests/fixtures/process/cli.ts";
const ALL = ["deno", "bun", "compiled bun", "node"];

const pipeline = (probe, rest) =>
  run(["bash", "-o", "pipefail", "-c", `${shellWords(probe)} ${rest}`], { timeout: 60_000 });

/** Sends the next signal each time that the program prints a line. */
function interrupt([program, ...args], signals, env = {}) {
  const child = spawn(program, args, { env: { ...baseEnv, ...env }, stdio: ["ignore", "pipe", "pipe"] });
  const result = { stdout: "", stderr: "" };
  child.stderr.on("data", (chunk) => result.stderr += chunk);
  child.stdout.on("data", (chunk) => {
    result.stdout += chunk;
    if (signals.length) process.kill(child.pid, signals.shift());
  });
  const asShellShowsIt = { SIGINT: 130, SIGTERM: 143 };
  return new Promise((resolve) =>
    child.on("close", (code, signal) => resolve({ ...result, code: code ?? asShellShowsIt[signal] }))
  );
}

onEach(ALL, "help and usage errors respect a file, a full disk and a closed pipe", PROBE, (probe, folder) => {
  const help = run([...probe, "--help"]).stdout;
  const shell = (script) =>
    run(["bash", "-o", "pipefail", "-c", `t() { ${shellWords(probe)} "$@"; }; ${script}`], { cwd: folder });
  assert.equal(shell("{ echo a; t --help; echo b; } > f; t --help >> f; cat f").stdout, `a\n${help}b\n${help}`);
  assert.equal(shell("t --help > /dev/full").code, 1);
  const closed = "exec 3> >(true); wait $!;";
  assert.deepEqual(shell(`${closed} t --help >&3`), { code: 0, stdout: "", stderr: "" });
  assert.deepEqual(shell(`${closed} t nothing 2>&3`), { code: 2, stdout: "", stderr: "" });
});

onEach(ALL, "streams and exit codes", PROBE, (probe) => {
  assert.deepEqual(run([...probe, "one"]), { code: 0, stdout: "evaluated one\n", stderr: "" });
  assert.doesNotMatch(run([...probe, "--help"]).stdout, /evaluated/);
  assert.deepEqual(run([...probe, "fail"]), { code: 7, stdout: "", stderr: "probe: no berth\n" });
  assert.deepEqual(run([...probe, "inner"]), { code: 0, stdout: "7\n", stderr: "probe: no berth\n" });
  assert.equal(run([...probe, "cat"], { input: "é\n".repeat(50_000) }).stdout, "É\n".repeat(50_000));
  assert.equal(run([...probe, "env"], { env: { PROBE_KEY: "k" } }).stdout, "k true k\n");
});

onEach(ALL, "pipes", PROBE, (probe) => {
  const lines = Array.from({ length: 50_000 }, (_, line) => `${`${line}`.padStart(99)}\n`);
  const flood = `${lines.join("")}${"é".repeat(2_500_000)}\n`;
  for (const flags of ["", "--touch"]) {
    const { code, stdout, stderr } = pipeline(probe, `flood ${flags} | (sleep 1; cat)`);
    assert.deepEqual([code, stderr, stdout.length, stdout === flood], [3, "", flood.length, true]);
  }
  for (const flags of ["", "--timer"]) {
    assert.deepEqual(pipeline(probe, `forever ${flags} | head -1`), { code: 0, stdout: "y\n", stderr: "" });
  }
  assert.deepEqual(pipeline(probe, "--help | true"), { code: 0, stdout: "", stderr: "" });
  assert.equal(pipeline(probe, "env > /dev/full").code, 1);
  assert.equal(pipeline(probe, "fail 2>&1 | true").code, 7);
});

onEach(ALL, "signals", PROBE, async (probe) => {
  for (const [signal, code] of [["SIGINT", 130], ["SIGTERM", 143]]) {
    assert.deepEqual(await interrupt([...probe, "ignore"], [signal]), { code, stdout: "ready\n", stderr: "" });
    const cleaned = { code, stdout: "ready\ncleaning\n", stderr: "" };
    assert.deepEqual(await interrupt([...probe, "clean"], [signal]), cleaned);
    assert.deepEqual(await interrupt([...probe, "clean", "--hang"], ["SIGINT", signal]), cleaned);
  }
});

onEach(ALL, "colour and width", PROBE, (probe) => {
  const command = shellWords(probe);
  const isColoured = (text) => text.includes("\x1b[");
  assert.ok(atTerminal(`${command} --help`).includes("\x1b[1mCommands:\x1b[0m"));
  assert.ok(atTerminal(`${command} fail >/dev/null`).includes("\x1b[31mprobe:\x1b[0m no berth"));
  assert.ok(!isColoured(atTerminal(`${command} --help | cat; ${command} fail 2>&1 | cat`)));
  assert.ok(!isColoured(atTerminal(`${command} --help; ${command} fail`, { env: { NO_COLOR: "1" } })));
  assert.ok(isColoured(run([...probe, "--help"], { env: { FORCE_COLOR: "1" } }).stdout));
  const narrow = atTerminal(`${command} --help`, { columns: 40, env: { NO_COLOR: "1" } });
  assert.equal(Math.max(...narrow.split("\n").map((line) => line.length)), 40);
});

slowTest("Deno with no permission flag never prompts at a terminal", () => {
  const lines = ["--help", "env", "fail", "bogus", "one", "env --help"];
  const screen = atTerminal(lines.map((line) => `deno run ${PROBE} ${line}`).join("; "), { env: { PROBE_KEY: "k" } });
  assert.doesNotMatch(screen, /requests|NotCapable/);
  assert.match(
    screen,
    /Commands:[^]*undefined false undefined\n.*no berth\n.*unknown command "bogus"[^]*evaluated one/,
  );
  assert.equal(
    run(["deno", "run", "--allow-env=PROBE_KEY", join(root, PROBE), "env"], { env: { PROBE_KEY: "k" } }).stdout,
    "k true undefined\n",
  );
});

function installPrograms(folder, prefix) {
  const programs = {
    [`${prefix}-show`]: '#!/bin/sh\nprintf "[%s]" "$@"; cat; echo oops >&2; exit 9\n',
    [`${prefix}-wait`]: '#!/bin/sh\ntrap "exit 5" TERM; echo ready; while :; do sleep 0.1; done\n',
    [`${prefix}-die`]: "#!/bin/sh\nkill -KILL $$\n",
    [`${prefix}-one`]: "#!/bin/sh\necho shadowed\n",
    [`${prefix}-dir/inner`]: "#!/bin/sh\necho reached\n",
  };
  writeFiles(folder, { ...programs, [`${prefix}-text`]: "not executable" });
  for (const name of Object.keys(programs)) chmodSync(join(folder, name), 0o755);
  return { PATH: `${folder}:${baseEnv.PATH}` };
}

onEach(ALL, "external commands", PROBE, async (probe, folder) => {
  const env = installPrograms(folder, "probe");
  const call = (...args) => run([...probe, ...args], { env, input: "in" });
  assert.deepEqual(call("show", "a b", "$(x)", "--help", "--", "-C"), {
    code: 9,
    stdout: "[a b][$(x)][--help][--][-C]in",
    stderr: "oops\n",
  });
  assert.equal(call("-C", "show", "show", "x").stdout, "[-C][show][x]in");
  assert.equal(call("help", "show").stdout, "[--help]in");
  assert.equal(call("die").code, 137);
  assert.equal(call("one").stdout, "evaluated one\n");
  for (const word of ["dir/inner", "dir", "text", "absent"]) assert.match(call(word).stderr, /^probe: unknown command/);
  assert.equal((await interrupt([...probe, "wait"], ["SIGTERM"], env)).code, 5);
});

test("external commands are opt-in, and use the streams of an invocation", () =>
  inFolder({}, async (folder) => {
    const options = { env: installPrograms(folder, "t"), stdin: "in" };
    assert.equal((await tool([echo("go", "go")])("show", options)).code, 2);
    const t = tool([echo("go", "go")], { external: () => import("docroute/external") });
    assert.deepEqual(await t("show a", options), { code: 9, stdout: "[a]in", stderr: "oops\n" });
  }));
