import assert from "node:assert/strict";
import { join } from "node:path";
import { createParser } from "docroute";
import { entries, nestedNames, prefixedNames } from "docroute/values";
import { flatNames } from "../../src/parser/flat_names.ts";
import { withDocroute } from "./docroute.ts";
import { literal } from "./drift.ts";
import { succeed, writeFiles } from "./process.ts";
import { COMPILER_OPTIONS } from "./typescript.ts";

const VIEWS = { flat: ({ args }) => args, prefixed: prefixedNames, nested: nestedNames };

/** The other views keep the words, as the dictionary does, but generated `args` have the converted values. */
function converted({ args, dictionary }) {
  const names = Object.keys(dictionary).map((name) => [name, keyOf(name, dictionary)]);
  return { args, dictionary: Object.fromEntries(names.map(([name, key]) => [name, args[key] ?? null])) };
}

function keyOf(name, dictionary) {
  const elements = [...entries({ kind: "arguments", dictionary })];
  return flatNames(elements)[elements.findIndex((element) => element.name === name)];
}

/**
 * Generates code for each text. It must answer each run as `createParser` does, have the types that are inferred
 * from the text, and pass Deno's formatter and linter with their default settings.
 */
export function checkGenerated(texts, names) {
  const files = Object.fromEntries(texts.map(({ usage }, index) => [`t${index}.usage.txt`, usage]));
  return withDocroute(files, async ({ docroute, folder }) => {
    const { code, stderr } = await docroute("gen", "--names", names, "./");
    assert.deepEqual([code, stderr], [0, ""]);
    const checks = [];
    for (const [index, { usage, runs }] of texts.entries()) {
      const generated = await import(join(folder, `t${index}.docopt.ts`));
      assert.equal(generated.usage, usage.replaceAll("\r\n", "\n"));
      checks.push(`import * as t${index} from "./t${index}.docopt.ts";`);
      checks.push(`agree<Args<typeof t${index}.usage>, Args<${JSON.stringify(usage)}>>(true);`);
      for (const { argv, ...options } of runs) {
        const expected = createParser(usage).disableHelp().withOptions(options).parse(argv);
        const args = expected.args && VIEWS[names]({ kind: "arguments", ...converted(expected) });
        const actual = generated.parser.disableHelp().withOptions(options).parse(argv);
        assert.deepEqual({ ...actual }, { ...expected, ...args && { args } });
        if (args) {
          checks.push(
            `fits<t${index}.T${index}Args>(${literal(args)});`,
            `fits<Dictionary<typeof t${index}.usage>>(${literal(expected.dictionary)});`,
          );
        }
      }
    }
    succeed(["deno", "fmt", "--no-config", "--check", "."], { cwd: folder });
    succeed(["deno", "lint", "--no-config", "."], { cwd: folder });
    writeFiles(folder, {
      "tsconfig.json": JSON.stringify({ compilerOptions: { ...COMPILER_OPTIONS, noUnusedLocals: true } }),
      "main.ts": `import type { Args, Dictionary } from "docroute";
declare function fits<Values>(values: Values): void;
declare function agree<A, B>(verdict: string extends keyof B ? true : [A, B] extends [B, A] ? true : false): void;
${checks.join("\n")}`,
    });
    succeed(["tsc", "-p", folder]);
  });
}
