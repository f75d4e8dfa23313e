// CONTRIBUTING.md says how an example states its output.
import assert from "node:assert/strict";
import { chmodSync, cpSync, readdirSync } from "node:fs";
import { delimiter, join } from "node:path";
import { PAGES, read } from "../support/pages.ts";
import { baseEnv, inFolder, root, run, slowTest, succeed, writeFiles } from "../support/process.ts";
import { shellWords } from "../support/terminal.ts";
import { COMPILER_OPTIONS } from "../support/typescript.ts";

const FILES = {
  "tsconfig.json": JSON.stringify({ compilerOptions: COMPILER_OPTIONS }),
  "bin/docroute": `#!/bin/sh\nexec bun ${shellWords([join(root, "lib/tool.ts")])} "$@"\n`,
};

const blocksOf = (text) =>
  [...text.matchAll(/^```(ts|console)\n([^]*?)^```$/gm)].map(([, language, text]) => ({ language, text }));

const statedOutput = (code) =>
  [...code.matchAll(/(?:\/\/ prints:|console\.log\(.*; \/\/) (.*)/g)].map(([, line]) => `${line}\n`).join("");

/** Runs a command with both of its streams in one. */
function shell(command, cwd) {
  const env = { PATH: [join(cwd, "bin"), baseEnv.PATH].join(delimiter) };
  return run(["bash", "-c", `exec 2>&1; ${command}`], { cwd, env });
}

function assertPrintsWhatItStates(file, code, cwd) {
  const result = shell(`NO_COLOR=1 deno run --no-prompt ${file}`, cwd);
  // Deno pads an array's brackets, and a comment cannot show a last blank line.
  const tidy = (text) => text.replaceAll("[ ", "[").replaceAll(" ]", "]").replace(/\n\n$/, "\n");
  assert.deepEqual(
    [result.code, tidy(result.stdout)],
    [0, tidy(statedOutput(code))],
    `${code}\n${result.stdout}`,
  );
}

function checkSession(session, cwd) {
  const steps = session.split(/^\$ /m).slice(1);
  assert.ok(steps.length, `no command in:\n${session}`);
  for (const step of steps) {
    const [command, ...output] = step.split("\n");
    const { code, stdout } = shell(command, cwd);
    assert.equal(stdout, output.join("\n"), command);
    if (!stdout) assert.equal(code, 0, command);
  }
}

function checkProgram(code, index, laterSessions, cwd) {
  const name = code.match(/^\/\/ (\S+\.ts)\n/)?.[1];
  writeFiles(cwd, { [name ?? `example${index}.ts`]: code });
  succeed(["tsc", "-p", cwd]);
  const runsRouter = /\.(main|run)\(/.test(code);
  if (!name) {
    const onlyDeclares = /^export /m.test(code) && !runsRouter;
    assert.ok(statedOutput(code) || /\bassert[.(]/.test(code) || onlyDeclares, `no result is stated in:\n${code}`);
    assertPrintsWhatItStates(`example${index}.ts`, code, cwd);
  } else if (name.endsWith(".test.ts")) {
    assert.match(shell(`bun test ./${name}`, cwd).stdout, / [1-9]\d* pass\n 0 fail/);
  } else if (runsRouter) assert.ok(laterSessions.some(({ text }) => text.includes(name)), `nothing runs ${name}`);
}

for (const page of PAGES.filter((page) => blocksOf(read(page)).length)) {
  slowTest(`the examples of ${page} compile, and print what it says`, () =>
    inFolder(FILES, (cwd) => {
      chmodSync(join(cwd, "bin/docroute"), 0o755);
      if (page === "docs/routing.md") {
        cpSync(join(root, "examples/naval_fate/commands"), join(cwd, "commands"), { recursive: true });
      }
      const blocks = blocksOf(read(page));
      for (const [index, { language, text }] of blocks.entries()) {
        if (language === "console") checkSession(text, cwd);
        else checkProgram(text, index, blocks.slice(index).filter(({ language }) => language === "console"), cwd);
      }
    }, { insideProject: true }));
}

slowTest("the examples in JSDoc compile and run", () => {
  assert.match(succeed(["deno", "test", "--doc", "src"], { env: { NO_COLOR: "1" } }), /ok \| \d\d+ passed/);
});

slowTest("the examples in JSDoc print what they state", () =>
  inFolder({}, (cwd) => {
    const examples = readdirSync(join(root, "src"), { recursive: true }).filter((name) => name.endsWith(".ts"))
      .flatMap((name) => blocksOf(read(`src/${name}`).replace(/^ *\* ?/gm, "")))
      .filter(({ text }) => statedOutput(text));
    assert.ok(examples.length >= 7);
    for (const { text } of examples) {
      writeFiles(cwd, { "example.ts": text });
      assertPrintsWhatItStates("example.ts", text, cwd);
    }
  }, { insideProject: true }));
