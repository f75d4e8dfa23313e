// Questions on old releases of the runtimes.
import assert from "node:assert/strict";
import { testPastes } from "../programs/pastes.ts";
import { ASKING, talk } from "../programs/prompts.ts";
import { needs } from "../support/process.ts";
import { fromPackageOn, RUNTIMES } from "../support/runtimes.ts";

const withTmux = (onEach, name, body) => onEach(RUNTIMES, name, ASKING, body, needs("tmux"));

withTmux(fromPackageOn("deno", "2.0.0"), "a library that fails to load gives the usual error", async (tool, cwd) => {
  const screen = await talk(tool, cwd, "ask note", []);
  assert.match(screen, /^ask: cannot ask for what is missing: @clack\/prompts failed to load: [^]*styleText/);
  assert.match(screen, /\nask: missing <title>\n[^]*ended 2$/);
});

// These releases cannot call off a read, so they have a reader of their own.
for (const onEach of [fromPackageOn("deno", "2.5.6"), fromPackageOn("bun", "1.2.6")]) {
  testPastes(onEach);
  withTmux(onEach, "a handler has its input after a question", async (tool, cwd) => {
    const screen = await talk(tool, cwd, "ask note", [[/◆ +<title>/, "x\r"], [/reading/, "one\r\x04"]]);
    assert.match(screen, /ran \["x","one\\n"\]\nended 0$/);
  });
}
