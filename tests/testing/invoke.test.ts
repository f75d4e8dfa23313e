import assert from "node:assert/strict";
import { test } from "node:test";
import { createRouter } from "docroute";
import { invoke } from "docroute/testing";

const routerWith = (handler) => createRouter({ name: "t", commands: [{ usage: "Usage: t go", handler }] });

test("an invoked router sees no variable of the real process", async () => {
  const router = routerWith((_, { env, stdout }) => stdout.write(JSON.stringify(env)));
  assert.deepEqual(await invoke(router, ["go"]), { code: 0, stdout: "{}", stderr: "" });
});

test("a character that is written in two halves arrives whole", async () => {
  const router = routerWith((_, { stdout }) => {
    for (const byte of new TextEncoder().encode("船")) stdout.write(Uint8Array.of(byte));
  });
  assert.equal((await invoke(router, ["go"])).stdout, "船");
});

test("a string in place of the words is refused", () => assert.rejects(invoke(routerWith(() => {}), "go"), TypeError));
