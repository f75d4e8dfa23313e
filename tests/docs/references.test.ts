import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { PAGES, read } from "../support/pages.ts";
import { root } from "../support/process.ts";

test("every link leads to a file and a heading, and the README lists every page", () => {
  for (const page of PAGES) {
    for (const [link, path, anchor] of read(page).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)) {
      const target = path ? join(dirname(page), path) : page;
      assert.ok(existsSync(join(root, target)), `${page}: ${link}`);
      if (!anchor) continue;
      const anchors = [...read(target).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
        title.toLowerCase().replace(/[^\w -]/g, "").replaceAll(" ", "-")
      );
      assert.ok(anchors.includes(anchor), `${page}: ${link}`);
    }
    assert.ok(page === "README.md" || read("README.md").includes(`(${page})`), page);
  }
});

test("every error code is documented", () => {
  const codes = read("src/match/fault.ts").match(/(?<=\| ")[a-z-]+/g);
  assert.ok(codes.length > 15);
  for (const code of codes) assert.ok(read("docs/errors.md").includes(`\`${code}\``), code);
});
