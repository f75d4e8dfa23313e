// The files of fixtures/format_1 are as a release wrote them. They are never regenerated.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { restoreParser } from "docroute/generated";
import { toManPages, toMarkdown } from "docroute/manual";
import { parser } from "../fixtures/format_1/dig.docopt.ts";
import { root } from "../support/process.ts";
import { RELEASES } from "../support/releases.ts";

// Each later release keeps its tests beside its files.
for (const { name } of RELEASES) await import(`../fixtures/releases/${name}/stored/checks.ts`);

const folder = join(root, "tests/fixtures/format_1");

test("a generated file of format 1 parses", () => {
  assert.deepEqual(
    parser.withOptions({ env: { SOIL: "sand" } }).parse(["dig", "a", "b", "-vv", "--no-water", "--mark"]).args,
    {
      commands: { dig: true, rest: false },
      options: { day: false, week: false, soil: "sand", water: false, mark: true, v: 2 },
      positional: { bed: ["a", "b"] },
    },
  );
  assert.equal(parser.parse(["rest", "--day"]).dictionary["--soil"], "clay");
  assert.equal(parser.parse(["dig", "a", "-smud"]).code, "invalid-choice");
  assert.equal(parser.parse(["rest", "--day", "--week"]).usage, "Usage:\n  garden rest (--day | --week)");
});

test("a description of format 1 gives its manuals", () => {
  const description = JSON.parse(readFileSync(join(folder, "garden.json"), "utf8"));
  const markdown = toMarkdown(description);
  for (
    const part of [
      "Tend a garden.",
      "## Work",
      "garden dig <bed>... [options]",
      "`-s, --soil=<kind>`",
      "`--[no-]water`",
      "`--mark[=<text>]`",
      "`SOIL`",
      "use a spade",
      "`-q`: Say less.",
    ]
  ) {
    assert.ok(markdown.includes(part), part);
  }
  assert.deepEqual(Object.keys(toManPages(description)), ["garden.1", "garden-dig.1", "garden-rest.1"]);
});

test("a later format is refused by name", () => {
  assert.throws(() => restoreParser("", { format: 2 }), /format 2, which needs a later docroute/);
  assert.throws(() => toMarkdown({ format: 2 }), /format 2, which needs a later docroute/);
});
