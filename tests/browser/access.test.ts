import assert from "node:assert/strict";
import { enter, inputsOf, NARROW, pageTest, paste, press, settle, textOf, textsOf, travel } from "./support.ts";
import { FLAWED, GARDEN } from "./texts.ts";

const focused = (page) => page.evaluate(() => document.activeElement.id || document.activeElement.textContent);

async function tabTo(page, name, key = "Tab") {
  for (let presses = 0; presses < 40; presses++) {
    await page.keyboard.press(key);
    if (await focused(page) === name) return settle(page);
  }
  assert.fail(`${key} does not reach ${name}`);
}

pageTest("Tab passes every control in order, both ways, and shows where it is", async (page) => {
  const stops = [
    ...await textsOf(page, "#examples button"),
    ...["undo", "redo", "copy", "usage", "line"],
    ...await textsOf(page, "#offers button"),
    ...["dictionary-title", "syntax-title", "type", "copy-module", "module-code"],
  ];
  const before = await inputsOf(page);
  for (const [key, names] of [["Tab", stops], ["Shift+Tab", stops.toReversed().slice(1)]]) {
    for (const name of names) {
      await page.keyboard.press(key);
      assert.equal(await focused(page), name);
      const outline = await page.evaluate(() => {
        const { activeElement } = document;
        return getComputedStyle(activeElement.closest("#editor, .prompt") ?? activeElement).outlineStyle;
      });
      assert.equal(outline, "solid", name);
    }
  }
  assert.deepEqual(await inputsOf(page), before);
});

pageTest("an example, an import, a completion and Undo need only the keyboard", async (page) => {
  await tabTo(page, "Python's help");
  await page.keyboard.press("Enter");
  await settle(page);
  await tabTo(page, "import");
  await page.keyboard.press("Space");
  await settle(page);
  assert.equal(await focused(page), "usage");

  await tabTo(page, "line");
  await page.keyboard.type("a b --format p");
  await settle(page);
  await page.keyboard.press("Escape");
  await tabTo(page, "png");
  await page.keyboard.press("Enter");
  await settle(page);
  assert.equal(await focused(page), "line");
  assert.equal((await inputsOf(page)).line, "a b --format png ");
  assert.equal(await textOf(page, "#outcome-status"), "Matches line 4.");

  await tabTo(page, "undo", "Shift+Tab");
  await travel(page, () => page.keyboard.press("Enter"));
  assert.match((await inputsOf(page)).usage, /^usage: crop/);
  assert.equal(await focused(page), "undo");
});

pageTest("every control has a name, and a live region speaks only when it has news", async (page) => {
  await press(page, "Python's help");
  const tree = await page.locator("body").ariaSnapshot();
  assert.doesNotMatch(tree, /- (button|textbox|group|region)(?! ")/);
  for (const news of ["Example: Python's help", "This may be another", "3 errors and 2 notes", "Refused"]) {
    assert.match(tree, new RegExp(`- status: "?${news}`));
  }

  await enter(page, { usage: GARDEN, line: "dig a" });
  const spoken = await page.evaluateHandle(() => {
    const spoken = [];
    for (const region of document.querySelectorAll('[role="status"]')) {
      new MutationObserver(() => spoken.push(region.textContent)).observe(region, { childList: true });
    }
    return spoken;
  });
  for (const line of ["dig ab", "dig abc", "dig", "di"]) await enter(page, { line });
  assert.deepEqual(await spoken.jsonValue(), ["Refused, with exit code 2."]);
});

pageTest("nothing scrolls sideways at 360 px, and the marks stay on their lines", async (page) => {
  async function assertFits(state) {
    const misfits = await page.evaluate(() => {
      const wide = [...document.querySelectorAll("html, body *:not(input)")].filter((each) =>
        each.scrollWidth > each.clientWidth + 1 || each.getBoundingClientRect().right > innerWidth
      );
      // The field, shrunk, tells how tall its own wrapping makes the text.
      const field = document.querySelector("#usage");
      field.style.height = "0";
      const isAligned = Math.abs(field.scrollHeight - document.querySelector("#rows").offsetHeight) <= 2;
      field.style.height = "";
      return [...wide, ...isAligned ? [] : [field]].map((each) => each.id || each.outerHTML.slice(0, 60));
    });
    assert.deepEqual(misfits, [], state);
  }
  await page.getByText("docopt's dictionary").click();
  await page.getByText("Syntax reference").click();
  for (const title of await textsOf(page, "#examples button")) {
    await press(page, title);
    await assertFits(title);
  }
  const long = "w".repeat(300);
  const usage = `Usage: t <${long}> [--${long}=<v>]\n\n\t${"語".repeat(70)}${" ".repeat(90)}\n  --x${long}\tUnused.\n`;
  for (const line of [long, `a b${long}`, "a --", "--help"]) {
    await enter(page, { usage, line });
    await assertFits(line);
  }
  await paste(page, `Usage: t [OPTION]... <a>\n  or:  t <${long}>\n\n  -n int  A count`);
  await press(page, "Import");
  assert.match(await textOf(page, "#details"), /www/);
  await assertFits("an import's notes");
}, NARROW);

pageTest("light and dark follow the system, and all text has a contrast of 4.5 in both", async (page) => {
  const backgrounds = {};
  await page.getByText("Syntax reference").click();
  // Every colour of the text, on a line that matched, one with an error and one with a note.
  const usage = "Usage: t go [--a=<v>]\n  t go\n\n  --a=<v>  (default: 1) [secret]\n  --b=<v>  B.";
  for (const colorScheme of ["light", "dark"]) {
    await page.emulateMedia({ colorScheme });
    for (
      const inputs of [{ usage: FLAWED, line: "a b" }, { usage: "Usage: t [files...]", line: "x" }, {
        usage,
        line: "go",
      }]
    ) {
      await enter(page, inputs);
      const { faint, background } = await page.evaluate(measureColours);
      assert.deepEqual(faint, [], colorScheme);
      backgrounds[colorScheme] = background;
    }
  }
  assert.ok(backgrounds.light > 0.8 && backgrounds.dark < 0.05);
});

/** Runs in the page. The formulas are those of WCAG 2. */
function measureColours() {
  function luminance(colour) {
    const [red, green, blue] = colour.match(/[\d.]+/g).map((part) => part / 255)
      .map((part) => part <= 0.04045 ? part / 12.92 : ((part + 0.055) / 1.055) ** 2.4);
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
  }
  function backgroundOf(element) {
    const { backgroundColor } = getComputedStyle(element);
    return backgroundColor.endsWith(", 0)") ? backgroundOf(element.parentElement) : luminance(backgroundColor);
  }
  const faint = [...document.querySelectorAll('body :not(#usage, [aria-disabled="true"])')].filter((each) => {
    if (!each.checkVisibility() || !each.textContent.trim()) return false;
    const both = [luminance(getComputedStyle(each).color), backgroundOf(each)].map((value) => value + 0.05);
    return Math.max(...both) / Math.min(...both) < 4.5;
  });
  return { faint: faint.map((each) => each.textContent), background: backgroundOf(document.body) };
}
