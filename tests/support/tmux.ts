import assert from "node:assert/strict";
import { join } from "node:path";
import { run } from "./process.ts";

export async function until(find, explain) {
  for (let tries = 0; tries < 400; tries++) {
    const found = find();
    if (found) return found;
    await new Promise((resolve) => setTimeout(resolve, 50));
  }
  assert.fail(explain());
}

let servers = 0;

/** Commands for a tmux server of a test's own, whose socket is in `cwd`. */
export function tmuxIn(cwd, env) {
  // A server that was told to quit may still hold its socket.
  const socket = join(cwd, `tmux${servers++}.socket`);
  const tmux = (...args) => run(["tmux", "-u", "-f", "/dev/null", "-S", socket, ...args], { cwd, env }).stdout;
  return { tmux, screen: () => tmux("capture-pane", "-p"), type: (keys) => tmux("send-keys", "-l", "--", keys) };
}
