import assert from "node:assert/strict";
import { enter, lineField, pageTest, settle, textOf } from "./support.ts";
import { GARDEN } from "./texts.ts";

const focused = (page) => page.evaluate(() => document.activeElement.id || document.activeElement.textContent);

async function pressKeys(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
  await settle(page);
  return await lineField(page).inputValue();
}

pageTest("Tab completes one word, or as much as several have in common", async (page) => {
  await enter(page, { usage: `${GARDEN}  <bed>  Which [choices: 😀a, 😁b, rose bed, rose bush].\n` });
  const completed = {
    "gar": "garden ",
    "garden": "garden ",
    "garden r": "garden rest ",
    "dig ro": "dig rose\\ b",
    "dig 'ro": "dig 'rose b",
    "dig 'rose bu": "dig 'rose bush' ",
    "rest --w": "rest --week ",
    "rest zz": "rest zz",
  };
  for (const [line, expected] of Object.entries(completed)) {
    await enter(page, { line });
    assert.equal(await pressKeys(page, "Tab"), expected);
    assert.equal(await focused(page), "line");
  }
  assert.match(await textOf(page, "#tab-status"), /^Nothing to complete/);

  await enter(page, { usage: "Usage: t <c>\n\n  <c>  [choices: a😀 a😁]", line: "t " });
  assert.equal(await pressKeys(page, "Tab"), "t a");
  assert.equal(await textOf(page, "#tab-status"), "2 words fit: a😀, a😁");
  assert.equal(await pressKeys(page, "ControlOrMeta+Z"), "t ");
  assert.equal(await textOf(page, "#tab-status"), "");
});

pageTest("Tab inside a line deletes nothing and doubles nothing", async (page) => {
  await enter(page, { usage: GARDEN });
  const completed = { "r| --day": "rest |--day", "r|es --day": "rest |--day", "d|roses": "dig |roses" };
  for (const [marked, expected] of Object.entries(completed)) {
    await enter(page, { line: marked.replace("|", "") });
    await pressKeys(page, "Home", "ArrowRight", "Tab");
    assert.equal(await pressKeys(page, "|"), expected);
  }
});

pageTest("what is typed behind a Tab waits for its answer", async (page) => {
  await enter(page, { usage: GARDEN, line: "" });
  // The questions are held back until all keys are pressed.
  const gate = await page.evaluateHandle(() => {
    const { postMessage } = Worker.prototype;
    const held = [];
    Worker.prototype.postMessage = function (message) {
      held.push(() => this.postMessage(message));
    };
    return { open: () => (Worker.prototype.postMessage = postMessage, held.forEach((send) => send())) };
  });
  for (const key of ["r", "Tab", "-", "-", "w", "Tab"]) await page.keyboard.press(key);
  assert.equal(await lineField(page).inputValue(), "r");
  await gate.evaluate(({ open }) => open());
  assert.equal(await pressKeys(page), "rest --week ");
});

pageTest("the page says how to leave the field, and both ways work", async (page) => {
  assert.match(await textOf(page, "#line-hint"), /Escape\s+and\s+then\s+Tab,\s+or\s+Shift\+Tab/);
  await enter(page, { usage: GARDEN, line: "r" });
  assert.equal(await pressKeys(page, "Escape", "Tab"), "r");
  assert.equal(await focused(page), "rest");
  await lineField(page).click();
  assert.equal(await pressKeys(page, "Shift+Tab"), "r");
  assert.notEqual(await focused(page), "line");
  // Escape holds for the next key only.
  await lineField(page).click();
  assert.equal(await pressKeys(page, "Escape", "e", "Tab"), "rest ");
});
