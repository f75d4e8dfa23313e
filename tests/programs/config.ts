import assert from "node:assert/strict";
import { join } from "node:path";
import { run, succeed, writeFiles } from "../support/process.ts";
import { RUNTIMES } from "../support/runtimes.ts";
import { atTerminal, shellWords } from "../support/terminal.ts";

const TOOL = "tests/fixtures/process/config.ts";
const HINT = "To go on without the file, start t with --no-config in its place.\n";

export function testConfig(onEach) {
  onEach(RUNTIMES, "options come from real files", TOOL, (tool, cwd) => {
    const env = { XDG_CONFIG_HOME: join(cwd, "user") };
    const deploy = (folder, ...words) => succeed([...tool, "deploy", ...words], { cwd: join(cwd, folder), env });
    assert.equal(deploy("."), "undefined undefined undefined\n");
    writeFiles(cwd, { "user/t/config.jsonc": '{ "to": "mine", /* days */ "maxAge": 1 }', "a/b/t.json": "" });
    assert.equal(deploy("."), `mine 1 ${cwd}/user/t/config.jsonc\n`);
    writeFiles(cwd, { "t.yaml": Buffer.from("\ufeffdeploy:\r\n  to: né\r\n", "utf16le") });
    assert.equal(deploy("."), "né 1 t.yaml\n");
    writeFiles(cwd, { "a/t.toml": "[deploy]\nmax-age = 2" });
    assert.equal(deploy("a/b"), "né 2 ../../t.yaml\n");
    assert.equal(deploy(".", "--config=a/t.toml"), "undefined 2 undefined\n");
    assert.equal(deploy(".", "--no-config"), "undefined undefined undefined\n");
  });

  onEach(RUNTIMES, "a real file that cannot be used is one line, and a way out if it exists", TOOL, (tool, cwd) => {
    writeFiles(cwd, { "big.json": " ".repeat(2 ** 20 + 1), "bad.json": '{\n "to": x }', "folder/a": "" });
    const problems = {
      "none.toml": ": no such file",
      "folder": ": is a folder",
      "big.json": ": is larger than 1 MiB",
      "bad.json": ":2:8: expected a value, with text in double quotes",
    };
    for (const [file, problem] of Object.entries(problems)) {
      const result = run([...tool, "deploy", "--config", file], { cwd });
      assert.deepEqual(result, {
        code: 2,
        stdout: "",
        stderr: `t: ${file}${problem}\n${file === "none.toml" ? "" : HINT}`,
      });
    }
  });

  onEach(["deno without permissions"], "Deno never asks, and a named file is never skipped", TOOL, (tool, cwd) => {
    writeFiles(cwd, { "t.toml": 'to = "here"' });
    const deploy = (flags, ...words) =>
      atTerminal(`cd ${shellWords([cwd])}; ${shellWords(["deno", "run", ...flags, tool.at(-1), "deploy", ...words])}`, {
        env: { NO_COLOR: "1" },
      });
    assert.equal(deploy([]), "undefined undefined undefined\n");
    assert.equal(deploy([], "--config=t.toml"), `t: t.toml: cannot be read without Deno's --allow-read\n${HINT}`);
    assert.equal(deploy(["--allow-read=t.toml"]), "here undefined t.toml\n");
    assert.equal(deploy(["--allow-read=."]), "here undefined t.toml\n");
  });
}
