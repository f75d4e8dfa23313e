import assert from "node:assert/strict";
import { test } from "node:test";
import { echo, tool } from "../../support/router.ts";

const flags = (prefix, count) => Array.from({ length: count }, (_, n) => `--${prefix}${n}  About ${n}.`).join("\n");

test("a repeatable option keeps its dots", async () => {
  const options = "-v, --verbose...  More.\n--tag=<t>...  Tags.\n-q  Less.";
  assert.match(
    (await tool([echo("go", "go")], { options })("go -h")).stdout,
    /\n {2}-v, --verbose\.{3} {2}More.\n {2}--tag=<t>\.{3} +Tags.\n {2}-q +Less.\n$/,
  );
});

test("more than ten global options are only named, and the root help describes them", async () => {
  const ten = tool([echo("go", "go")], { options: `${flags("g", 10)}\n--x  [hidden]` });
  assert.equal((await ten("go -h")).stdout.match(/About \d/g).length, 10);
  const t = tool([echo("go", "go")], { options: flags("global", 11) });
  assert.equal(
    (await t("go -h")).stdout.split("\n\n").at(-1),
    `Global options:
  --global0, --global1, --global2, --global3, --global4, --global5, --global6,
  --global7, --global8, --global9, --global10
  Run "t --help" for what they do.
`,
  );
  assert.equal((await t("--help")).stdout.match(/About \d/g).length, 11);
});

test("a group's long list points to the group's help, and a short list beside it stays", async () => {
  const group = { usage: `Usage: t db [options] <command>\n\n${flags("d", 11)}` };
  const t = tool([group, echo("dump", "db dump")], { options: "-q  Less." });
  assert.match(
    (await t("db dump -h")).stdout,
    /Options of db:\n {2}--d0, .*--d10\n {2}Run "t db --help" for what they do.\n\nGlobal options:\n {2}-q {2}Less.\n$/,
  );
  assert.equal((await t("db --help")).stdout.match(/About \d/g).length, 11);
});

test("a list of names keeps --[no-], and leaves out what is deprecated", async () => {
  const t = tool([echo("go", "go")], { options: `--[no-]color  Colour.\n--old  [deprecated]\n${flags("g", 10)}` });
  assert.match((await t("go -h")).stdout, /Global options:\n {2}--\[no-\]color, --g0, /);
});
