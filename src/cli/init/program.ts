// The source of a new project.
import { RUNTIMES } from "./runtimes.ts";

const DENO_SKIP = `
// This test starts a program, which \`deno task test\` allows.
const skip = Deno.permissions.querySync({ name: "run" }).state !== "granted";
`;

/** The one environment variable that the new tool reads. */
export function variableFor(name: string): string {
  return `${name.toUpperCase().replace(/\W/g, "_").replace(/^\d/, "_$&")}_TIMES`;
}

/** `name` has no character that would need escaping. */
export function programFiles(name: string, runtime: keyof typeof RUNTIMES): Record<string, string> {
  const { extension, start } = RUNTIMES[runtime];
  const isTyped = extension === "ts";
  const imports = isTyped ? 'import type { Handler } from "docroute";\n\n' : "";
  const handler = isTyped
    ? "export const handler: Handler<typeof usage>"
    : '/** @type {import("docroute").Handler<typeof usage>} */\nexport const handler';
  const shebang = `#!/usr/bin/env ${start.includes(" ") ? "-S " : ""}${start}\n`;
  const router = `import { createRouter } from "docroute";
import * as count from "./commands/count.${extension}";
import * as greet from "./commands/greet.${extension}";

export const router = createRouter({
  name: "${name}",
  version: "0.1.0",
  commands: [greet, count],
  completion: () => import("docroute/completion"),
  // Reject shortened options, which would break in scripts once you add a similar name.
  abbreviations: false,
  // Reject an option as the value of another. The user has most likely forgotten the value.
  optionsAsValues: false,
});
`;
  const routerFile = isTyped ? "cli.ts" : "router.js";
  const isDeno = runtime === "deno";
  // Node 20 has no `import.meta.main`, so there the file that runs the router is another.
  const entries: Record<string, string> = isTyped
    ? { "cli.ts": `${shebang}${router}\nif (import.meta.main) await router.main();\n` }
    : { "cli.js": `${shebang}import { router } from "./router.js";\n\nawait router.main();\n`, "router.js": router };
  return {
    ...entries,
    [`commands/greet.${extension}`]: `${imports}export const usage = \`Say hello.

Usage:
  ${name} greet <name> [options]

Options:
  -l, --loud       Shout it.
  -n, --times=<n>  How often [type: integer] [range: 1..100] [default: 1]
                   [env: ${variableFor(name)}].
\`;

${handler} = (args, { stdout }) => {
  const greeting = \`Hello, \${args.name}!\\n\`.repeat(args.times);
  stdout.write(args.loud ? greeting.toUpperCase() : greeting);
};
`,
    [`commands/count.${extension}`]: `${imports}export const usage = \`Count what comes in on standard input.

Usage:
  ${name} count [--unit=<unit>]

Options:
  --unit=<unit>  What to count [choices: words lines] [default: words].
\`;

${handler} = async (args, context) => {
  const text = await context.stdin.text();
  const found = text.match(args.unit === "words" ? /\\S+/g : /\\n/g);
  context.stdout.write(\`\${found?.length ?? 0}\\n\`);
};
`,
    [`cli.test.${extension}`]: `import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import process from "node:process";
import { test } from "node:test";
import { invoke } from "docroute/testing";
import { router } from "./${routerFile}";

test("greet says hello", async () => {
  const { stdout } = await invoke(router, ["greet", "Ada", "--loud"]);
  assert.equal(stdout, "HELLO, ADA!\\n");
});

test("count counts words", async () => {
  const { stdout } = await invoke(router, ["count"], { stdin: "a b c\\n" });
  assert.equal(stdout, "3\\n");
});
${isDeno ? DENO_SKIP : ""}
test("the usage texts have no errors", { ${isDeno ? "skip, " : ""}timeout: 60_000 }, () => {
  const docroute = "node_modules/docroute/bin/docroute.js";
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [${isDeno ? '"run", "-A", ' : ""}docroute, "check", "--entry=${routerFile}", "."],
    { encoding: "utf8" },
  );
  assert.equal(status, 0, stdout + stderr);
});
`,
  };
}
