// How many breaking mutations `docroute diff` finds, and how long it takes for a large tool.
import { createRouter } from "../mod.ts";
import { diff } from "../src/cli/diff/diff.ts";
import { appOfDescription } from "../src/cli/diff/version.ts";
import { describeTool } from "../src/manual/describe.ts";
import { recallOfDiff } from "../tests/support/diff_recall.ts";

const MUTATIONS = 1000;

const command = (n, speed) => ({
  usage: `Usage:
  tool thing${n} add <name>... [options]
  tool thing${n} move <from> <to> [--speed=<kn>]
  tool thing${n} (lock|unlock) <from> [--soft | --hard]

  -s, --speed=<kn>  How fast [type: integer] [default: ${speed}].
  -k, --kind=<k>    What it is [choices: a b c].
  -n, --dry-run     Pretend.`,
  handler() {},
});
const version = async (speed) => {
  const commands = Array.from({ length: 100 }, (_, n) => command(n, speed));
  return appOfDescription(await describeTool(createRouter({ name: "tool", options: "-q, --quiet", commands })));
};

const versions = [await version(10), await version(20)];
const start = performance.now();
const { breaks } = await diff(...versions);
console.log(`100 commands, ${breaks.length} breaks: ${((performance.now() - start) / 1000).toFixed(1)} s`);

const { broken, missed } = await recallOfDiff(MUTATIONS, 1);
console.log(`Of ${MUTATIONS} mutations, ${broken} break, and diff finds ${broken - missed.length} of those.`);
