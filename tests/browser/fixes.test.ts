import assert from "node:assert/strict";
import { applyFixes } from "../../src/cli/lint/apply_fixes.ts";
import { lint } from "../../src/cli/lint/lint.ts";
import { enter, inputsOf, pageTest, press, settle, textOf, textsOf, travel } from "./support.ts";

const MISTAKEN = "Usage: t [options]\n\n  --n=<n>  😀 How many [type: int].\n";
const FIXED = MISTAKEN.replace("int]", "integer]");

const usageOf = async (page) => (await inputsOf(page)).usage;

async function pressFix(page, index = 0) {
  await page.locator("#findings .fix").nth(index).click();
  await settle(page);
}

pageTest("a fix is a button that mends the text, and the result follows", async (page) => {
  await enter(page, { usage: MISTAKEN, line: "t --n 3" });
  assert.deepEqual(await textsOf(page, "#args li"), ['n "3"']);
  await pressFix(page);
  assert.deepEqual(await inputsOf(page), { usage: FIXED, line: "t --n 3" });
  assert.deepEqual(await textsOf(page, "#args li"), ["n 3"]);
  assert.equal(await textOf(page, "#findings-status"), "No findings.");
  assert.match(await textOf(page, "#notice"), /^Fixed: /);
});

pageTest("the browser's undo takes back a fix alone, and then what was typed before it", async (page) => {
  await enter(page, { usage: MISTAKEN });
  await page.keyboard.type("More");
  await settle(page);
  await pressFix(page);
  const steps = [["Z", `${MISTAKEN}More`], ["Shift+Z", `${FIXED}More`], ["Z", `${MISTAKEN}More`]];
  for (const [keys, usage] of steps) {
    await page.keyboard.press(`ControlOrMeta+${keys}`);
    assert.equal(await usageOf(page), usage);
  }
  await settle(page);
  assert.match(await textOf(page, "#findings"), /bad-tag/);
  await page.keyboard.press("ControlOrMeta+Z");
  assert.doesNotMatch(await usageOf(page), /More/);
});

pageTest("the page's Undo and Redo take a fix back and forth", async (page) => {
  await enter(page, { usage: MISTAKEN });
  await pressFix(page);
  await travel(page, () => press(page, "Undo"));
  assert.equal(await usageOf(page), MISTAKEN);
  await travel(page, () => press(page, "Redo"));
  assert.equal(await usageOf(page), FIXED);
});

pageTest("each fix that check has is offered, makes its own change, and stays text", async (page) => {
  const usage = `Usage: t <b...> [--at <x> <y>] [options]

  --at <x> <y>  Where.
  --tag=<t>     Which (default: 2) [Env=TAG].
  --wait=<t>    How long [type: duration] [required].
  --json JSON output
`;
  const fixes = lint(usage).flatMap(({ fix }) => fix ?? []);
  assert.ok(fixes.some(({ title }) => title.includes("<b>")) && fixes.length > 3);
  await enter(page, { usage });
  for (const [index, fix] of fixes.entries()) {
    assert.deepEqual(await textsOf(page, "#findings .fix"), fixes.map(({ title }) => title));
    await pressFix(page, index);
    assert.equal(await usageOf(page), applyFixes(usage, [fix]));
    assert.equal(await page.locator("body b").count(), 0);
    await page.keyboard.press("ControlOrMeta+Z");
    await settle(page);
    assert.equal(await usageOf(page), usage);
  }
});
