import assert from "node:assert/strict";
import { cpSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { inFolder, root, run, slowTest, succeed, writeFiles } from "./support/process.ts";
import { COMPILER_OPTIONS } from "./support/typescript.ts";

const PAGES = [
  "README.md",
  "CONTRIBUTING.md",
  ...readdirSync(join(root, "docs")).filter((name) => name.endsWith(".md")).map((name) => `docs/${name}`),
];
const read = (page) => readFileSync(join(root, page), "utf8");
const blocksOf = (page) =>
  [...read(page).matchAll(/^```(ts|console)\n([^]*?)^```$/gm)].map(([, language, text]) => ({ language, text }));

// A block that opens with `// name.ts` is that file, for the blocks after it to use. Any other is run by itself.
for (const page of PAGES.filter((page) => blocksOf(page).length)) {
  slowTest(
    `the examples of ${page} compile and run`,
    () =>
      inFolder({ "tsconfig.json": JSON.stringify({ compilerOptions: COMPILER_OPTIONS }) }, (cwd) => {
        if (page === "docs/routing.md") {
          cpSync(join(root, "examples/naval_fate/commands"), join(cwd, "commands"), { recursive: true });
        }
        for (const [index, { language, text }] of blocksOf(page).entries()) {
          if (language === "console") {
            for (const step of text.split(/^\$ /m).slice(1)) {
              const [command, ...output] = step.split("\n");
              const { stdout } = run(["bash", "-c", `${command} 2>&1`], { cwd });
              assert.equal(stdout, output.join("\n"), command);
            }
            continue;
          }
          const name = text.match(/^\/\/ (\S+\.ts)\n/)?.[1];
          writeFiles(cwd, { [name ?? `example${index}.ts`]: text });
          succeed(["tsc", "-p", cwd]);
          if (name?.endsWith(".test.ts")) succeed(["bun", "test", `./${name}`], { cwd });
          if (!name) succeed(["deno", "run", "--no-prompt", `example${index}.ts`, "--help"], { cwd });
        }
      }, { insideProject: true }),
  );
}

slowTest("the examples in JSDoc compile and run", () => {
  assert.match(succeed(["deno", "test", "--doc", "src"], { env: { NO_COLOR: "1" } }), /ok \| \d\d+ passed/);
});

test("every link leads to a file and a heading, and the README lists every page", () => {
  for (const page of PAGES) {
    for (const [link, path, anchor] of read(page).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)) {
      const target = path ? join(dirname(page), path) : page;
      assert.ok(existsSync(join(root, target)), `${page}: ${link}`);
      if (!anchor) continue;
      const anchors = [...read(target).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
        title.toLowerCase().replace(/[^\w -]/g, "").replaceAll(" ", "-")
      );
      assert.ok(anchors.includes(anchor), `${page}: ${link}`);
    }
    assert.ok(page === "README.md" || read("README.md").includes(`(${page})`), page);
  }
});

test("every error code is documented", () => {
  const codes = read("src/match/fault.ts").match(/(?<=\| ")[a-z-]+/g);
  assert.ok(codes.length > 15);
  for (const code of codes) assert.ok(read("docs/errors.md").includes(`\`${code}\``), code);
});
