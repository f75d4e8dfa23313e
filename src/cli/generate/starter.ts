import { VERSION } from "../version.ts";

/** How each runtime installs, starts and tests a project. */
export const RUNTIMES = {
  deno: { install: "deno install", start: "deno run cli.ts", test: "deno test" },
  bun: { install: "bun install", start: "bun cli.ts", test: "bun test" },
};

/** The files of a new project. `name` has no character that would need escaping. */
export function starterFiles(name: string, runtime: keyof typeof RUNTIMES): Record<string, string> {
  const { install, start, test } = RUNTIMES[runtime];
  const json = (value: object) => `${JSON.stringify(value, null, 2)}\n`;
  return {
    "package.json": json({
      name: name.toLowerCase(),
      version: "0.1.0",
      type: "module",
      private: true,
      scripts: { start, test },
      dependencies: { docroute: `^${VERSION}` },
      devDependencies: { "@types/node": "*" },
    }),
    ...runtime === "bun" && {
      "tsconfig.json": json({
        compilerOptions: {
          target: "esnext",
          module: "preserve",
          types: ["node"],
          strict: true,
          noEmit: true,
          allowImportingTsExtensions: true,
        },
      }),
    },
    ".gitignore": "node_modules/\n",
    "README.md": `# ${name}

\`\`\`sh
${install}
${start} greet Ada
${test}
\`\`\`
`,
    "cli.ts": `import { createRouter } from "docroute";
import * as count from "./commands/count.ts";
import * as greet from "./commands/greet.ts";

export const router = createRouter({
  name: "${name}",
  version: "0.1.0",
  commands: [greet, count],
});

if (import.meta.main) await router.main();
`,
    "commands/greet.ts": `import type { Handler } from "docroute";

export const usage = \`Say hello.

Usage:
  ${name} greet <name> [options]

Options:
  -l, --loud       Shout it.
  -n, --times=<n>  How often [type: integer] [range: 1..100] [default: 1].
\`;

export const handler: Handler<typeof usage> = (args, { stdout }) => {
  const greeting = \`Hello, \${args.name}!\\n\`.repeat(args.times);
  stdout.write(args.loud ? greeting.toUpperCase() : greeting);
};
`,
    "commands/count.ts": `import type { Handler } from "docroute";

export const usage = \`Count what comes in on standard input.

Usage:
  ${name} count [--unit=<unit>]

Options:
  --unit=<unit>  What to count [choices: words lines] [default: words].
\`;

export const handler: Handler<typeof usage> = async (args, context) => {
  const text = await context.stdin.text();
  const found = text.match(args.unit === "words" ? /\\S+/g : /\\n/g);
  context.stdout.write(\`\${found?.length ?? 0}\\n\`);
};
`,
    "cli.test.ts": `import assert from "node:assert/strict";
import { test } from "node:test";
import { invoke } from "docroute/testing";
import { router } from "./cli.ts";

test("greet says hello", async () => {
  const { stdout } = await invoke(router, ["greet", "Ada", "--loud"]);
  assert.equal(stdout, "HELLO, ADA!\\n");
});

test("count counts words", async () => {
  const { stdout } = await invoke(router, ["count"], { stdin: "a b c\\n" });
  assert.equal(stdout, "3\\n");
});
`,
  };
}
