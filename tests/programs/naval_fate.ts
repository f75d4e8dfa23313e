import assert from "node:assert/strict";
import { usage } from "../../examples/naval_fate/commands/ship.ts";
import { words } from "../support/parse.ts";
import { run } from "../support/process.ts";
import { RUNTIMES } from "../support/runtimes.ts";

export function testNavalFate(onEach) {
  onEach(
    [...RUNTIMES, "deno without permissions"],
    "Naval Fate",
    "examples/naval_fate/cli.ts",
    (tool) => {
      const prints = (line, stdout) =>
        assert.deepEqual(run([...tool, ...words(line)]), { code: 0, stdout, stderr: "" });
      prints("ship new foo", "Launched foo.\n");
      prints("ship Ark move 71 82", "Moved Ark to 71, 82 at 10 knots.\n");
      prints("mine set 1 2 --drifting", "Set a drifting mine at 1, 2.\n");
      prints("ship --help", usage);
      prints("--version", "2.0.0\n");
      assert.match(
        run([...tool, "--help"]).stdout,
        /ship +Launch, steer and fire ships\.\n +mine +Lay and sweep mines\./,
      );
      assert.deepEqual(run([...tool, ...words("ship Ark move 1 2 --speed=fast")]), {
        code: 2,
        stdout: "",
        stderr:
          'naval_fate: --speed must be a number of at least 1, not "fast"\n\nUsage:\n  naval_fate ship <name> move <x> <y> [--speed=<kn>]\n\nRun "naval_fate ship --help" for more.\n',
      });
    },
  );
}
