import assert from "node:assert/strict";
import { chmodSync } from "node:fs";
import { join } from "node:path";
import { converse, send, sendToGroup } from "../support/dialogue.ts";
import { baseEnv, run, writeFiles } from "../support/process.ts";
import { RUNTIMES } from "../support/runtimes.ts";
import { shellWords } from "../support/terminal.ts";

export const ENDINGS = "tests/fixtures/process/endings.ts";

const LINES = Array.from({ length: 2000 }, (_, line) => `${`${line}`.padStart(99)}\n`).join("");
const UNBLOCK = "node tests/fixtures/process/unblock.cjs";

/** Reads nothing until a pipe is full, as far as a wait can bring that about, and then a little at a time. */
const SLOW_READER = "{ dd bs=1 count=1; sleep 0.3; dd bs=700; } 2>/dev/null";

const shell = (script, env = {}) => run(["bash", "-o", "pipefail", "-c", script], { env, timeout: 30_000 });

function assertPrints({ code, stdout, stderr }, expected) {
  assert.deepEqual([code, stderr, stdout.length, stdout === expected], [0, "", expected.length, true]);
}

function installScript(folder, name, script) {
  writeFiles(folder, { [`endings-${name}`]: `#!/bin/bash\n${script}\n` });
  chmodSync(join(folder, `endings-${name}`), 0o755);
  return { PATH: `${folder}:${baseEnv.PATH}` };
}

