// The built plugin, in each linter that takes it.
import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { eslint, moduleWith, oxlint, SETTINGS } from "../support/linters.ts";
import { projectWith } from "../support/package.ts";
import { run, slowTest } from "../support/process.ts";

const lineOf = (source, line) => source.split("\n")[line - 1];

const fromEslint = (stdout, source) =>
  JSON.parse(stdout)[0].messages.map(({ message, line, column, endColumn }) => ({
    message,
    marked: lineOf(source, line).slice(column - 1, endColumn - 1),
  }));

const fromOxlint = (stdout, source) =>
  JSON.parse(stdout).diagnostics.map(({ message, labels: [{ span: { offset, length } }] }) => ({
    message,
    marked: Buffer.from(source).subarray(offset, offset + length).toString(),
  }));

/** How each is started, how it is asked for JSON, and what that says it marked. */
const LINTERS = {
  "deno lint": {
    command: () => ["deno", "lint"],
    json: "--json",
    read: (stdout, source) =>
      JSON.parse(stdout).diagnostics.map(({ message, range: { start, end } }) => ({
        message,
        marked: Buffer.from(source.replace("\ufeff", "")).subarray(start.bytePos, end.bytePos).toString(),
      })),
  },
  "oxlint": { command: () => [oxlint()], json: "--format=json", read: fromOxlint },
  "ESLint": { command: () => [eslint()], json: "--format=json", read: fromEslint },
  "bun lint": { command: () => ["bun", "lint", "--flavor=oxlint"], json: "--format=json", read: fromOxlint },
};

const FILES = {
  ...SETTINGS,
  "go.js": moduleWith("[default:1]"),
  "unsure.js": moduleWith("[range: 1..5]"),
  "silenced.js": `${moduleWith("[default:1]")}// docroute-ignore bad-tag\n`,
  "comment.js": `${moduleWith("")}// docroute-ignore bad-tg\n`,
  "note.js": moduleWith("(default: 1)"),
  "shared.js": 'process.exit(9);\nexport const shared = "  --jobs=<n>  Jobs [default:1]";\n',
  "user.js": 'import { shared } from "./shared.js";\nexport const usage = `Usage: t [options]\n\n${shared}`;\n',
  "unreadable.js": 'import { a } from "./absent.js";\nexport const usage = `Usage: t [${a}`;\n',
  "tool/cli.js": 'import * as go from "./go.js";\ncreateRouter({ name: "tool", commands: [go] });\n',
  "tool/go.js": '// Go.\nexport const usage = "Usage: tol go";\nexport const handler = () => {};\n',
};

for (const [name, { command, json, read }] of Object.entries(LINTERS)) {
  slowTest(`${name} marks the word, and fails on errors alone`, () => {
    const cwd = projectWith(FILES);
    function lint(file) {
      const { code, stdout, stderr } = run([...command(), json, file], { cwd });
      assert.doesNotMatch(stderr, /error/i);
      const problems = read(stdout, FILES[file]);
      return [code, ...problems.map(({ marked }) => marked)];
    }
    assert.deepEqual(lint("go.js"), [1, "[default:1]"]);
    assert.deepEqual(lint("tool/go.js"), [1, "tol"]);
    assert.deepEqual(lint("shared.js"), [1, "[default:1]"]);
    assert.deepEqual(lint("user.js"), [1, "shared"]);
    assert.deepEqual(lint("comment.js"), [1, "// docroute-ignore bad-tg"]);
    assert.deepEqual(lint("silenced.js"), [0]);
    assert.deepEqual(lint("unreadable.js"), [0]);
    assert.deepEqual(lint("note.js"), name === "deno lint" ? [0] : [0, "(default: 1)"]);
  });

  slowTest(`${name} applies the certain fixes, and no others`, () => {
    const cwd = projectWith(FILES);
    const names = ["go.js", "shared.js", "unsure.js", "silenced.js"];
    assert.equal(run([...command(), "--fix", ...names], { cwd }).code, 1);
    const fixed = (file) => FILES[file].replace("[default:1]", "[default: 1]");
    // Deno drops the byte-order mark of each file that it fixes.
    const go = name === "deno lint" ? fixed("go.js").slice(1) : fixed("go.js");
    assert.deepEqual(
      names.map((file) => readFileSync(join(cwd, file), "utf8")),
      [go, fixed("shared.js"), FILES["unsure.js"], FILES["silenced.js"]],
    );
  });
}

slowTest("a fix that is not certain is a suggestion", () => {
  const { stdout } = run([eslint(), "--format=json", "unsure.js"], { cwd: projectWith(FILES) });
  const [{ fix, suggestions }] = JSON.parse(stdout)[0].messages;
  assert.deepEqual([fix, suggestions.length], [undefined, 1]);
});

slowTest("the plugin works on the file's own text where it may read no file", () => {
  const cwd = projectWith({
    ...FILES,
    "bare.js": `import plugin from "docroute/lint";
for (const [name, text] of ${JSON.stringify(["go.js", "user.js"].map((name) => [name, FILES[name]]))}) {
  const report = ({ range }) => console.log(text.slice(...range));
  plugin.rules.usage.create({ filename: name, sourceCode: { text }, report }).Program();
}`,
  });
  assert.deepEqual(run(["deno", "run", "--no-prompt", "bare.js"], { cwd }), {
    code: 0,
    stdout: "[default:1]\n",
    stderr: "",
  });
});

slowTest("check --fix works out and mends a shared block of TypeScript on Node", () => {
  const cwd = projectWith({ "shared.ts": FILES["shared.js"], "user.ts": FILES["user.js"] });
  const { code, stdout } = run(["node", "node_modules/docroute/bin/docroute.js", "check", "--fix", "."], { cwd });
  assert.match(stdout, /^shared.ts:2:\d+: .*\[fixed: bad-tag\]\n$/);
  assert.equal(code, 0);
});
