// Runs the code blocks of a page. CONTRIBUTING.md says how an example states its output.
import assert from "node:assert/strict";
import { chmodSync } from "node:fs";
import { delimiter, join } from "node:path";
import { baseEnv, inFolder, root, run, succeed, writeFiles } from "./process.ts";
import { shellWords } from "./terminal.ts";
import { COMPILER_OPTIONS } from "./typescript.ts";

const FILES = {
  "tsconfig.json": JSON.stringify({ compilerOptions: COMPILER_OPTIONS }),
  "bin/docroute": `#!/bin/sh\nexec bun ${shellWords([join(root, "lib/tool.ts")])} "$@"\n`,
};

/** A block whose first line is a comment with only a file's name, such as `// cli.ts` or `# ship.toml`, is that file. */
const FILE_NAME = /^(?:\/\/|#) (\S*\.\w+)\n/;

/** The blocks that are run or written to a file, in the order of the page. */
export const blocksOf = (page) =>
  [...page.matchAll(/^```(.*)\n([^]*?)^```$/gm)]
    .map(([, language, text]) => ({ language, text, name: text.match(FILE_NAME)?.[1] }))
    .filter(({ language, name }) =>
      language === "ts" || language === "console" || (name && /^(toml|yaml|jsonc|ini|text)$/.test(language))
    );

export const statedOutput = (code) =>
  [...code.matchAll(/(?:\/\/ prints:|console\.log\(.*; \/\/) (.*)/g)].map(([, line]) => `${line}\n`).join("");

/** Runs a command with both of its streams in one. */
function shell(command, cwd) {
  const env = { PATH: [join(cwd, "bin"), baseEnv.PATH].join(delimiter) };
  return run(["bash", "-c", `exec 2>&1; ${command}`], { cwd, env });
}

export function assertPrintsWhatItStates(file, code, cwd) {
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

function checkProgram({ name, text: code }, index, laterSessions, cwd) {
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

/** Goes through the blocks of `page` in a new folder, as a reader would. */
export const checkExamples = (page) =>
  inFolder(FILES, (cwd) => {
    chmodSync(join(cwd, "bin/docroute"), 0o755);
    const blocks = blocksOf(page);
    for (const [index, block] of blocks.entries()) {
      const laterSessions = blocks.slice(index).filter(({ language }) => language === "console");
      if (block.language === "console") checkSession(block.text, cwd);
      else if (block.language === "ts") checkProgram(block, index, laterSessions, cwd);
      // JSON has no comments, so the line with the name is not part of the file.
      else writeFiles(cwd, { [block.name]: block.text.replace(FILE_NAME, "") });
    }
  }, { insideProject: true });
