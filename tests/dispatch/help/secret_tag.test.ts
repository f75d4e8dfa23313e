import assert from "node:assert/strict";
import { test } from "node:test";
import { describeTool, toManPages, toMarkdown } from "docroute/manual";
import { createParser, createRouter } from "../../../mod.ts";
import { restoreParser } from "../../../src/parser/stored_grammar.ts";
import { echo, tool } from "../../support/router.ts";

const USAGE = "Usage: t go [options] [secret]\n\n";

for (
  const [written, shown] of [
    ["--k=<k>  Your key [secret].", "--k=<k>  Your key."],
    ["--k=<k>  [secret] Your key.", "--k=<k>  Your key."],
    ["--k=<k>  Your key. [Secret]", "--k=<k>  Your key."],
    ["--k=<k>  Key [secret] [env: K].", "--k=<k>  Key [env: K]."],
    ["--k=<k>  [secret].", "--k=<k>"],
    ["--k=<k>  Your key\n         [secret].", "--k=<k>  Your key."],
    ["--k=<k>  Key.\r\n         [secret]\r\n-a  All.", "--k=<k>  Key.\r\n-a  All."],
    ["--k=<k>  Key [default: [secret]] [secret]", "--k=<k>  Key [default: [secret]]"],
    ["--j=<j>  [secret] [hidden]\n--k=<k>  Key [secret]\n\nSay [secret].", "--k=<k>  Key\n\nSay [secret]."],
  ]
) {
  test(`help shows ${JSON.stringify(written)} without its tag`, async () => {
    assert.equal((await tool([echo("go", USAGE + written)])("go -h")).stdout, `${USAGE}${shown}\n`);
    assert.equal(createParser(USAGE + written).parse(["--help"]).help, USAGE + shown);
  });
}

test("a generated parser leaves the tag out too", () => {
  const elements = [{ kind: "option", name: "--key", spellings: ["-k", "--key"], placeholder: "<k>", secret: true }];
  const stored = { format: 1, names: "flat", program: "t", elements, options: [], lines: [] };
  const parser = restoreParser(`${USAGE}  -k, --key=<k>  Key [secret].`, stored);
  assert.equal(parser.parse(["--help"]).help, `${USAGE}  -k, --key=<k>  Key.`);
});

test("global options and manuals leave the tag out, and the description keeps it", async () => {
  const commands = [echo("go", "Usage: t go <pin>\n\n<pin>  Your pin [secret].")];
  const options = "--key=<k>  Your key [secret].";
  const description = await describeTool(createRouter({ name: "t", commands, options }));
  const t = tool(commands, { options });
  const manuals = [toMarkdown(description), Object.values(toManPages(description)).join("")];
  for (const text of [(await t("-h")).stdout, (await t("go -h")).stdout, ...manuals]) {
    assert.match(text, /Your key\./);
    assert.doesNotMatch(text, /secret/);
  }
  assert.equal(description.options[0].description, "Your key [secret].");
  assert.equal(description.commands[0].help, commands[0].usage);
});
