import assert from "node:assert/strict";
import { run } from "../support/process.ts";
import { shellWords } from "../support/terminal.ts";

export function testClassicCall(onEach) {
  onEach(
    ["deno without permissions", "bun", "node"],
    "the classic call prints and exits",
    "tests/fixtures/classic.ts",
    (greet) => {
      const usage = "Usage:\n  greet [--loud] <name> [<rest>...]\n";
      assert.equal(run([...greet, "Ada", "--loud"]).stdout, '{"--loud":false,"<name>":"Ada","<rest>":["--loud"]}\n');
      assert.deepEqual(run([...greet, "--help"]), { code: 0, stdout: `Greet.\n\n${usage}`, stderr: "" });
      assert.deepEqual(run([...greet, "--version"]), { code: 0, stdout: "1.0\n", stderr: "" });
      assert.deepEqual(run(greet), { code: 1, stdout: "", stderr: `missing <name>\n${usage}` });
      const full = run(["bash", "-c", `${shellWords(greet)} --help > /dev/full`]);
      assert.equal(full.code, 1);
      assert.match(full.stderr, /no space left/i);
    },
  );
}
