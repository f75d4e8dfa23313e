import assert from "node:assert/strict";
import { createRouter } from "docroute";
import { invoke } from "docroute/testing";
import { withDocroute } from "../support/docroute.ts";
import { buttonNamed, enter, lineField, linesMarked, pageTest, press, settle, textOf, textsOf } from "./support.ts";
import { GARDEN } from "./texts.ts";

const garden = createRouter({ name: "garden", version: "1.0.0", commands: [{ usage: GARDEN, handler() {} }] });
const argsOf = (page) => textsOf(page, "#args li");

pageTest("a match shows the handler's values, the dictionary and its line", async (page) => {
  await enter(page, { usage: GARDEN, line: `garden dig roses 'sweet peas' a\\ b "" --key=hunter2` });
  assert.deepEqual(await argsOf(page), [
    "dig true",
    'bed ["roses", "sweet peas", "a b", ""]',
    "depth 20",
    "soil undefined",
    'key "***"',
    "spade false",
    "rest false",
    "day false",
    "week false",
  ]);
  assert.equal(await textOf(page, "#outcome-status"), "Matches line 4.");
  assert.deepEqual(await linesMarked(page, "matched"), [4, 5]);
  assert.equal(await page.locator("#terminal").isVisible(), false);

  await enter(page, { line: "garden rest --week" });
  assert.deepEqual(await linesMarked(page, "matched"), [6]);
  const { stdout } = await withDocroute(
    { "a.usage.txt": GARDEN },
    ({ docroute }) => docroute("try", "./a.usage.txt", "--", "rest", "--week"),
  );
  const { usageLine, dictionary } = JSON.parse(stdout);
  assert.equal(await textOf(page, "#usage-line"), usageLine);
  assert.deepEqual(
    await textsOf(page, "#dictionary li"),
    Object.entries(dictionary).map(([name, value]) => `${name} ${JSON.stringify(value)}`),
  );
});

pageTest("errors, warnings, help and the version are what a router prints", async (page) => {
  await enter(page, { usage: GARDEN });
  const statuses = {
    "Refused, with exit code 2.": ["", "dgi a", "dig", "dig a --dpeth=3", "dig a --depth=x", "rest --day --week"],
    "Answered without calling the handler.": ["--help", "-h", "dig --help", "help dig", "--version"],
    "Matches line 4.": ["dig a --spade"],
  };
  for (const [status, lines] of Object.entries(statuses)) {
    for (const line of lines) {
      await enter(page, { line });
      const { stdout, stderr } = await invoke(garden, line.split(" ").filter(Boolean));
      assert.ok(await page.locator("#printed").isVisible(), line);
      assert.equal(await textOf(page, "#printed"), stdout + stderr);
      assert.equal(await textOf(page, "#echo"), `$ garden ${line}`.trim());
      assert.equal(await textOf(page, "#outcome-status"), status);
      assert.equal(await page.locator("#args").isVisible(), status.startsWith("Matches"));
    }
  }
});

pageTest("the program's name may be left out, or have a prompt and variables before it", async (page) => {
  await enter(page, { usage: GARDEN });
  for (const line of ["dig garden", "garden dig garden", "  $ garden dig garden", "dig garden\\"]) {
    await enter(page, { line });
    assert.equal((await argsOf(page))[1], 'bed ["garden"]', line);
  }
  await enter(page, { line: "SOIL='wet peat' garden dig a" });
  assert.equal((await argsOf(page))[3], 'soil "wet peat"');
  await enter(page, { usage: "Usage: set <pair>...", line: "A=1 B=2" });
  assert.deepEqual(await argsOf(page), ['pair ["A=1", "B=2"]']);
});

pageTest("an open quote is told, and nothing is matched until it is closed", async (page) => {
  await enter(page, { usage: GARDEN, line: 'garden dig "sweet p' });
  assert.match(await textOf(page, "#outcome-status"), /^The quote " is still open/);
  assert.equal(await page.locator("#args").isVisible(), false);
  assert.deepEqual(await linesMarked(page, "matched"), []);
  await page.keyboard.type('eas"');
  await settle(page);
  assert.equal((await argsOf(page))[1], 'bed ["sweet peas"]');
});

pageTest("Tab's offers follow the cursor, and one that is picked is quoted as it must be", async (page) => {
  await enter(page, { usage: GARDEN });
  const picks = [
    ["", "dig", "dig "],
    ["garden", "rest", "garden rest "],
    ["garden rest --w", "--week", "garden rest --week "],
    ["dig a --soil w", "wet peat", "dig a --soil wet\\ peat "],
    ["dig a --soil 'w", "wet peat", "dig a --soil 'wet peat' "],
    ["dig a --soil=c", "--soil=clay", "dig a --soil=clay "],
  ];
  for (const [line, offer, completed] of picks) {
    await enter(page, { line });
    await press(page, offer);
    assert.equal(await lineField(page).inputValue(), completed);
  }

  await enter(page, { line: "garden rxx --day" });
  for (const _ of "xx --day") await page.keyboard.press("ArrowLeft");
  await buttonNamed(page, "rest").waitFor();
  await settle(page);
  assert.deepEqual(await textsOf(page, "#offers button"), ["rest"]);
  await press(page, "rest");
  assert.equal(await lineField(page).inputValue(), "garden rest --day");

  await enter(page, { usage: "Usage: show <file>", line: "show " });
  assert.match(await textOf(page, "#offers"), /the names of files/);
});

pageTest("converted values are shown as the handler gets them, and no path has to exist", async (page) => {
  await press(page, "Values");
  assert.deepEqual(await argsOf(page), [
    'letter "hi.txt"',
    'via ["air", "sea"]',
    'label { "for": "Mo" }',
    "within 172800000",
    "to [4, -2]",
  ]);
  await enter(page, { line: "post hi.txt --label __proto__=a" });
  assert.equal((await argsOf(page))[2], 'label { "__proto__": "a" }');
  await enter(page, { line: "post hi.txt" });
  assert.deepEqual(await textsOf(page, "#args .value.quiet"), ["[]", "{}", "undefined"]);
});
