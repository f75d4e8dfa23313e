import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { createParser, createRouter } from "docroute";
import { invoke } from "docroute/testing";
import { convertHelp } from "../../src/cli/import/convert.ts";
import { lint } from "../../src/cli/lint/lint.ts";
import { router } from "../../src/cli/router.ts";
import { withDocroute } from "../support/docroute.ts";
import { foreignHelps } from "../support/foreign_helps.ts";
import { shopHelps } from "../support/mock_programs.ts";

for (const [name, { help, lines, notes = [] }] of Object.entries(foreignHelps)) {
  test(`import: ${name}`, () => {
    const converted = convertHelp(help);
    const parser = createParser(converted.usage);
    for (const [line, expected] of Object.entries(lines)) {
      const { args, code } = parser.parse(line.split(" "));
      const actual = code ?? Object.fromEntries(Object.keys(expected).map((key) => [key, args[key]]));
      assert.deepEqual(actual, expected, `${line}\n${converted.usage}`);
    }
    for (const note of notes) assert.match(converted.notes.map(({ message }) => message).join("\n"), note);
    assert.deepEqual(
      lint(converted.usage).filter(({ severity, name }) => severity === "error" || name === "foreign-help"),
      [],
    );
  });
}

test("import keeps the prose, and puts the summary first", () => {
  assert.equal(
    convertHelp("Usage: dig [OPTION]... bed\nDig a bed.\n\n  -d N, --depth N  how deep (default 20)\n\nMind the worms.")
      .usage,
    "Dig a bed.\n\nUsage:\n  dig [options] <bed>\n\nOptions:\n  -d, --depth=N  how deep [default: 20]\n\nMind the worms.\n",
  );
});

test("import reads standard input as it reads a file, and tells its notes apart from the text", async () => {
  const help = "Usage: p <a>\r\n\r\n  -v  Café.\r\n";
  const expected = {
    code: 0,
    stdout: "Usage:\n  p [options] <a>\n\nOptions:\n  -v        Café.\n",
    stderr: "<stdin>:1:1: added [options], as no usage line took them\n",
  };
  const utf16 = new Uint8Array(Uint16Array.from(`\ufeff${help}`, (character) => character.charCodeAt(0)).buffer);
  for (const stdin of [help, utf16]) {
    const { code, stdout, stderr } = await invoke(router, ["import", "-"], { stdin });
    assert.deepEqual({ code, stdout, stderr }, expected);
  }
});

test("import refuses what is no help", () =>
  withDocroute(
    { "empty.txt": "", "story.txt": "Once upon a time.", "long.txt": `Usage: p\n${"[".repeat(20_000)}` },
    async ({ docroute }) => {
      const reasons = {
        empty: /neither a usage line nor/,
        story: /neither a usage line nor/,
        long: /:2:1: this line is too long/,
        absent: /no such file/,
      };
      for (const [name, reason] of Object.entries(reasons)) {
        const { code, stdout, stderr } = await docroute("import", `./${name}.txt`);
        assert.deepEqual([code, stdout], [1, ""]);
        assert.match(stderr, reason);
      }
    },
  ));

test("a help stays text, in the terminal and in a module that runs", () =>
  withDocroute({
    "help.txt":
      "Usage: p [options]\n\n  --a <x>  `${boom}` \\n \x1b[2J\x1b[1mbold\x1b[0m (default: \x07)\n  -b  ends in \\\n  -c  C.",
  }, async ({ docroute, folder }) => {
    const text = await docroute("import", "./help.txt");
    assert.doesNotMatch((text.stdout + text.stderr).replaceAll("\n", ""), /\p{Cc}/u);
    assert.ok(text.stdout.includes("`${boom}` \\n \\u001b[2Jbold"));

    const file = join(folder, "command.ts");
    writeFileSync(file, (await docroute("import", "--module", "./help.txt")).stdout);
    const command = await import(pathToFileURL(file).href);
    assert.equal(command.usage, text.stdout);
    const { stdout } = await invoke(createRouter({ name: "p", commands: [command] }), ["--a=1", "-c"]);
    assert.deepEqual(JSON.parse(stdout), { a: "1", b: false, c: true });
  }));

test("--module makes a group of a parent, and an alias of a second name", () =>
  withDocroute({ "db": shopHelps.db, "migrate": shopHelps["db migrate"] }, async ({ docroute, folder }) => {
    const commands = [];
    for (const name of ["db", "migrate"]) {
      const file = join(folder, `${name}.ts`);
      writeFileSync(file, (await docroute("import", "--module", `./${name}`)).stdout);
      commands.push(await import(pathToFileURL(file).href));
    }
    assert.equal(commands[0].handler, undefined);
    assert.deepEqual(commands.map(({ aliases }) => aliases), [["database"], ["db m"]]);
    const { stdout } = await invoke(createRouter({ name: "shop", commands }), ["db", "--url=u", "m", "7"]);
    assert.deepEqual(JSON.parse(stdout), { db: true, migrate: true, url: "u", to: "7", help: false });
  }));
