import assert from "node:assert/strict";
import { inFolder, succeed } from "../support/process.ts";
import { buttonNamed, enter, pageTest, press, textOf } from "./support.ts";
import { GARDEN } from "./texts.ts";

const CLIPBOARD = { permissions: ["clipboard-read", "clipboard-write"] };

async function copiedModule(page, usage) {
  await enter(page, { usage });
  await press(page, "Copy module");
  await page.getByText("The module is copied.").waitFor();
  return await page.evaluate(() => navigator.clipboard.readText());
}

pageTest("a copied command and a copied group run in a router, with their texts unchanged", async (page) => {
  const odd = "`a` ${1 + 1} \\n \\${b} </script>\t\u202e\u00a0語 \\";
  const group = `${odd}\n\nUsage: t bed [--wet] <command>\n`;
  const command = `Usage: t bed dig <depth>\n\n  <depth>  [type: integer]\n\n${"Long. ".repeat(4000)}${odd}`;
  const files = { "bed.ts": await copiedModule(page, group) };
  assert.equal(await textOf(page, "#module-code"), files["bed.ts"]);
  assert.match(await textOf(page, "#module-hint"), /is a group/);
  files["dig.ts"] = await copiedModule(page, command);
  files["cli.ts"] = `import { createRouter } from "docroute";
    import * as bed from "./bed.ts";
    import * as dig from "./dig.ts";
    console.log(JSON.stringify([bed.usage, dig.usage]));
    await createRouter({ name: "t", commands: [bed, dig] }).main();`;
  await inFolder(files, (cwd) => {
    const [texts, ...args] = succeed(["bun", "cli.ts", "bed", "--wet", "dig", "3"], { cwd }).split("\n");
    assert.deepEqual(JSON.parse(texts), [group, command]);
    assert.deepEqual(JSON.parse(args.join("")), { bed: true, dig: true, depth: 3 });
  }, { insideProject: true });
}, CLIPBOARD);

pageTest("a text with <command> that cannot be a group gets a handler, and a faulty one no module", async (page) => {
  for (const usage of ["Usage: t <command>", "Usage: t on <host> <command>"]) {
    await enter(page, { usage });
    assert.match(await textOf(page, "#module-code"), /export const handler/);
  }
  await enter(page, { usage: "Usage: t [" });
  assert.doesNotMatch(await textOf(page, "#module-code"), /export/);
  assert.equal(await buttonNamed(page, "Copy module").isEnabled(), false);
});

pageTest("a browser that will not copy the module gets it selected", async (page) => {
  await enter(page, { usage: GARDEN });
  await page.evaluate(() => void (navigator.clipboard.writeText = () => Promise.reject(new Error("refused"))));
  await press(page, "Copy module");
  assert.match(await textOf(page, "#module-status"), /It is selected/);
  assert.ok((await page.evaluate(() => `${getSelection()}`)).includes(GARDEN));
});
