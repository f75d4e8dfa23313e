// tests/package/api.test.ts holds fixtures/api.txt to the package. That file can be rewritten, but a release's cannot.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { root } from "../support/process.ts";
import { RELEASES } from "../support/releases.ts";

/**
 * The exports of each entry, and the options of each of our commands. The text of a declaration may change with no harm,
 * as when an inner type is renamed, so the types are left to the compiler and the release's programs.
 */
function namesIn(folder) {
  const listing = readFileSync(join(root, folder, "api.txt"), "utf8");
  const commands = [...listing.matchAll(/^ {2}(docroute \w+).*((?:\n {2}--.*)*)/gm)];
  return [
    ...listing.match(/^docroute\S*: \w+$/gm),
    ...commands.flatMap(([, command, options]) => [
      command,
      ...(options.match(/--[\w-]+/g) ?? []).map((option) => `${command} ${option}`),
    ]),
  ];
}

for (const { name, folder } of RELEASES) {
  test(`every export, command and option of ${name} is still there`, () => {
    const [released, current] = [namesIn(folder), namesIn("tests/fixtures")];
    assert.ok(released.includes("docroute: createRouter") && released.includes("docroute gen --check"));
    assert.deepEqual(released.filter((each) => !current.includes(each)), []);
  });
}
