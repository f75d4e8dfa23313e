import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { chmodSync } from "node:fs";
import { delimiter, join } from "node:path";
import { createInterface } from "node:readline";
import { HANDSHAKES, withAgentOf } from "../support/agent.ts";
import { baseEnv, succeed, writeFiles } from "../support/process.ts";
import { RUNTIMES } from "../support/runtimes.ts";

const SERVED = "tests/fixtures/process/served.ts";
const CARELESS = "tests/fixtures/process/careless.ts";
const EVERYWHERE = [...RUNTIMES, "deno without permissions"];

export function testMcp(onEach) {
  for (const [label, handshake] of Object.entries(HANDSHAKES)) {
    onEach(EVERYWHERE, `mcp keeps each call to itself, in ${label}`, SERVED, (tool, cwd) => {
      writeFiles(cwd, { "served-other": "#!/bin/sh\necho external\n" });
      chmodSync(join(cwd, "served-other"), 0o755);
      const env = { PATH: [cwd, baseEnv.PATH].join(delimiter) };
      return withAgentOf([...tool, "mcp"], { cwd, env, handshake }, async ({ client, call, faults }) => {
        assert.equal(client.getNegotiatedProtocolVersion() === "2026-07-28", !!handshake.versionNegotiation);
        const textsOf = async (...request) => (await call(...request)).texts;
        for (const word of ["other", "--help", "mcp", "read"]) {
          assert.deepEqual(await call("served", { word }), { isError: false, texts: [`got ${word}\n`] });
        }
        assert.deepEqual(await Promise.all(["a", "b"].map((name) => textsOf("meet", { name }))), [
          ["a\n  a again\n", "  a warns\n"],
          ["b\n  b again\n", "  b warns\n"],
        ]);
        assert.deepEqual(await textsOf("direct"), ["context\nprocess\nown\n"]);
        assert.deepEqual(await textsOf("read"), ['["",false,0]\n']);

        const controller = new AbortController();
        const waiting = call("wait", {}, { signal: controller.signal });
        await call("until", { event: "started" });
        controller.abort();
        await assert.rejects(waiting);
        assert.equal((await call("until", { event: "aborted" })).isError, false);
        assert.deepEqual(faults, []);
      });
    });

    onEach(RUNTIMES, `the git example serves status and log, in ${label}`, "examples/git/cli.ts", (twig, cwd) => {
      const git = (...args) =>
        succeed(["git", "-c", "user.name=test", "-c", "user.email=test@example.invalid", ...args], { cwd });
      git("init", "work");
      git("-C", "work", "commit", "--allow-empty", "-m", "first");
      writeFiles(cwd, { "work/--help": "", "work/other": "" });
      return withAgentOf([...twig, "-C", "work", "mcp"], { cwd, handshake }, async ({ client, tools, call }) => {
        assert.deepEqual(Object.keys(tools).sort(), ["log", "status"]);
        assert.ok(Object.values(tools).every(({ annotations }) => annotations.readOnlyHint));
        assert.deepEqual((await call("status", { short: true, path: ["--help"] })).texts, ["?? --help\n"]);
        const log = await client.callTool({ name: "log", arguments: { oneline: true, maxCount: 1, revision: "HEAD" } });
        assert.deepEqual(log.structuredContent.items.map(({ author, subject }) => [author, subject]), [[
          "test",
          "first",
        ]]);
        assert.deepEqual(Object.keys(tools.log.inputSchema.properties).filter((key) => key.startsWith("json")), []);
        assert.equal((await call("log", { revision: "absent" })).texts.at(-1), "exit code 128");
        assert.equal((await call("status", { C: ".." })).isError, true);
        assert.ok(Object.values(tools).every(({ inputSchema }) => !("c" in inputSchema.properties)));
      });
    });
  }

  onEach(
    RUNTIMES,
    "mcp outlives a pipeline into standard output",
    CARELESS,
    (tool, cwd) =>
      withAgentOf([...tool, "mcp"], { cwd }, async ({ call, faults }) => {
        for (const way of ["stream", "saved", "kept", "generator", "child", "web", "end", "failing"]) {
          const results = await Promise.all(["a", "b"].map((word) => call("pipe", { way, word })));
          const expected = ["a", "b"].map((word) => ({ isError: false, texts: [`${word}\ndone\n`] }));
          assert.deepEqual(results, expected, way);
        }
        assert.match((await call("flood")).texts[0], /^x{50000}\n\[output cut: 550000 more/);
        assert.deepEqual(faults, []);
      }),
  );

  onEach(
    EVERYWHERE,
    "mcp outlives errors that nothing catches",
    CARELESS,
    (tool, cwd) =>
      withAgentOf([...tool, "mcp"], { cwd }, async ({ call, faults }) => {
        for (const way of ["rejection", "timer", "microtask", "bare", "rejection"]) {
          assert.deepEqual(await call("stray", { way }), { isError: false, texts: ["went on\n"] }, way);
        }
        assert.deepEqual(faults, []);
      }),
  );

  onEach(EVERYWHERE, "mcp answers its last calls and ends, whatever they left", CARELESS, ([file, ...args], cwd) => {
    const clientInfo = { name: "t", version: "1" };
    const input = [
      { method: "initialize", params: { protocolVersion: "2025-06-18", capabilities: {}, clientInfo } },
      ...Array(5).fill({ method: "tools/call", params: { name: "linger" } }),
    ].map((message, id) => `${JSON.stringify({ jsonrpc: "2.0", id, ...message })}\n`).join("");
    const { status, stdout, stderr, error } = spawnSync(file, [...args, "mcp"], {
      cwd,
      env: baseEnv,
      input,
      encoding: "utf8",
      timeout: 30_000,
    });
    assert.deepEqual([status, error], [0, undefined]);
    const [, ...replies] = stdout.trimEnd().split("\n").map((line) => JSON.parse(line));
    assert.deepEqual(replies.map(({ result }) => result.content[0].text.length), Array(5).fill(50_000));
    for (const said of [/^careless: mcp: uncaught .*Error: tick$/m, /^tock$/m, /^cleaned up$/m]) {
      assert.match(stderr, said);
    }
  });

  onEach(RUNTIMES, "mcp prints only messages, and ends when its input closes", SERVED, async ([file, ...args], cwd) => {
    for (const unfinished of ["wait", "hang"]) {
      const child = spawn(file, [...args, "mcp"], { cwd, env: baseEnv });
      const ending = once(child, "close");
      let stderr = "";
      child.stderr.on("data", (chunk) => (stderr += chunk).includes("late") && endIfAnswered());
      const answered = [];
      const endIfAnswered = () => answered.length === 3 && stderr.includes("late") && child.stdin.end();
      const send = (id, method, params) =>
        child.stdin.write(`${JSON.stringify({ jsonrpc: "2.0", id, method, params })}\n`);
      send(0, "initialize", {
        protocolVersion: "2025-06-18",
        capabilities: {},
        clientInfo: { name: "t", version: "1" },
      });
      send(1, "tools/call", { name: "direct" });
      send(2, "tools/call", { name: unfinished });
      send(3, "tools/call", { name: "until", arguments: { event: "started" } });
      for await (const line of createInterface(child.stdout)) {
        answered.push(line);
        endIfAnswered();
      }
      assert.deepEqual(await ending, [0, null]);
      assert.deepEqual([answered.map((line) => JSON.parse(line).id).sort(), stderr], [[0, 1, 3], "loading\nlate\n"]);
    }
  });
}
