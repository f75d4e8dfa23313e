import assert from "node:assert/strict";
import { test } from "node:test";
import { CliError } from "docroute";
import { argsOf, matched, refused } from "../../support/parse.ts";
import { echo, lazy, tool } from "../../support/router.ts";

const counted = "Usage: t [-v...] [--host=<h>...]\n\n  -v  More [env: V].\n  --host=<h>  Hosts [env: H].";

test("a variable gives a count, or a list of lines", () => {
  const counts = ["3", " 2 ", "0", "yes", "off"].map((V) => argsOf(counted, "", { env: { V } }).v);
  assert.deepEqual(counts, [3, 2, 0, 1, 0]);
  assert.deepEqual(argsOf(counted, "", { env: { H: "a b\r\nc\n" } }).host, ["a", "b", "c"]);
  const problems = ["1001", "-1"].map((V) => refused(counted, "", { env: { V } })).map((
    { code, message },
  ) => [code, message]);
  assert.deepEqual(problems, [
    ["invalid-variable", "-v (from V) must be at most 1000"],
    ["invalid-variable", '-v (from V) must be a count, true or false, not "-1"'],
  ]);
});

test("half of a pair gets a warning, unless a better value has chosen another alternative", () => {
  const usage = "Usage: t [--plain | --cert=<c> (--key=<k> | --agent)]\n\n  --cert=<c>  Whose [env: CERT].";
  const env = { CERT: "c" };
  assert.deepEqual(matched(usage, "", { env }).warnings, [
    "--cert (from CERT) is ignored, as it needs --key or --agent too",
  ]);
  for (const line of ["--plain", "--agent"]) assert.equal(matched(usage, line, { env }).warnings, undefined);
});

test("a secret of one command is no secret of the next", async () => {
  const fail = (_, { globals }) => {
    throw new CliError(`no user ${globals.user}`);
  };
  const t = tool([
    { usage: "Usage: t login [--user=<u>]\n\n  --user=<u>  Who [secret].", handler: fail },
    { usage: "Usage: t show", handler: fail },
  ], { options: "--user=<u>  Who." });
  for (const [line, error] of [["show", "no user alice"], ["login", "no user ***"], ["show", "no user alice"]]) {
    assert.equal((await t(`--user alice ${line}`)).error, error);
  }
});

test("a global secret is a secret in the command that shares it, and its completer still answers", async () => {
  const commands = [echo("go", "Usage: t go [--pin=<n>]\n\n  --pin=<n>  Pin [type: integer].")];
  assert.equal(
    (await tool(commands, { options: "--pin=<n>  Pin [secret]." })("go --pin=abc")).error,
    "--pin must be a whole number",
  );
  const secret = [echo("go", "Usage: t go [--pin=<n>]\n\n  --pin=<n>  Pin [secret].")];
  const t = tool(secret, {
    options: "--pin=<n>  Pin.",
    complete: { pin: () => ["77"] },
    completion: () => import("docroute/completion"),
  });
  assert.match((await t(["completion", "__reply2", "fish", "t go --pin "])).stdout, /77/);
});

test("an explicit value from a plugin beats a variable, and may leave an element with no value", async () => {
  const usage =
    "Usage: t go [--to=<t>] [--cc=<c>...]\n\n  --to=<t>  To [env: TO] [default: a].\n  --cc=<c>  Cc [env: CC].";
  const values = ({ elements }) =>
    elements.slice(1).map((element) => ({ element, value: [], from: "x", isExplicit: true }));
  const handler = (args, { stdout, sourceOf }) => stdout.write(JSON.stringify([args.to, args.cc, sourceOf("cc")]));
  const t = tool([{ usage, handler }], { plugins: [{ name: "p", values }] });
  assert.deepEqual((await t("go", { env: { TO: "b", CC: "c" } })).said, ["a", [], { kind: "typed" }]);
});

/** Any two of the three flags go together. */
const twoOfThree = "Usage: t [-ab | -ac | -bc]\n\n  -a  [env: A]\n  -b  [env: B]\n  -c  [env: C]";

/** A plugin that gives each named option a value, with the rest of its `PluginValue`. */
const giving = (byName) => ({
  name: "p",
  values: ({ elements }) =>
    elements.filter(({ name }) => name in byName).map((element) => ({ element, from: "f", ...byName[element.name] })),
});

test("a value that fits each better one, but not all of them, clashes only with a value of its own rank", async () => {
  const t = tool([echo("t", twoOfThree)], { plugins: [giving({ "-b": { value: true }, "-c": { value: true } })] });
  assert.equal((await t("", { env: { A: "1", B: "1", C: "1" } })).error, "-b (from B) cannot be used with -c (from C)");
  assert.equal((await t("", { env: { A: "1" } })).error, "-b (from f) cannot be used with -c (from f)");
  assert.deepEqual((await t("", { env: { A: "1", B: "1" } })).said.args, { a: true, b: true, c: false });
});

test("a bad value counts as a value: it is not missing, and another alternative can rule it out", async () => {
  const plugins = [giving({ "--to": { value: "", problem: "is no good" } })];
  for (const to of ["--to=<t>", "--to=<t>..."]) {
    const t = tool([echo("go", `go (${to} | --here)`)], { plugins });
    assert.equal((await t("go")).error, "--to (from f) is no good");
    assert.equal((await t("go --here")).said.args.here, true);
  }
});

test("of two commands that each need a fallback, the better one runs, and a tie or a bad value is an error", async () => {
  const t = tool([
    echo("id", "Usage: t go --id=<n>\n\n  --id=<n>  [type: integer] [env: ID]"),
    echo("name", "Usage: t go --name=<s>\n\n  --name=<s>  [env: NAME]"),
  ], { plugins: [giving({ "--id": { value: 1 }, "--name": { value: "n" } })] });
  assert.equal((await t("go", { env: { ID: "2" } })).said.label, "id");
  assert.equal((await t("go", { env: { NAME: "m" } })).said.label, "name");
  assert.equal((await t("go")).error, "--id (from f) cannot be used with --name (from f)");
  assert.equal((await t("go", { env: { ID: "x" } })).error, '--id (from ID) must be a whole number, not "x"');
});

test("a command that takes the words with a fallback does not give way to one with a shorter name", async () => {
  const loads = [];
  const shoot = echo("shoot", "Usage: t ship shoot <x> --at=<n>\n\n  --at=<n>  [type: integer] [env: AT]");
  const t = tool([shoot, lazy("ship", "ship <name> move", loads)]);
  assert.equal((await t("ship shoot move", { env: { AT: "1" } })).said.label, "shoot");
  assert.match((await t("ship shoot move", { env: { AT: "x" } })).error, /^--at \(from AT\) must be a whole number/);
  assert.deepEqual(loads, []);
  assert.equal((await t("ship shoot move")).said.label, "ship");
});
