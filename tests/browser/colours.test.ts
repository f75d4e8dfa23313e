import assert from "node:assert/strict";
import { BARE_TAGS, FORMATS, KEYWORD_TAGS, VALUED_TAGS } from "../../src/usage/tags.ts";
import { foreignHelps } from "../support/foreign_helps.ts";
import { colourText } from "../../playground/colours/colour_text.ts";
import { enter, NARROW, pageTest, paste, settle, textsOf, usageField } from "./support.ts";
import { GARDEN } from "./texts.ts";
import { slowTest } from "../support/process.ts";

const coloured = (page, role) => textsOf(page, `#rows .as-${role}`);

pageTest("each word has the colour of what it is read as", async (page) => {
  await enter(page, {
    usage: `Not --this, <that> or [default: 1].

Usage:
  t go <input file> BED... [OPTIONS]
       (-o out | -vofile) --[no-]dry --ink[=<tone>]
  t -- rest
Example: t go --not-read

Options: -v  Loud.
  -o f, --out=f\tWhere, as for
                --out and <x>.
  --fix / --no-fix  Mend.
  --at <x> <y>  Place [words: 2].
  --wet Use water
  --wet  Described again [hidden].
  - a bullet
<input file>  Read.
<other>  In no usage line.
`,
  });
  assert.deepEqual(await coloured(page, "section"), ["Usage:", "t", "t"]);
  assert.deepEqual(await coloured(page, "command"), ["go", "--", "rest"]);
  assert.equal(
    (await coloured(page, "option")).join(" "),
    "OPTIONS -o -vo --[no-]dry --ink -v -o --out --fix --no-fix --at --wet",
  );
  assert.deepEqual(
    await coloured(page, "placeholder"),
    ["<input file>", "BED", "out", "file", "[=<tone>]", "f", "=f", "<x> <y>", "<input file>"],
  );
  assert.deepEqual(await coloured(page, "mark"), ["...", "[", "]", "(", "|", ")"]);
  assert.deepEqual(await coloured(page, "tag"), ["[words: 2]"]);
});

pageTest("a tag is coloured only where it counts", async (page) => {
  const cases = {
    "--a=<v>  [type: duration] [required] [default:1] (default: 2) [format: YYYY] [range: 1..2] [preset: 1]": [],
    "--a  [default: 1] [choices: x y] [type: number] [env: A] [Hidden]": ["[env: A]", "[Hidden]"],
    "--a=<v>  [default: 1] [default: 2] [type: number] [range: 0..]": [
      "[default: 1]",
      "[type: number]",
      "[range: 0..]",
    ],
    "--a=<v>  [default: [secret]] [note: see [env: A, B]]": ["[default: [secret]]", "[env: A, B]"],
    "--a=<v>  😀\t[choices: x\n           y] ok\n\nProse [secret].": ["[choices: x", "y]"],
    "--[no-]a  [default: true]": ["[default: true]"],
    "\x1b[1m--a\x1b[0m\u00a0 [secret]": ["[secret]"],
  };
  for (const [description, tags] of Object.entries(cases)) {
    await enter(page, { usage: `\ufeffUsage: t [options]\n\n  ${description}` });
    assert.deepEqual(await coloured(page, "section"), ["Usage:", "t"]);
    assert.deepEqual(await coloured(page, "tag"), tags, description);
  }
});

pageTest("a faulty text keeps the colours of its words, and a key brings its tags back", async (page) => {
  await enter(page, { usage: "  --a=<v>  [default: 1]\n\nUsage: t go [--a=<v>" });
  assert.deepEqual([await coloured(page, "option"), await coloured(page, "tag")], [["--a", "--a"], []]);
  await page.keyboard.type("]");
  assert.deepEqual(await coloured(page, "tag"), ["[default: 1]"]);
});

slowTest("colouring loses and adds no character of any text", () => {
  const helps = Object.values(foreignHelps).map(({ help }) => help);
  // Each is cut short at every place, as it is while it is typed.
  for (const text of [GARDEN, ...helps].flatMap((text) => [...text].map((_, end) => text.slice(0, end + 1)))) {
    assert.equal(colourText(text).map((pieces) => pieces.map((piece) => piece.text).join("")).join("\n"), text);
  }
});

