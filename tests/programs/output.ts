import assert from "node:assert/strict";
import { converse, send } from "../support/dialogue.ts";
import { run } from "../support/process.ts";
import { RUNTIMES } from "../support/runtimes.ts";
import { shellWords } from "../support/terminal.ts";

const DATA = "tests/fixtures/process/data.ts";

export function testOutput(onEach) {
  onEach(RUNTIMES, "a data stream ends quietly when its reader has gone", DATA, (tool) => {
    for (const [flags, last] of [["", "50000"], ["--json", '{"n":50000}']]) {
      const script = `${shellWords(tool)} count ${flags} | head -50000 | tail -1`;
      assert.deepEqual(run(["bash", "-o", "pipefail", "-c", script]), {
        code: 0,
        stdout: `${last}\n`,
        stderr: "closed\n",
      });
    }
  });

  onEach(RUNTIMES, "a data stream ends at one Ctrl-C, and cleans up if it reads the signal", DATA, async (tool) => {
    for (const [flags, farewell] of [[[], ""], [["--idle"], ""], [["--careful"], "closed\n"]]) {
      const { end, stdout, stderr } = await converse([...tool, "count", ...flags], [send("SIGINT")]);
      assert.deepEqual([end, stdout.slice(0, 2), stderr], ["SIGINT", "1\n", farewell], `${flags}`);
    }
  });
}
