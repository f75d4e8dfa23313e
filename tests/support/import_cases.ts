import assert from "node:assert/strict";
import { test } from "node:test";
import { createParser } from "docroute";
import { convertHelp } from "../../src/cli/import/convert.ts";
import { lint } from "../../src/cli/lint/lint.ts";

/** A made-up help, the values or the error of some command lines, and all that its notes must say. */
export type ImportCase = [help: string, lines: Record<string, object | string>, ...notes: RegExp[]];

export function testImports(cases: Record<string, ImportCase>) {
  for (const [name, [help, lines, ...expectedNotes]] of Object.entries(cases)) {
    test(`import: ${name}`, () => {
      const { usage, notes } = convertHelp(help);
      const parser = createParser(usage);
      for (const [line, expected] of Object.entries(lines)) {
        const { args, code } = parser.parse(line.split(" ").filter(Boolean));
        const actual = code ?? Object.fromEntries(Object.keys(expected).map((key) => [key, args[key]]));
        assert.deepEqual(actual, expected, `${line}\n${usage}`);
      }
      const messages = notes.map(({ message }) => message);
      assert.deepEqual(
        expectedNotes.filter((note) => !messages.some((each) => note.test(each))),
        [],
        messages.join("\n"),
      );
      assert.deepEqual(messages.filter((each) => !expectedNotes.some((note) => note.test(each))), []);
      assert.deepEqual(lint(usage).filter(({ severity }) => severity === "error"), []);
    });
  }
}
