// Follows a page as its reader would, in one shell at a terminal.
//
// | Block          | Action                                                                                 |
// | `sh`           | Each line is run, and must succeed.                                                    |
// | `console`      | Each `$ ` command must print what is shown, apart from what depends on the machine.    |
// | `ts`, `toml`   | Is written to the file that its first line names.                                      |
// | `diff`         | Changes the file that its first line names.                                            |
// | `ts generated` | Must be the whole of a file that exists.                                               |
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { succeed, writeFiles } from "./process.ts";
import { atTerminal, shellWords } from "./terminal.ts";

const FILE_NAME = /^(?:\/\/|#) (\S+\.\w+)\n/;

/** Takes out times, sizes, the version of Bun and the platform. */
const withoutFigures = (output) =>
  output.replace(/ \[[\d.]+m?s\]/g, "").replace(/[\d.]+ MB/g, "MB").replace(
    /(with Bun|bun test|Compiling for) .*/g,
    "$1",
  );

const ACTIONS = {
  "sh"(text, shell) {
    for (const line of text.trimEnd().split("\n")) {
      if (line.startsWith("cd ")) shell.cwd = resolve(shell.cwd, line.slice(3));
      else succeed(["bash", "-c", line], shell);
    }
  },
  "console"(text, { cwd, env }) {
    assert.match(text, /^\$ /);
    for (const step of text.split(/^\$ /m).slice(1)) {
      const [command, ...output] = step.split("\n");
      const screen = atTerminal(`cd ${shellWords([cwd])}; ${command}`, { env: { ...env, NO_COLOR: "1" } });
      assert.equal(withoutFigures(stripVTControlCharacters(screen)), withoutFigures(output.join("\n")), command);
    }
  },
  "ts": writeBlock,
  "toml": writeBlock,
  "diff"(text, { cwd }) {
    const name = FILE_NAME.exec(text)[1];
    const lines = text.trimEnd().split("\n").slice(1);
    const without = (mark) => lines.filter((line) => line[0] !== mark).map((line) => `${line.slice(1)}\n`).join("");
    const parts = readFileSync(join(cwd, name), "utf8").split(without("+"));
    assert.equal(parts.length, 2, `this must fit one place:\n${text}`);
    writeFiles(cwd, { [name]: parts.join(without("-")) });
  },
  "ts generated"(text, { cwd }) {
    const names = readdirSync(cwd).filter((name) => name.endsWith(".ts"));
    assert.ok(names.some((name) => readFileSync(join(cwd, name), "utf8") === text), `no file is:\n${text}`);
  },
};

function writeBlock(text, { cwd }) {
  writeFiles(cwd, { [FILE_NAME.exec(text)[1]]: text });
}

/** `shell` is `{ cwd, env }`, and a `cd` on the page changes it. */
export function followPage(page, shell) {
  for (const [, kind, text] of page.matchAll(/^```(.*)\n([^]*?)^```$/gm)) {
    assert.ok(Object.hasOwn(ACTIONS, kind), `a block of the kind "${kind}" would not be tested`);
    ACTIONS[kind](text, shell);
  }
}
