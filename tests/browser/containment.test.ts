// Every test of this tier also fails on a request, a dialog or an error: see `pageTest`.
import assert from "node:assert/strict";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { enter, hashFor, pageTest, pageUrl, paste, press, textOf, travel } from "./support.ts";

const MARKUP = "</textarea></script><img/src=x/onerror=alert(1)><b>&amp;";

pageTest("the page is one file, asks a server for nothing else, and may not", async (page, surprises) => {
  assert.deepEqual(readdirSync(new URL(".", pageUrl())), ["index.html"]);
  const asked = [];
  const server = createServer((request, response) => {
    asked.push(request.url);
    response.setHeader("content-type", "text/html").end(readFileSync(new URL(pageUrl())));
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  try {
    const url = `http://127.0.0.1:${server.address().port}/`;
    await page.goto(url);
    await press(page, "Python's help");
    await press(page, "Import");
    assert.equal(await textOf(page, "#outcome-status"), "Matches line 4.");
    assert.deepEqual(surprises.splice(0), [url]);

    const refused = await page.evaluate(() =>
      new Promise((resolve) => {
        const directives = [];
        addEventListener("securitypolicyviolation", ({ effectiveDirective }) => {
          if (directives.push(effectiveDirective) === 5) resolve(directives.sort());
        });
        fetch("/data").catch(() => {});
        const add = (tag, fields) => document.body.append(Object.assign(document.createElement(tag), fields));
        add("img", { src: "/image" });
        add("script", { src: "/script" });
        add("link", { rel: "stylesheet", href: "/style" });
        add("iframe", { src: "/frame" });
      })
    );
    assert.deepEqual(refused, ["connect-src", "frame-src", "img-src", "script-src-elem", "style-src-elem"]);
    await page.close();
    assert.deepEqual(asked, ["/"]);
    // Chromium logs each refusal.
    assert.ok(surprises.splice(0).length);
  } finally {
    server.close();
  }
});

pageTest("markup stays text, wherever it comes from and wherever it is shown", async (page) => {
  async function assertShown(selector, text) {
    assert.ok((await textOf(page, selector)).includes(text), `${selector}: ${await textOf(page, selector)}`);
    assert.equal(await page.locator("body :is(img, b, i, s)").count(), 0);
  }
  const usage = `${MARKUP}\n\nUsage: <s> <i> [--tag=<b>]\n\n  --tag=<b>  ${MARKUP} [choices: ${MARKUP} x].\n`;
  await travel(page, () => page.evaluate((hash) => location.hash = hash, hashFor({ usage, line: `'${MARKUP}'` })));
  for (const selector of ["#rows", "#args", "#dictionary", "#type", "#module-code"]) {
    await assertShown(selector, MARKUP);
  }
  await assertShown("#usage-line", "<s> <i> [--tag=<b>]");
  await assertShown("#dictionary", "<i>");

  await enter(page, { line: "a --tag " });
  await assertShown("#offers", MARKUP);
  for (const line of [`a ${MARKUP}`, `--help ${MARKUP}`]) {
    await enter(page, { line });
    await assertShown("#printed", MARKUP);
    await assertShown("#echo", MARKUP);
  }
  await enter(page, { usage: "Usage:\n  t <img> <b>\n  t <i> <s>" });
  await assertShown("#findings", "t <img> <b>");

  await paste(page, "Usage: t [OPTION]... <img> <b>\n  or:  t <i> <s>\n\n  -n int  A count (default 3)");
  await press(page, "Import");
  await assertShown("#details", "<i> <s>");
});

pageTest("characters that hide or reorder text are spelled out, and any name is a key", async (page) => {
  await enter(page, { usage: "Usage: t <constructor> __proto__", line: "a\u202eb __proto__" });
  assert.equal(await textOf(page, "#dictionary"), '<constructor> "a\\u202eb"__proto__ true');
});
