import assert from "node:assert/strict";
import { convertHelp } from "../../src/cli/import/convert.ts";
import { foreignHelps } from "../support/foreign_helps.ts";
import {
  buttonNamed,
  enter,
  hashFor,
  inputsOf,
  pageTest,
  paste,
  press,
  settle,
  textOf,
  textsOf,
  travel,
} from "./support.ts";
import { GARDEN } from "./texts.ts";

const isOffered = (page) => buttonNamed(page, "Import").isVisible();

pageTest("each kind of foreign help offers to import itself, and becomes what import prints", async (page) => {
  for (const [kind, { help }] of Object.entries(foreignHelps)) {
    await paste(page, help);
    assert.ok(await isOffered(page), kind);
    await press(page, "Import");
    const { usage, notes } = convertHelp(help);
    assert.equal((await inputsOf(page)).usage, usage);
    assert.deepEqual(
      (await textsOf(page, "#details li")).map((note) => note.replace(/^Line \d+ of the original: /, "")),
      notes.map(({ message }) => message),
    );
    assert.equal(await isOffered(page), false, kind);
  }
});

pageTest("an import can be undone, and is then offered again", async (page) => {
  const { help } = foreignHelps.gnu;
  await paste(page, help);
  await press(page, "Import");
  await enter(page, { line: "stack -q a b" });
  assert.match(await textOf(page, "#outcome-status"), /^Matches/);
  await travel(page, () => press(page, "Undo"));
  assert.equal((await inputsOf(page)).usage, help);
  assert.ok(await isOffered(page));
  assert.deepEqual(await textsOf(page, "#details li"), []);
});

pageTest("no import is offered for a usage text, for a slip in one, or for what is no help", async (page) => {
  await paste(page, "Dear Ada,\nthank you for the notes.");
  assert.equal(await isOffered(page), false);
  await paste(page, "Usage: t [options]\n\n  --wait=<t>  How long [format: duration].");
  assert.equal(await isOffered(page), false);
  await paste(page, GARDEN);
  assert.equal(await isOffered(page), false);
  await page.keyboard.type("  --rake  Smooth it.");
  await settle(page);
  assert.match(await textOf(page, "#findings"), /unused-option/);
  assert.equal(await isOffered(page), false);
});

pageTest("a help is offered an import however it arrives, even if only its usage line would change", async (page) => {
  const helps = [foreignHelps.git.help, "Usage:\n  ring <bell> <n>\n  ring <bell> twice\n"];
  for (const usage of helps) {
    await press(page, "Ships");
    await enter(page, { usage });
    assert.ok(await isOffered(page), usage);
    await press(page, "Ships");
    await travel(page, () => page.evaluate((hash) => location.hash = hash, hashFor({ usage, line: "" })));
    assert.ok(await isOffered(page), usage);
  }
});

pageTest("a pasted help clears the command line, and a pasted word does not", async (page) => {
  const before = await inputsOf(page);
  await paste(page, foreignHelps.gnu.help);
  assert.equal((await inputsOf(page)).line, "");
  assert.equal(await textOf(page, "#echo"), "$ stack");
  await page.keyboard.press("ControlOrMeta+Z");
  assert.deepEqual(await inputsOf(page), before);

  await page.evaluate(() => navigator.clipboard.writeText("  --fast  Hurry.\n"));
  await page.keyboard.press("ControlOrMeta+End");
  await page.keyboard.press("ControlOrMeta+V");
  assert.deepEqual(await inputsOf(page), { ...before, usage: `${before.usage}  --fast  Hurry.\n` });
});
