// When a file's warnings are printed, and which sections get one.
import assert from "node:assert/strict";
import { test } from "node:test";
import { config } from "docroute/config";
import { prompts } from "docroute/prompts";
import { configured } from "../../support/config.ts";
import { echo, lazy, tool } from "../../support/router.ts";

const send = echo("send", "Usage: t send --to=<host> <app>", { complete: { app: () => ["web"] } });
const files = { "t.toml": '[send]\ntoo = "h"' };
const TYPO = 't: t.toml: unknown key "send.too"; did you mean to?\n';

test("a misspelled key is warned of before the error that it causes", async () => {
  const t = configured([echo("default", "<a> <b> <c> [--to=<t>]"), send]);
  const { code, stderr } = await t("send web", files);
  assert.deepEqual([code, stderr], [2, TYPO + (await t("send web")).stderr]);
});

test("the warning comes once and before any question, in either order of the plugins", async () => {
  const plugins = [config({ files: ["t.toml"] }), prompts()];
  const typed = { ...send, usage: "Usage: t send --to=<n> <app>\n\n  --to=<n>  [type: integer]" };
  for (const order of [plugins, plugins.toReversed()]) {
    // The first answer is refused, which shows where the first question stands.
    const run = (files) => tool([typed], { plugins: order })("send", { files, answers: ["x", "1", "web"] });
    const [plain, warned] = [await run({}), await run(files)];
    assert.match(plain.stderr, /^t: --to .*"x"/);
    assert.deepEqual([warned.code, warned.stderr], [0, TYPO + plain.stderr]);
  }
});

test("Tab and help print no warning, and a broken file is not called ignored while something is missing", async () => {
  const t = configured([send, echo("show", "show <app>")], { completion: () => import("docroute/completion") });
  const tab = await t(["completion", "__reply2", "fish", "t send "], files);
  assert.deepEqual([tab.stdout.includes("web"), tab.stderr], [true, ""]);
  assert.equal((await t("send --help", files)).stderr, "");
  assert.equal((await t("show", { "t.json": "{" })).error, "missing <app>");
});

test("a table for a command word that has no section is warned of", async () => {
  const lines = "remote set-url [--n=<n>]; remote <name> move [--n=<n>]; remote [all] --list [--n=<n>]";
  const warning = (key) =>
    `t: t.json: the key "${key}" is ignored, as that word has no section; move its keys one level up\n`;
  const files = { "t.json": { remote: { setUrl: { n: "1" }, move: { n: "2" }, all: { n: "3" } } } };
  for (const line of ["remote x move", "remote all --list", "remote set-url"]) {
    const { said, stderr } = await configured([echo("remote", lines)])(line, files);
    assert.equal(said.args.n, line === "remote set-url" ? "1" : undefined);
    assert.equal(stderr, warning("remote.move") + warning("remote.all"));
  }
  const loads = [];
  const { said, stderr } = await configured([lazy("remote", lines, loads)])("remote set-url", files);
  assert.deepEqual([said.args.n, loads], [undefined, ["remote"]]);
  assert.equal(stderr, ["setUrl", "move", "all"].map((key) => warning(`remote.${key}`)).join(""));

  const root = await configured([echo("c", "<file> move [--n=<n>]")])("x move", { "t.json": { move: { n: "1" } } });
  assert.equal(root.stderr, warning("move"));
  const both = configured([echo("c", "remote <name> move; remote move [--n=<n>]; remote add")]);
  assert.equal((await both("remote x move", { "t.json": { remote: { move: { n: "1" } } } })).stderr, "");
});
