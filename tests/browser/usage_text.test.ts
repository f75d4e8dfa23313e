import assert from "node:assert/strict";
import { withDocroute } from "../support/docroute.ts";
import { enter, linesMarked, pageTest, paste, press, settle, textOf, textsOf, usageField } from "./support.ts";
import { FLAWED, GARDEN } from "./texts.ts";

pageTest("each example shows what it is there for", async (page) => {
  assert.equal(await textOf(page, "#outcome-status"), "Matches line 5.");
  const shown = {};
  for (const title of await textsOf(page, "#examples button")) {
    await press(page, title);
    shown[title] = `${await textOf(page, "#outcome-status")} ${await textOf(page, "#findings-status")}`;
  }
  assert.deepEqual(shown, {
    "Ships": "Matches line 5. No findings.",
    "Tags": "Matches line 4. No findings.",
    "Values": "Matches line 4. No findings.",
    "A typo": "Refused, with exit code 2. No findings.",
    "A flawed text": "Matches line 4. 3 errors and 1 note.",
    "Python's help": "Refused, with exit code 2. 3 errors and 2 notes.",
  });
});

pageTest("the type is the one that gen writes, less its JSDoc", async (page) => {
  await enter(page, { usage: GARDEN });
  const generated = await withDocroute({ "a.usage.txt": GARDEN }, async ({ docroute, read }) => {
    await docroute("gen", "./a.usage.txt");
    return read("a.docopt.ts");
  });
  const type = generated.match(/^export type AArgs([^]*?)\n\n/m)[1].replace(/^ *\/\*\*.*\n/gm, "");
  assert.equal(await textOf(page, "#type"), `type Args${type}`);
});

pageTest("the findings are those of check, marked at their lines, and lead there", async (page) => {
  await enter(page, { usage: FLAWED });
  const { stdout } = await withDocroute(
    { "a.usage.txt": FLAWED, "package.json": "{}" },
    ({ docroute }) => docroute("check", "./a.usage.txt"),
  );
  const expected = stdout.trimEnd().split("\n").map((line) => line.replace(/^a\.usage\.txt:(\d+):\d+:/, "Line $1"));
  assert.deepEqual(await textsOf(page, "#findings .finding"), expected);
  assert.deepEqual([await linesMarked(page, "error"), await linesMarked(page, "note")], [[3, 7, 10], [6]]);

  await page.getByRole("button", { name: /unused-option/ }).click();
  await page.keyboard.type("Not ");
  await settle(page);
  assert.equal(await usageField(page).inputValue(), FLAWED.replace("--force", "Not --force"));
  assert.deepEqual(await linesMarked(page, "error"), [3, 10]);
});

pageTest("a syntax error is shown at its line, and leaves no earlier answer standing", async (page) => {
  await enter(page, { usage: "Tip a cart.\n\nUsage:\n  cart tip [--left\n" });
  assert.match((await textsOf(page, "#findings .finding")).join("\n"), /^Line 4 .*"\[".*\[error: syntax\]$/);
  assert.deepEqual([await linesMarked(page, "error"), await linesMarked(page, "matched")], [[4], []]);
  assert.match(await textOf(page, "#outcome-status"), /cannot be read/);
  assert.doesNotMatch(await page.locator("main").innerText(), /Ark|speed|type Args/);
});

pageTest("an empty text is no error", async (page) => {
  for (const usage of ["", " \n\n"]) {
    await enter(page, { usage });
    assert.match(await textOf(page, "#outcome-status"), /^Write a usage text/);
    assert.equal(await textOf(page, "#findings-status"), "Nothing to check yet.");
    assert.equal(await page.locator('[data-tone="error"], .error, #offers button').count(), 0);
  }
});

pageTest("huge inputs are answered, and only their start is shown", async (page) => {
  const options = Array.from({ length: 3000 }, (_, index) => `  --o${index}  An option.`).join("\n");
  await paste(page, `Usage: big [options] <word>...\n\n${options}`);
  await enter(page, { line: `${"word ".repeat(20_000)}--o2999` });
  const args = await textsOf(page, "#args li");
  assert.match(args[0], /^word \["word", .*… \(159,000 more characters\)$/);
  assert.deepEqual([args[1], args.at(-1)], ["o2999 true", "and 2,701 more"]);

  const choices = Array.from({ length: 1000 }, (_, index) => `c${index}`).join(" ");
  await paste(page, `Usage: big <c>\n\n  <c>  One [choices: ${choices}].`);
  await enter(page, { line: "c" });
  assert.match(await textOf(page, "#offers"), /and 976 more$/);

  await paste(page, `Usage: big\n\n${"x ".repeat(2 ** 19)}`);
  assert.match(await textOf(page, "#findings"), /over 1 MiB/);
});

pageTest("a text that takes long to check holds up neither the command line nor the next text", async (page) => {
  const usageOf = (lines) => `Usage:\n${Array.from({ length: lines }, (_, at) => `  big <a> c${at}\n`).join("")}`;
  await paste(page, usageOf(400));
  await enter(page, { line: "big a c9" });
  assert.match(await textOf(page, "#type"), /too large to show/);

  await usageField(page).evaluate((field, usage) => {
    field.value = usage;
    field.dispatchEvent(new Event("input"));
  }, `\n${usageOf(20_000)}`);
  await page.getByText("Matches line 12.").waitFor();
  await press(page, "A flawed text");
  assert.equal(await textOf(page, "#findings-status"), "3 errors and 1 note.");
});
