import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import process from "node:process";
import { installPrograms } from "../support/external_programs.ts";
import { baseEnv, run, succeed } from "../support/process.ts";
import { RUNTIMES } from "../support/runtimes.ts";
import { atTerminal, shellWords } from "../support/terminal.ts";

const PROBE = "tests/fixtures/process/cli.ts";

const pipeline = (probe, rest) =>
  run(["bash", "-o", "pipefail", "-c", `${shellWords(probe)} ${rest}`], { timeout: 60_000 });

/** Any crash exits with 1, so the message must say why. */
function assertDiskIsFull({ code, stderr }) {
  assert.equal(code, 1);
  assert.match(stderr, /^probe: .*no space left/i);
}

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

/** Streams, pipes, signals, terminals and child processes. */
export function testProbe(onEach) {
  onEach(RUNTIMES, "help and usage errors respect a file, a full disk and a closed pipe", PROBE, (probe, folder) => {
    const help = succeed([...probe, "--help"]);
    assert.match(help, /^Commands:/m);
    const shell = (script) =>
      run(["bash", "-o", "pipefail", "-c", `t() { ${shellWords(probe)} "$@"; }; ${script}`], { cwd: folder });
    assert.equal(shell("{ echo a; t --help; echo b; } > f; t --help >> f; cat f").stdout, `a\n${help}b\n${help}`);
    assertDiskIsFull(shell("t --help > /dev/full"));
    const closed = "exec 3> >(true); wait $!;";
    assert.deepEqual(shell(`${closed} t --help >&3`), { code: 0, stdout: "", stderr: "" });
    assert.deepEqual(shell(`${closed} t nothing 2>&3`), { code: 2, stdout: "", stderr: "" });
  });

  onEach(RUNTIMES, "streams and exit codes", PROBE, (probe) => {
    assert.deepEqual(run([...probe, "one"]), { code: 0, stdout: "evaluated one\n", stderr: "" });
    const help = succeed([...probe, "--help"]);
    assert.match(help, /^ {2}one\b[^]*^ {2}two\b/m);
    assert.doesNotMatch(help, /evaluated/);
    assert.deepEqual(run([...probe, "fail"]), { code: 7, stdout: "", stderr: "probe: no berth\n" });
    assert.deepEqual(run([...probe, "inner"]), { code: 0, stdout: "7\n", stderr: "probe: no berth\n" });
    assert.equal(run([...probe, "cat"], { input: "é\n".repeat(50_000) }).stdout, "É\n".repeat(50_000));
    assert.equal(run([...probe, "env"], { env: { PROBE_KEY: "k" } }).stdout, "k true k\n");
  });

  onEach(RUNTIMES, "pipes", PROBE, (probe) => {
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
    assertDiskIsFull(pipeline(probe, "env > /dev/full"));
    assert.equal(pipeline(probe, "fail 2>&1 | true").code, 7);
  });

  onEach(RUNTIMES, "signals", PROBE, async (probe) => {
    for (const [signal, code] of [["SIGINT", 130], ["SIGTERM", 143]]) {
      assert.deepEqual(await interrupt([...probe, "ignore"], [signal]), { code, stdout: "ready\n", stderr: "" });
      const cleaned = { code, stdout: "ready\ncleaning\n", stderr: "" };
      assert.deepEqual(await interrupt([...probe, "clean"], [signal]), cleaned);
      assert.deepEqual(await interrupt([...probe, "clean", "--hang"], ["SIGINT", signal]), cleaned);
    }
  });

  onEach(RUNTIMES, "colour and width", PROBE, (probe) => {
    const command = shellWords(probe);
    const isColoured = (text) => text.includes("\x1b[");
    assert.ok(atTerminal(`${command} --help`).includes("\x1b[1mCommands:\x1b[0m"));
    assert.ok(atTerminal(`${command} fail >/dev/null`).includes("\x1b[31mprobe:\x1b[0m no berth"));
    const plain = `${succeed([...probe, "--help"])}probe: no berth\n`;
    assert.ok(!isColoured(plain));
    assert.equal(atTerminal(`${command} --help | cat; ${command} fail 2>&1 | cat`), plain);
    assert.equal(atTerminal(`${command} --help; ${command} fail`, { env: { NO_COLOR: "1" } }), plain);
    assert.ok(isColoured(run([...probe, "--help"], { env: { FORCE_COLOR: "1" } }).stdout));
    assert.equal(atTerminal(`${command} terminals >/dev/null`, { columns: 77 }), "true,false,true 77\n");
    assert.equal(run([...probe, "terminals"]).stderr, "false,false,false undefined\n");
    const narrow = atTerminal(`${command} --help`, { columns: 40, env: { NO_COLOR: "1" } });
    assert.equal(Math.max(...narrow.split("\n").map((line) => line.length)), 40);
  });

  onEach(["deno without permissions"], "Deno with no permission flag never prompts at a terminal", PROBE, (probe) => {
    const entry = probe.at(-1);
    const lines = ["--help", "env", "fail", "bogus", "one", "env --help"];
    const command = lines.map((line) => `deno run ${shellWords([entry])} ${line}`).join("; ");
    const screen = atTerminal(command, { env: { PROBE_KEY: "k" } });
    assert.doesNotMatch(screen, /requests|NotCapable/);
    assert.match(
      screen,
      /Commands:[^]*undefined false undefined\n.*no berth\n.*unknown command "bogus"[^]*evaluated one/,
    );
    assert.equal(
      succeed(["deno", "run", "--allow-env=PROBE_KEY", entry, "env"], { env: { PROBE_KEY: "k" } }),
      "k true undefined\n",
    );
  });

  onEach(RUNTIMES, "external commands", PROBE, async (probe, folder) => {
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
    for (const word of ["dir/inner", "dir", "text", "absent"]) {
      assert.match(call(word).stderr, /^probe: unknown command/);
    }
    assert.equal((await interrupt([...probe, "wait"], ["SIGTERM"], env)).code, 5);
  });
}
