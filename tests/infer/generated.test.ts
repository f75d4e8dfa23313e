import assert from "node:assert/strict";
import { withDocroute } from "../support/docroute.ts";
import { checkGenerated } from "../support/generated.ts";
import { words } from "../support/parse.ts";
import { slowTest, succeed } from "../support/process.ts";
import { readings } from "../support/readings.ts";
import { randomTexts } from "../support/texts.ts";
import { COMPILER_OPTIONS } from "../support/typescript.ts";

const hostile = `\`\${process.exit(9)}\` \\ \\n */ \u2028 \x1b[1m

Usage:
  p __proto__ <a"b'> [options] \\ */
  p "x" [--é]

Options:
  --a=<x>  Ends */ here; @ts-ignore \`\${1}\` \u202e\u00a0[default: "\\*/\u2028']
  --b=<x>  [choices: "a" b\\ */ ${"long ".repeat(3)}${"a".repeat(90)}]
`;

for (const names of ["flat", "prefixed", "nested"]) {
  slowTest(`generated code with ${names} names agrees with the readers`, () =>
    checkGenerated([
      ...readings.map(([, usage, line]) => ({ usage, runs: [{ argv: words(line) }, { argv: ["--bogus"] }] })),
      ...randomTexts(40),
      { usage: hostile, runs: [{ argv: ["__proto__", "x", "\\", "*/"] }, { argv: ['"x"'] }] },
    ], names));
}

slowTest("a handler gets exact types from a generated text of any size", () => {
  const options = Array.from({ length: 2000 }, (_, n) => `  --o${n}=<v>  Option ${n}.`).join("\n");
  return withDocroute({
    "big-one.usage.txt": `Usage:\n  p go <x> [options]\n  p stop\n\n${options}`,
    "tsconfig.json": JSON.stringify({ compilerOptions: COMPILER_OPTIONS }),
    "main.ts": `import { createRouter, defineCommand } from "docroute";
import { z } from "zod";
import { type BigOneArgs, usage } from "./big-one.docopt.ts";
const length = (args: BigOneArgs) => args.go ? args.x.length : 0;
createRouter({ name: "p", commands: [
  defineCommand({ usage, handler: length }),
  defineCommand({ usage, schema: { x: z.coerce.number() }, handler: (args) => args.go ? args.o1999?.length ?? args.x : 0 }),
  // @ts-expect-error: there is no such option
  defineCommand({ usage, handler: (args) => void args.o2000 }),
] });`,
  }, async ({ docroute, folder, read }) => {
    await docroute("gen", "./big-one.usage.txt");
    assert.match(read("big-one.docopt.ts"), /\/\*\* Option 7\. \*\/\n +o7: string \| undefined;/);
    succeed(["tsc", "-p", folder]);
  });
});

slowTest("a generated file of format 1 compiles", () => {
  succeed(["deno", "check", "tests/fixtures/format_1/dig.docopt.ts"]);
});
