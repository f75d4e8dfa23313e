// What `main` asks of the process. Here the process is a stand-in; tests/programs/endings.ts has real ones.
import assert from "node:assert/strict";
import { test } from "node:test";
import { CliError, createRouter } from "../../../mod.ts";
import { runtime } from "../../../src/host/host.ts";

/** Lets every promise that can settle do so. */
const settle = () => new Promise((resolve) => setTimeout(resolve));
const never = () => new Promise(() => {});

/** Starts `t go`, and gives `body` the stand-in, with `emit` to send it an event or a signal. */
async function withProgram(handler, body, settings = {}) {
  const listeners = new Set();
  const listen = (event, listener) => {
    const entry = { event, listener };
    listeners.add(entry);
    return () => listeners.delete(entry);
  };
  const program = {
    code: 0,
    stderr: "",
    listensTo: () => [...listeners].map(({ event }) => event),
    emit(name, value) {
      for (const { event, listener } of [...listeners]) if (event === name) listener(value);
      return settle();
    },
  };
  const standIn = {
    args: () => ["go"],
    env: () => ({}),
    write(descriptor, bytes) {
      if (descriptor === 1) throw Object.assign(new Error("broken pipe"), { code: "EPIPE" });
      program.stderr += new TextDecoder().decode(bytes);
      return bytes.length;
    },
    enqueue: undefined,
    stopQueueing: undefined,
    afterExit: undefined,
    terminalWidth: () => undefined,
    onSignal: listen,
    onUncaught: (listener) => listen("uncaught", listener),
    onIdle: (listener) => listen("idle", listener),
    onExit: (listener) => listen("exit", listener),
    raise: (signal) => program.raised = signal,
    exitCode: () => program.code,
    setExitCode: (code) => program.code = code,
    exit: (code) => program.exitedWith = code,
  };
  const real = Object.fromEntries(Object.keys(standIn).map((key) => [key, runtime()[key]]));
  Object.assign(runtime(), standIn);
  try {
    createRouter({ name: "t", commands: [{ usage: "Usage: t go", handler }], ...settings }).main();
    await settle();
    await body(program);
  } finally {
    Object.assign(runtime(), real);
  }
}

test("main sets the exit code, does not exit, and leaves no listener", async () => {
  for (const code of [0, 3]) {
    await withProgram(() => code, (program) => {
      assert.deepEqual([program.code, program.exitedWith, program.listensTo()], [code, undefined, []]);
    });
  }
});

test("a run that succeeds keeps an exit code that the program set itself", () =>
  withProgram(() => void runtime().setExitCode(5), ({ code }) => assert.equal(code, 5)));

test("a run that never finishes fails once, and only when the process exits", () =>
  withProgram(never, async (program) => {
    await program.emit("idle");
    await program.emit("idle");
    assert.deepEqual([program.code, program.stderr], [0, ""]);
    await program.emit("exit");
    assert.deepEqual([program.code, program.stderr], [
      1,
      "t: the command never finished: it awaits a promise that nothing can settle\n",
    ]);
  }));

test("a run that another listener finishes when the process is idle has not failed", () => {
  let finish;
  return withProgram(() => new Promise((resolve) => finish = resolve), async (program) => {
    await program.emit("idle");
    finish();
    await settle();
    await program.emit("exit");
    assert.deepEqual([program.code, program.stderr], [0, ""]);
  });
});

test("after a signal, the process dies by it, whether the handler returns a code or never finishes", async () => {
  for (const afterAbort of [() => 3, never]) {
    const handler = (_, { signal }) =>
      new Promise((resolve) => signal.addEventListener("abort", resolve)).then(afterAbort);
    await withProgram(handler, async (program) => {
      for (const event of ["SIGTERM", "idle", "exit"]) await program.emit(event);
      assert.deepEqual([program.code, program.raised, program.stderr], [143, "SIGTERM", ""]);
    });
  }
});

test("if a closed pipe ends the process while middleware cleans up, the handler's outcome stands", async () => {
  const outcomes = [
    [() => 3, 3, ""],
    [() => Promise.reject(new CliError("no", { exitCode: 7 })), 7, "t: no\n"],
    [(_, { stdout }) => stdout.write("unread"), 0, ""],
  ];
  for (const [handler, code, stderr] of outcomes) {
    let stdout;
    const lingering = (context, next) => (stdout = context.stdout, next().finally(never));
    await withProgram(handler, async (program) => {
      // This is what happens to a timer's write, which has no caller to catch its error.
      await program.emit("uncaught", await Promise.resolve().then(() => stdout.write("tick")).catch((error) => error));
      assert.deepEqual([program.exitedWith, program.stderr], [code, stderr]);
    }, { middleware: [lingering] });
  }
});

test("the context's streams tell whether they are a terminal, and how wide if that is known", async () => {
  const seen = [];
  const look = (_, { stdout, stderr }) => {
    for (const width of [undefined, 0, 72]) {
      runtime().terminalWidth = (descriptor) => descriptor === 1 ? width : undefined;
      seen.push([stdout.isTerminal, stdout.columns, stderr.isTerminal]);
    }
  };
  await withProgram(look, () => {
    assert.deepEqual(seen, [[false, undefined, false], [true, undefined, false], [true, 72, false]]);
  });
});
