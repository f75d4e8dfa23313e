import assert from "node:assert/strict";
import { readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { ENTRIES, installed, projectWith } from "../support/package.ts";
import { root, run, slowTest, succeed } from "../support/process.ts";

const RUNTIMES = [["node"], ["bun"], ["deno", "run", "--no-prompt"]];
const TOOL = readFileSync(join(root, "tests/fixtures/bundled.js"), "utf8");
const TYPO = 'import { createParser } from "docroute";\ncreateParser("Usage: t [x");\n';

/** Each JavaScript file of the package, with the source modules that went into it. */
function builtFiles() {
  const dist = join(installed(), "node_modules/docroute/dist");
  const read = (name) => readFileSync(join(dist, name), "utf8");
  const names = readdirSync(dist).filter((name) => name.endsWith(".js"));
  assert.ok(names.length > ENTRIES.length);
  return names.map((name) => ({ name, code: read(name), ...JSON.parse(read(`${name}.map`)) }));
}

slowTest("no source module is in two files", () => {
  const sources = builtFiles().flatMap(({ sources }) => sources);
  assert.ok(sources.includes("../src/usage/read_usage.ts"));
  assert.deepEqual(sources.filter((source, index) => sources.indexOf(source) !== index), []);
});

slowTest("the files have no import.meta, and each class has the name that it was given", () => {
  const classesIn = (code) =>
    [...code.matchAll(/\bclass ([\w$]+)(?: extends| implements| ?\{|<)/g)].map(([, name]) => name);
  const classes = builtFiles().flatMap(({ name, code, sourcesContent }) => {
    // The docroute command has both in the text that it writes.
    assert.doesNotMatch(code.replaceAll("if (import.meta.main)", ""), /import\.meta/, name);
    const given = sourcesContent.flatMap((source) => classesIn(source.replace(/^ *(\*|\/[/*]).*/gm, "")));
    assert.deepEqual(classesIn(code.replaceAll("\n", " ")).sort(), given.sort(), name);
    return given;
  });
  assert.ok(classes.includes("CliError"));
});

slowTest("each entry exports what its source does, under the same names", async () => {
  const describe = (module) => Object.keys(module).sort().map((key) => [key, module[key].name ?? null]);
  const expected = await Promise.all(ENTRIES.map(async (entry) => describe(await import(entry))));
  const cwd = projectWith({
    "names.js": `${ENTRIES.map((entry, index) => `import * as entry${index} from "${entry}";`).join("\n")}
console.log(JSON.stringify([${ENTRIES.map((_, index) => `entry${index}`)}].map(${describe})));`,
  });
  for (const runtime of RUNTIMES) assert.deepEqual(JSON.parse(succeed([...runtime, "names.js"], { cwd })), expected);
});

slowTest("a typo in a usage text prints a few short lines", () => {
  const cwd = projectWith({ "typo.js": TYPO });
  for (const runtime of RUNTIMES) {
    const { code, stderr } = run([...runtime, "typo.js"], { cwd, env: { NO_COLOR: "1" } });
    assert.equal(code, 1);
    assert.match(stderr, /UsageSyntaxError: line 1, column 10: "\[" is never closed/);
    assert.ok(stderr.length < 3000, stderr);
  }
  const core = builtFiles().find(({ name }) => name === "core.chunk.js").code;
  // A line is not broken within a template or a list. The exports cannot throw, so they are never printed.
  assert.deepEqual(core.split("\n").filter((line) => line.length > 600 && !line.startsWith("export{")), []);
});

slowTest("a source map leads to the line that was written", () => {
  const cwd = projectWith({ "typo.js": TYPO });
  for (const runtime of [["node", "--enable-source-maps"], ["bun"], ["deno", "run"]]) {
    const { stderr } = run([...runtime, "typo.js"], { cwd, env: { NO_COLOR: "1" } });
    const lines = [...stderr.matchAll(/at .*docroute\/(src\/.*\.ts):(\d+):\d+/g)].map(([, file, line]) =>
      readFileSync(join(root, file), "utf8").split("\n")[line - 1]
    );
    assert.ok(lines.some((line) => line.includes("new UsageSyntaxError(")), stderr);
    assert.match(lines.at(-1), /readUsage\(/, stderr);
  }
});

slowTest("a good command line reads two files, and a handler's error is told without the others", () => {
  const cwd = projectWith({ "tool.js": TOOL.replace(', completion: () => import("docroute/completion")', "") });
  const dist = join(cwd, "node_modules/docroute/dist");
  for (const name of readdirSync(dist)) {
    if (!/^(mod|core\.chunk)\.js(\.map)?$/.test(name)) rmSync(join(dist, name), { recursive: true });
  }
  for (const runtime of RUNTIMES) {
    const t = (...words) => run([...runtime, "tool.js", ...words], { cwd });
    assert.deepEqual(t("add", "a", "--depth", "2"), { code: 0, stdout: "a 2\n", stderr: "" });
    assert.deepEqual(t("fail"), { code: 3, stdout: "", stderr: "t: no luck\n" });
    const { code, stderr } = t("crash");
    assert.deepEqual([code, stderr.split("\n")[0]], [1, "t: out of the blue"], stderr);
  }
});