pageTest("the coloured letters lie on the field's own, at any width and when scrolled", async (page) => {
  const options = Array.from(
    { length: 30 },
    (_, at) => `  --o${at}=<語${at}>\t${"語 😀 e\u0301 שלום -> ".repeat(at % 4)}[default: ${"w".repeat(at * 2)}]   `,
  );
  await enter(page, { usage: `Usage: t [options] ${"[(a|<b>)]...".repeat(12)}\n\n${options.join("\n")}\n` });
  // Each layer is photographed alone, in black on white.
  async function photograph(shown) {
    await page.evaluate((shown) => {
      const sheet = new CSSStyleSheet();
      sheet.replaceSync(`#editor * { color: transparent !important; background: none !important }
        #rows > div::before { visibility: hidden } #editor :is(${shown}) { color: black !important }`);
      document.adoptedStyleSheets = [sheet];
    }, shown);
    return (await page.locator("#editor").screenshot()).toString("base64");
  }
  for (const width of [1280, 777, 361]) {
    await page.setViewportSize({ width, height: 700 });
    for (const top of [0, 10_000]) {
      await page.locator("#editor").evaluate((editor, top) => editor.scrollTo({ top }), top);
      const field = await photograph("#usage");
      const strays = await page.evaluate(countStrayPixels, [field, await photograph("#rows *")]);
      assert.equal(strays, 0, `${width} px wide, scrolled to ${top}`);
    }
  }
  await page.locator("#rows").evaluate((rows) => rows.style.translate = "3px");
  assert.ok(await page.evaluate(countStrayPixels, [await photograph("#usage"), await photograph("#rows *")]) > 100);
});

/** Runs in the page. A stray is black in one picture, with no ink on or beside it in the other. */
async function countStrayPixels(pictures) {
  const [first, second] = await Promise.all(pictures.map(async (base64) => {
    const bitmap = await createImageBitmap(new Blob([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))]));
    const context = new OffscreenCanvas(bitmap.width, bitmap.height).getContext("2d");
    context.drawImage(bitmap, 0, 0);
    return context.getImageData(0, 0, bitmap.width, bitmap.height);
  }));
  const around = [-1, 0, 1].flatMap((down) => [-1, 0, 1].map((right) => 4 * (down * first.width + right)));
  let strays = 0;
  for (const [{ data }, other] of [[first, second], [second, first]]) {
    for (let green = 1; green < data.length; green += 4) {
      if (data[green] < 60 && !around.some((step) => other.data[green + step] < 200)) strays++;
    }
  }
  return strays;
}

pageTest("typing at the end of a long text scrolls both layers together", async (page) => {
  await enter(page, { usage: GARDEN + "More.\n".repeat(60) });
  await page.keyboard.type("a\n\n\nb");
  await settle(page);
  const { fieldScroll, hidden } = await page.evaluate(() => {
    const bottomOf = (selector) => document.querySelector(selector).getBoundingClientRect().bottom;
    const hidden = bottomOf("#rows > div:last-child") - bottomOf("#editor");
    return { fieldScroll: document.querySelector("#usage").scrollTop, hidden };
  });
  assert.equal(fieldScroll, 0);
  assert.ok(hidden < 5, `${hidden} px of the last line are out of sight`);
}, NARROW);

pageTest("the field shows its own letters where the copy does not", async (page) => {
  const isInvisible = (field) => field.evaluate((each) => getComputedStyle(each).color === "rgba(0, 0, 0, 0)");
  assert.equal(await isInvisible(usageField(page)), true);
  await page.emulateMedia({ forcedColors: "active" });
  assert.equal(await isInvisible(usageField(page)), false);
  assert.equal(await isInvisible(page.locator("#rows span").first()), true);
  await page.emulateMedia({ forcedColors: "none" });
  await paste(page, GARDEN + "\n".repeat(3000));
  assert.equal(await isInvisible(usageField(page)), false);
});

pageTest("the syntax reference has every tag and format, each in a form that counts", async (page) => {
  await page.getByText("Syntax reference").click();
  assert.ok(await page.getByText("One or more.").isVisible());
  const tags = await textsOf(page, "#syntax .as-tag");
  const names = new Set(tags.map((tag) => /\w+/.exec(tag)[0]));
  assert.deepEqual(names, new Set([...VALUED_TAGS, ...KEYWORD_TAGS, ...BARE_TAGS]));
  assert.deepEqual(tags.flatMap((tag) => /format: (.*)\]/.exec(tag)?.[1] ?? []), FORMATS);
  const headFor = (tag) => /preset/.test(tag) ? "[=<v>]  " : /range/.test(tag) ? "=<v>  [format: size] " : "=<v>  ";
  await enter(page, {
    usage: `Usage: t [options]\n\n${tags.map((tag, at) => `--o${at}${headFor(tag)}${tag}\n`).join("")}`,
  });
  assert.deepEqual(await textsOf(page, "#rows .as-tag:last-child"), tags);
});
