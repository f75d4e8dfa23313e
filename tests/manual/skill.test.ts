import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { parseYAML } from "confbox";
import { withDocroute } from "../support/docroute.ts";

/** Writes the skill of a router with these settings and usage texts, twice, and gives its files. */
function skillOf(settings, texts) {
  const entry = `import { createRouter } from "docroute";
const commands = ${JSON.stringify(texts)}.map((usage) => ({ usage, handler() {} }));
export const router = createRouter({ ...${JSON.stringify(settings)}, commands });`;
  return withDocroute({ "cli.ts": entry }, async ({ docroute, folder, read }) => {
    const write = () => docroute("manual", "./cli.ts", "--format=skill", "--out", "./out");
    assert.equal((await write()).stderr, "");
    assert.deepEqual(await write(), { code: 0, stdout: "", stderr: "" });
    const paths = readdirSync(join(folder, "out"), { recursive: true }).filter((path) => path.endsWith(".md")).sort();
    const [before, frontmatter, ...body] = read(`out/${paths[0]}`).split("---");
    assert.equal(before, "");
    return { paths, fields: parseYAML(frontmatter), body: body.join("---"), last: read(`out/${paths.at(-1)}`) };
  });
}

test("a skill is in a folder of its name, and tells of each command and visible option", async () => {
  const usage = "Dig <b>.\n\nUsage: t dig [options]\n\nOptions:\n  --deep  Far.\n  --trace  [hidden]";
  const { paths, fields, body } = await skillOf({ name: "t", description: "Garden tools." }, [usage]);
  assert.deepEqual(paths, ["t/SKILL.md"]);
  assert.deepEqual(fields, {
    name: "t",
    description: "Garden tools. Use when a task calls for the t command-line tool. Its commands: dig.",
  });
  for (const text of ["t dig [options]", "Dig \\<b\\>.", "`--deep`: Far."]) assert.ok(body.includes(text), text);
  assert.doesNotMatch(body, /trace/);
});

test("any name becomes one that the format allows, and stays a string", async () => {
  const long = "a".repeat(63);
  const names = { "../My__Café.js-": "my-cafe-js", "null": "null", "1e3": "1e3", "日本": "tool", [`${long} b`]: long };
  for (const [name, expected] of Object.entries(names)) {
    const { paths, fields } = await skillOf({ name }, ["Usage: t go"]);
    assert.deepEqual([paths, fields.name], [[`${expected}/SKILL.md`], expected]);
  }
});

test("a description stays text in the frontmatter", async () => {
  const { fields } = await skillOf({ name: "t", description: 'a: "b" \\ #c\n-----\nname: x \x7f\x85' }, []);
  assert.deepEqual(Object.keys(fields), ["name", "description"]);
  assert.ok(fields.description.startsWith('a: "b" \\ #c ----- name: x \x7f\x85 Use'), fields.description);
});

test("a large tool keeps to the format's limits, with its reference in a file of its own", async () => {
  const texts = Array.from({ length: 100 }, (_, index) => `Usage: t command-number-${index} <x>`);
  const { paths, fields, body, last } = await skillOf({ name: "t" }, texts);
  assert.deepEqual(paths, ["t/SKILL.md", "t/references/commands.md"]);
  assert.equal(fields.description.length, 1024);
  assert.ok(body.split("\n").length < 500 && body.includes("(references/commands.md)"));
  assert.ok(last.includes("t command-number-99 <x>"));
});
