// Counts the compiler's type instantiations, which do not vary from run to run.
import assert from "node:assert/strict";
import { compile } from "./typescript.ts";

const EMPTY = 'import "docroute";\n';

const navalFate = `import { createParser } from "docroute";
const result = createParser(\`Naval Fate.

Usage:
  naval_fate ship new <name>...
  naval_fate ship <name> move <x> <y> [--speed=<kn>]
  naval_fate ship shoot <x> <y>
  naval_fate mine (set|remove) <x> <y> [--moored | --drifting]
  naval_fate (-h | --help)
  naval_fate --version

Options:
  -h --help     Show this screen.
  --version     Show version.
  --speed=<kn>  Speed in knots [default: 10].
  --moored      Moored (anchored) mine.
  --drifting    Drifting mine.
\`).withVersion("2.0").parse([]);
if (result.kind === "arguments") {
  const all: Record<string, unknown> = result.args;
  if (result.args.move) console.log(all, result.args.x.length, result.args.speed.length, result.dictionary["<y>"]);
}
`;

// Every name differs from command to command, so that the compiler's caches help as little as they can.
const command = (n) =>
  `defineCommand({
  usage: \`Work on thing ${n}.

Usage:
  tool thing${n} add <name${n}>... [options]
  tool thing${n} move <from${n}> <to${n}> [--speed${n}=<kn>]
  tool thing${n} (lock${n}|unlock${n}) <from${n}> [--soft${n} | --hard${n}]

Options:
  -s, --speed${n}=<kn>  How fast to move thing ${n} [default: 10].
  -k, --kind${n}=<k>    What thing ${n} is [choices: a b c].
  -n, --dry-run${n}     Only say what would happen.
\`,
  handler(args) {
    if (args.move) console.log(args.to${n}.length, args.speed${n}.length, args.kind${n}, args.dryRun${n});
  },
})`;

const hundredCommands = `import { createRouter, defineCommand } from "docroute";
createRouter({ name: "tool", commands: [${Array.from({ length: 100 }, (_, n) => command(n)).join(",\n")}] });
`;

export const PROGRAMS = [
  { name: "Naval Fate", program: navalFate, most: 16_000 },
  { name: "A tool of 100 commands", program: hundredCommands, most: 1_200_000 },
];

async function count(program) {
  const output = await compile(program, ["--extendedDiagnostics", "--singleThreaded"]);
  assert.doesNotMatch(output, /error TS/);
  return Number(output.match(/Instantiations:\s*(\d+)/)[1]);
}

export const instantiationsOf = async (program) => await count(program) - await count(EMPTY);
