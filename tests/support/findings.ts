import assert from "node:assert/strict";
import { test } from "node:test";
import { applyFixes } from "../../src/cli/lint/apply_fixes.ts";
import { lint } from "../../src/cli/lint/lint.ts";

export const described = (description, pattern = "[options]") => `Usage: tool ${pattern}\n\n  ${description}\n`;

/** The stretch of a text that a finding marks. */
export function marked(text, { at, end }) {
  const lines = text.split("\n");
  const offsetOf = ({ line, column }) => lines.slice(0, line - 1).join("\n").length + (line > 1 ? 1 : 0) + column - 1;
  return text.slice(offsetOf(at), offsetOf(end));
}

/** Each finding must mark something, and each fix must give a text that reads and has one such finding less. */
export function assertFindingsHold(text, surroundings = {}) {
  const findings = lint(text, surroundings);
  for (const finding of findings) {
    assert.match(marked(text, finding), /^\S(.*\S)?$/s, finding.message);
    if (!finding.fix) continue;
    const after = lint(applyFixes(text, [finding.fix]), surroundings);
    const count = (all) => all.filter(({ message }) => message === finding.message).length;
    assert.deepEqual(after.filter(({ name }) => name === "syntax"), [], finding.fix.title);
    assert.ok(count(after) < count(findings), finding.fix.title);
  }
  return findings;
}

/**
 * A row has a text, its first finding's name (after "note " for a note), what that marks, and perhaps a part of the
 * fixed text, after "!" if the fix is certain.
 */
export function testFaulty(rows, surroundings = { program: "tool" }) {
  for (const [text, name, word, fixed] of rows) {
    test(`${name} in ${JSON.stringify(text)}`, () => {
      const findings = assertFindingsHold(text, surroundings);
      const labelOf = (each) => `${each.severity === "note" ? "note " : ""}${each.name}`;
      const finding = findings.find((each) => labelOf(each) === name);
      assert.ok(finding, `found ${JSON.stringify(findings.map(({ message }) => message))}`);
      assert.equal(marked(text, finding), word);
      assert.equal(finding.fix && finding.fix.isCertain, fixed && fixed[0] === "!");
      if (!fixed) return;
      const after = applyFixes(text, [finding.fix]);
      assert.ok(after.includes(fixed.replace(/^!/, "")), after);
      assert.deepEqual(lint(after, surroundings).filter(({ severity }) => severity === "error"), []);
    });
  }
}

export function testSound(texts, surroundings = { program: "tool" }) {
  for (const text of texts) {
    test(`nothing in ${JSON.stringify(text)}`, () => assert.deepEqual(lint(text, surroundings), []));
  }
}
