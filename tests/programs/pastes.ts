// Pastes into the questions of a tool that an interactive shell has started.
import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { needs, writeFiles } from "../support/process.ts";
import { RUNTIMES } from "../support/runtimes.ts";
import { shellWords } from "../support/terminal.ts";
import { tmuxIn, until } from "../support/tmux.ts";
import { ASKING } from "./prompts.ts";

const digest = (text) => createHash("sha256").update(text).digest("hex").slice(0, 12);

/** Lines that leave a file behind if the shell runs one. */
const linesOf = (count) => Array.from({ length: count }, (_, index) => `touch leaked #fish\u00e9${index}`);

/** Runs `body` at an interactive bash. Then checks that the shell ran nothing pasted, and that no "fish" was shown. */
async function atShell(tool, cwd, body) {
  writeFiles(cwd, { "rc": `PS1='[$?]> '; HISTFILE=; ask() { ${shellWords(tool)} "$@"; }` });
  const { tmux, screen, type } = tmuxIn(cwd, { CI: "", LC_ALL: "C.UTF-8", SHELL: "/bin/sh" });
  const see = (pattern) => until(() => pattern.test(screen().trimEnd()), () => `no ${pattern} in:\n${screen()}`);
  const start = async (line, question) => {
    type("clear\r");
    await see(/^\[0\]>$/);
    type(`${line}\r`);
    await see(question);
  };
  /** tmux marks a paste only if the program has asked for that. */
  const paste = (text, isMarked) => {
    writeFiles(cwd, { clipboard: text });
    tmux("load-buffer", "clipboard", ";", "paste-buffer", "-r", ...isMarked ? ["-p"] : []);
  };
  tmux("new-session", "-d", "-x", "100", "-y", "60", "exec bash --rcfile rc -i", ";", "pipe-pane", "cat > shown");
  try {
    await see(/\[0\]>$/);
    await body({ start, see, type, paste });
    type("echo over$?\r");
    const shown = () => readFileSync(join(cwd, "shown"), "utf8");
    await until(() => /over\d/.test(shown()), screen);
    assert.doesNotMatch(shown(), /fish/);
    assert.ok(!existsSync(join(cwd, "leaked")));
  } finally {
    tmux("kill-server");
  }
}

const ran = (text) => new RegExp(`\\nran ${text}\\n\\[0\\]>$`);

export function testPastes(onEach) {
  const withShell = (name, body) =>
    onEach(RUNTIMES, name, ASKING, (tool, cwd) => atShell(tool, cwd, body), needs("tmux"));

  withShell("a pasted secret of several lines is one answer", async ({ start, see, type, paste }) => {
    for (const isMarked of [true, false]) {
      for (const [count, lineBreak, end] of [[2, "\n", ""], [3, "\r", "\r"], [3, "\r\n", "\r\n"], [9000, "\r", "\r"]]) {
        await start("ask login", /◆ +--key/);
        paste(linesOf(count).join(lineBreak) + end, isMarked);
        await see(/◆ +--key\n.*▪/);
        type("\r");
        await see(/◆ +<user>/);
        type("ada\r");
        await see(ran(`${digest(linesOf(count).join("\n"))} ada`));
      }
    }
  });

  withShell("a paste that stalls is whole at the last question", async ({ start, see, type, paste }) => {
    const lines = linesOf(3);
    await start("ask login ada", /◆ +--key/);
    paste(`${lines[0]}\r${lines[1]}\r`);
    await see(/▪/);
    paste(`${lines[2]}\r`);
    await see(/◆ +--key\n.*▪▪/);
    type("\r");
    await see(ran(`${digest(lines.join("\n"))} ada`));
  });

  withShell("a pasted line loses only its final line break", async ({ start, see, type, paste }) => {
    for (const key of ["sword\tfish\ue000", "fish".repeat(20_000)]) {
      await start("ask login", /◆ +--key/);
      paste(`${key}\n`, true);
      await see(/◆ +--key\n.*▪/);
      type("\r");
      await see(/◆ +<user>/);
      paste(`${"a".repeat(3000)}\r\n`);
      await see(ran(`${digest(key)} 3000`));
    }
  });

  withShell("a paste is refused where it cannot be one answer", async ({ start, see, type, paste }) => {
    const many = `${linesOf(2000).join("\n")}\n`;
    const cases = [
      ["ask login --key=k", many, "must be one line"],
      ["ask", many, "a menu takes no text"],
      ["ask copy", "swordfish\n", "a menu takes no text"],
      ["ask copy --keep=mode", `fish\n\n${many}`, "empty line before its end"],
      ["ask login ada", `fish\x7f\n${many}`, "control character"],
    ];
    for (const [line, text, reason] of cases) {
      await start(line, /◆/);
      paste(text, true);
      await see(new RegExp(`${reason}[^]*◆`));
      paste(text, false);
      await see(new RegExp(`${reason}[^]*${reason}[^]*◆`));
      type("\x1b");
      await see(/ask: missing[^]*\[2\]>$/);
    }
  });

  withShell("pasted lines are the items of one list", async ({ start, see, type, paste }) => {
    await start("ask copy --keep=mode", /◆ +<src>/);
    paste("a\r\nb\r\n\r\n", true);
    await see(/b\n.*\n◆ +Another/);
    paste("c\nd", false);
    await see(/◆ +Another.*\n│ +d/);
    type("e\r");
    await see(/de\n.*\n◆ +Another/);
    type("\r");
    await see(/◆ +<dst>/);
    type("f\r");
    await see(/\nran \[\["mode"\],\["a","b","c","de"\],"f"\]\n\[0\]>$/);
  });

  withShell("a typed-ahead empty line ends a list", async ({ start, see, type }) => {
    await start("ask copy --keep=mode", /◆ +<src>/);
    type("a\r\r");
    await see(/◆ +<dst>/);
    type("bx\x7f\r");
    await see(/\nran \[\["mode"\],\["a"\],"b"\]\n\[0\]>$/);
  });

  withShell("Ctrl-C inside a paste leaves nothing for the shell", async ({ start, see, paste }) => {
    await start("ask login", /◆ +--key/);
    paste(`fish\x03${linesOf(9000).join("\n")}\n`);
    await see(/\[130\]>$/);
  });
}