/** That no output, error or exit code is lost, however a run ends. */
export function testEndings(onEach) {
  onEach(RUNTIMES, "a non-blocking pipe gets each byte once", ENDINGS, (tool) => {
    for (const size of [37, 1023, 1024, 5000, 400_000]) {
      const result = shell(`${UNBLOCK} ${shellWords(tool)} pieces ${size} | ${SLOW_READER}`);
      assertPrints(result, LINES + LINES.replaceAll("\n", ","));
    }
  });

  onEach(RUNTIMES, "a write does not overtake console.log", ENDINGS, (tool) => {
    for (const flags of ["", "--library"]) {
      assertPrints(shell(`${shellWords(tool)} mixed ${flags} | ${SLOW_READER}`), `${LINES}last\n`);
    }
    assertPrints(shell(`${shellWords(tool)} mixed --endless | ${SLOW_READER.replace("700", "1 count=199999")}`), LINES);
  });

  onEach(RUNTIMES, "a closed pipe leaves the outcome as it is", ENDINGS, (tool) => {
    for (const flags of ["--footer", "--timer", "--timer --linger"]) {
      const closed = `exec 3> >(true); wait $!; ${shellWords(tool)} end ${flags} >&3`;
      assert.deepEqual(shell(closed), { code: 3, stdout: "", stderr: "" }, flags);
      assert.deepEqual(shell(`${closed} --throw`), { code: 7, stdout: "", stderr: "endings: no berth\n" }, flags);
    }
  });

  onEach(RUNTIMES, "an unexpected error prints its stack and nothing else", ENDINGS, (tool) => {
    const { code, stderr } = run([...tool, "crash"]);
    assert.equal(code, 1);
    assert.match(stderr, /^endings: out of the blue\nError: out of the blue\n( +at .*\n)+$/);
  });

  onEach(RUNTIMES, "an error that cannot be printed keeps its exit code", ENDINGS, (tool) => {
    assert.equal(shell(`${shellWords(tool)} end --throw 2>/dev/full`).code, 7);
    assert.equal(shell(`${shellWords(tool)} absent 2>/dev/full`).code, 2);
  });

  onEach(RUNTIMES, "a tool cleans up, and then dies by the signal", ENDINGS, async (tool) => {
    for (const end of ["SIGINT", "SIGTERM"]) {
      assert.deepEqual(await converse([...tool, "stop"], [send(end)]), {
        end,
        stdout: "ready\n",
        stderr: "farewell\n",
      });
      const forced = await converse([...tool, "force"], [send("SIGINT"), send(end)]);
      assert.deepEqual(forced, { end, stdout: "ready\ncleaning\n", stderr: "" });
    }
    const failed = await converse([...tool, "stop", "--fail"], [send("SIGINT")]);
    assert.deepEqual(failed, { end: "SIGINT", stdout: "ready\n", stderr: "endings: rollback failed\nfarewell\n" });
    const loop = `for round in 1 2; do ${shellWords(tool)} stop; done`;
    const looped = await converse(["bash", "-c", loop], [sendToGroup("SIGINT"), sendToGroup("SIGINT")]);
    assert.deepEqual([looped.end, looped.stdout], ["SIGINT", "ready\n"]);
  });

  onEach(RUNTIMES, "a signal during synchronous work is not lost", ENDINGS, async (tool) => {
    const result = await converse([...tool, "busy"], [(child) => (send("SIGINT")(child), child.stdin.end())]);
    assert.deepEqual(result, { end: "SIGINT", stdout: "ready false\n", stderr: "" });
  });

  onEach(RUNTIMES, "a handler that never settles fails", ENDINGS, (tool) => {
    const { code, stderr } = run([...tool, "hang", "--unawaited"]);
    assert.equal(code, 1);
    assert.match(stderr, /^endings: the command never finished.*\n$/);
    assert.deepEqual(run([...tool, "quit", "--unawaited"]), { code: 0, stdout: "", stderr: "" });
  });

  onEach(RUNTIMES, "stdin can be read on after a loop, or left unread", ENDINGS, async (tool, folder) => {
    const input = "first\n";
    const resumed = await converse([...tool, "peek", "--rest"], [(child) => child.stdin.end("second\n")], { input });
    assert.deepEqual(resumed, { end: 0, stdout: "first\nsecond\n[]", stderr: "" });
    assert.deepEqual(await converse([...tool, "peek"], [], { input }), { end: 0, stdout: input, stderr: "" });
    writeFiles(folder, { lines: LINES });
    const file = shellWords([join(folder, "lines")]);
    assertPrints(shell(`${shellWords(tool)} peek --rest < ${file}`), `${LINES}[]`);
    assertPrints(shell(`cat ${file} | ${shellWords(tool)} peek --rest`), `${LINES}[]`);
  });

  onEach(RUNTIMES, "an external command loses no output", ENDINGS, (tool, folder) => {
    const env = installScript(folder, "much", "head -c 300000 /dev/zero");
    assertPrints(shell(`${shellWords(tool)} much | ${SLOW_READER}`, env), "\0".repeat(300_000));
  });

  onEach(RUNTIMES, "an external command gets each signal once", ENDINGS, async (tool, folder) => {
    // It lives on after a signal, long enough to hear of it again.
    const count = `for s in INT HUP TERM; do trap "echo $s; heard=1" $s; done; echo ready
      until [ "$heard" ]; do read -t 0.05; done; for round in 1 2 3 4 5 6; do read -t 0.05; done; exit 5`;
    installScript(folder, "count", count);
    const env = installScript(folder, "plain", "echo ready; exec sleep 60");
    for (const signal of ["SIGINT", "SIGHUP", "SIGTERM"]) {
      for (const reply of [send(signal), sendToGroup(signal)]) {
        const counted = await converse([...tool, "count"], [reply], { env });
        assert.deepEqual(counted, { end: 5, stdout: `ready\n${signal.slice(3)}\n`, stderr: "" });
        assert.equal((await converse([...tool, "plain"], [reply], { env })).end, signal);
      }
    }
  });
}

/** What only current runtimes do. */
export function testCurrentEndings(onEach) {
  onEach(RUNTIMES, "an awaited handler that never settles fails", ENDINGS, (tool) => {
    const { code, stderr } = run([...tool, "hang"], { timeout: 30_000 });
    assert.equal(code, 1);
    assert.match(stderr, /never (finished|resolved)/);
  });

  onEach(RUNTIMES, "stdin that a loop leaves is there for a child", ENDINGS, async (tool) => {
    const result = await converse([...tool, "peek", "--child"], [
      (child) => setTimeout(() => child.stdin.end("b"), 150),
    ], { input: "a" });
    assert.deepEqual(result, { end: 0, stdout: "ab", stderr: "" });
  });

  onEach(["deno without permissions"], "dying by a signal needs no permission", ENDINGS, async (tool) => {
    const result = await converse([...tool, "stop"], [send("SIGINT")]);
    assert.deepEqual(result, { end: "SIGINT", stdout: "ready\n", stderr: "farewell\n" });
  });
}
