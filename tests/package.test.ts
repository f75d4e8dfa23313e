import assert from "node:assert/strict";
import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { withCopy, withTarball } from "./support/package.ts";
import { inFolder, root, run, slowTest, succeed, writeFiles } from "./support/process.ts";
import { oldestTypeScript } from "./support/typescript.ts";

const manifest = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
const ENTRIES = Object.keys(manifest.exports).filter((name) => !name.endsWith(".json")).map((name) =>
  `docroute${name.slice(1)}`
);

// Both TypeScript and JavaScript.
const TOOL = `${ENTRIES.map((entry, index) => `import * as entry${index} from "${entry}";`).join("\n")}
import { CliError, createRouter, defineCommand } from "docroute";

const add = defineCommand({
  usage: "Usage: tool add <x>... [--fail]",
  handler(args, { stdout }) {
    // @ts-expect-error: the types are exact
    if (args.fail || args.other) throw new CliError("failed");
    stdout.write(args.x.join("+") + " " + [${ENTRIES.map((_, index) => `entry${index}`)}].length + "\\n");
  },
});
await createRouter({ name: "tool", commands: [add], completion: () => import("docroute/completion") }).main();
`;

const PROJECT = { "package.json": '{ "type": "module" }', "tool.ts": TOOL, "tool.js": TOOL };
const TSC_FLAGS = ["--strict", "--noEmit", "--target", "es2022", "--module", "nodenext"];

function assertRuns(tool, cwd) {
  assert.equal(succeed([...tool, "add", "1", "2"], { cwd }), `1+2 ${ENTRIES.length}\n`);
  assert.deepEqual(run([...tool, "add", "1", "--fail"], { cwd }), { code: 1, stdout: "", stderr: "tool: failed\n" });
  assert.match(succeed([...tool, "--help"], { cwd }), /^Commands:\n {2}add/m);
  assert.match(succeed([...tool, "completion", "__reply", "bash", "tool a"], { cwd }), /\0add\0$/);
}

function assertWorksOnBun(cwd) {
  assertRuns(["bun", "tool.ts"], cwd);
  for (const flags of [[], ["--minify", "--splitting", "--bytecode", "--format=esm"]]) {
    succeed(["bun", "build", "--compile", ...flags, "tool.ts", "--outfile", "binary"], { cwd });
    assertRuns([join(cwd, "binary")], cwd);
  }
  assert.equal(succeed(["bun", "run", "--bun", "docroute", "check", "tool.ts"], { cwd }), "");
}

function assertWorksEverywhere(cwd) {
  assert.deepEqual(readdirSync(join(cwd, "node_modules")).filter((name) => name[0] !== "."), ["docroute"]);
  assertRuns(["deno", "run", "--no-prompt", "tool.ts"], cwd);
  assertRuns(["node", "tool.js"], cwd);
  assertWorksOnBun(cwd);
  assert.equal(succeed([join(cwd, "node_modules/.bin/docroute"), "--version"], { cwd }), `${manifest.version}\n`);
  succeed(["tsc", ...TSC_FLAGS, "tool.ts"], { cwd });
  succeed(["deno", "check", "tool.ts"], { cwd });
}

function withGitUrl(body) {
  return withCopy((cwd) => {
    const git = (...args) =>
      succeed(["git", "-c", "user.name=test", "-c", "user.email=test@example.invalid", ...args], { cwd });
    git("init");
    git("add", "--all");
    git("commit", "--message=all");
    return body(`git+file://${cwd}`);
  });
}

for (const [source, withSource] of [["the tarball", withTarball], ["a git URL", withGitUrl]]) {
  slowTest(`the package works from ${source}, added by npm and by Bun`, () =>
    withSource(async (specifier) => {
      await inFolder(PROJECT, (cwd) => (succeed(["npm", "install", specifier], { cwd }), assertWorksEverywhere(cwd)));
      await inFolder(PROJECT, (cwd) => (succeed(["bun", "add", specifier], { cwd }), assertWorksOnBun(cwd)));
    }));
}

slowTest(
  "the packed package is clean, keeps its API, and passes the type tests on TypeScript 5.4 too",
  () =>
    withTarball((tarball) =>
      inFolder(PROJECT, (cwd) => {
        assert.doesNotMatch(succeed(["tar", "-tzf", tarball]), /^package\/(tests|bench|examples|scripts)\//m);
        succeed(["publint", "--strict", tarball]);
        succeed(["attw", tarball]);

        const libraries = ["zod", "zod3", "valibot"].map((name) => `${name}@${manifest.devDependencies[name]}`);
        succeed(["npm", "install", tarball, ...libraries], { cwd });
        cpSync(join(root, "tests/fixtures/types"), join(cwd, "types"), { recursive: true });
        writeFiles(cwd, {
          "exported.ts":
            'import { defineCommand } from "docroute";\nexport default defineCommand({ usage: "Usage: t <x>", handler() {} });',
        });
        const typeTests = readdirSync(join(cwd, "types")).filter((name) => name.endsWith(".ts")).map((name) =>
          `types/${name}`
        );
        for (const tsc of [["tsc"], ["node", join(oldestTypeScript(), "bin/tsc")]]) {
          succeed([...tsc, ...TSC_FLAGS, "--declaration", "tool.ts", "exported.ts"], { cwd });
          succeed([...tsc, ...TSC_FLAGS, "--allowImportingTsExtensions", "--skipLibCheck", ...typeTests], { cwd });
        }
        succeed(["deno", "check", ...typeTests], { cwd });

        const docroute = (...args) => succeed([join(cwd, "node_modules/.bin/docroute"), ...args]);
        const commands = [...docroute("--help").matchAll(/^ {2}(\w+) /gm)].map(([, name]) => docroute("help", name));
        const listing = succeed([
          "node",
          join(root, "tests/fixtures/api_listing.cjs"),
          oldestTypeScript(),
          join(cwd, "node_modules/docroute"),
        ]) +
          `\n${commands.join("").match(/^ {2}(docroute .*|--\S+)/gm).join("\n")}\n`;
        const file = join(root, "tests/fixtures/api.txt");
        if (process.env.UPDATE_API) writeFileSync(file, listing);
        assert.equal(listing, readFileSync(file, "utf8"), "the public API has changed; see CONTRIBUTING.md");
      })
    ),
);

slowTest("Deno's checks for publishing are clean", () => {
  const { exports } = JSON.parse(readFileSync(join(root, "deno.json"), "utf8"));
  assert.deepEqual(Object.keys(exports).map((name) => `docroute${name.slice(1)}`), ENTRIES);
  for (const check of [["doc", "--lint", ...Object.values(exports)], ["publish", "--dry-run", "--allow-dirty"]]) {
    const { code, stderr } = run(["deno", ...check]);
    assert.deepEqual([code, stderr.match(/warning/i)], [0, null], stderr);
  }
});
