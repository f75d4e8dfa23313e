import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { blocksOf } from "../support/doc_examples.ts";
import { read } from "../support/pages.ts";
import { inFolder, root, run, slowTest, succeed, writeFiles } from "../support/process.ts";
import { compileFolder, COMPILER_OPTIONS } from "../support/typescript.ts";

const GENERATOR = ["node", join(root, "scripts/api_docs.js")];
const page = read("docs/api.md");

/** The compiler wrote this listing from the built package, so it owes nothing to the generator. */
const listing = read("tests/fixtures/api.txt");

/** The text from a heading up to the next heading of the same level. */
function sectionOf(text, heading) {
  const level = heading.split(" ")[0];
  const section = text.split(new RegExp(`^(?=${level} )`, "m")).find((each) => each.startsWith(`${heading}\n`));
  assert.ok(section, heading);
  return section;
}

slowTest("docs/api.md is up to date, and the JSDoc of the API has no gap", () => {
  succeed([...GENERATOR, "--check"]);
});

test("every export is on the page, under its entry point", () => {
  const exports = [...listing.matchAll(/^(docroute\S*): (\w+)$/gm)];
  assert.ok(exports.length > 70);
  for (const [line, entry, name] of exports) {
    const heading = name === "default" ? "The default export" : `\\w+ \`${name}\``;
    assert.match(sectionOf(page, `## \`${entry}\``), new RegExp(`^### ${heading}$`, "m"), line);
  }
  assert.equal(page.split("\n## Types that are not exported")[0].match(/^### /gm).length, exports.length);
});

test("every router setting is on the page, with its type and an explanation", () => {
  const declared = listing.match(/^interface BaseSettings<[^]*?^\}/m)[0].match(/(?<=^ {4}readonly )\w+\??/gm);
  assert.ok(declared.length >= 20);
  const shown = sectionOf(page, "### type `RouterSettings`").match(/(?<=^- `)\w+\??(?=: .+`\n\n {2}\S)/gm);
  assert.deepEqual(shown, declared);
});

test("an interface lists the members that it inherits", () => {
  for (const member of ["usage: Usage", "aliases?: readonly string[]", "passThrough?: boolean"]) {
    assert.ok(sectionOf(page, "### interface `Command`").includes(`\n- \`${member}\`\n`), member);
  }
});

test("every type of docroute that a signature names is on the page", () => {
  const declared = new Set(listing.match(/(?<=^(?:type|interface|class) )\w+/gm));
  for (const section of page.split(/^### /m).slice(1)) {
    const signatures = section.match(/(?<=^```ts ignore\n)[^`]*|(?<=^- `).*(?=`$)/gm)?.join("\n") ?? "";
    const typeParameters = signatures.match(/^\w+ \w+<([^(]*?)>/)?.[1].match(/\w+/g) ?? [];
    for (const name of signatures.replace(/"[^"]*"/g, "").match(/\b[A-Z]\w+/g) ?? []) {
      if (!declared.has(name) || typeParameters.includes(name)) continue;
      assert.match(page, new RegExp(`^### \\w+ \`${name}\`$`, "m"), `${name} in ${signatures}`);
    }
  }
});

// `deno test --doc` gives an example the exports of its own module, so it would not notice a missing import.
slowTest("each example of the page compiles as a file of its own", () => {
  const examples = blocksOf(page).map(({ text }, index) => [`example${index}.ts`, text]);
  assert.ok(examples.length > 70);
  const files = {
    ...Object.fromEntries(examples),
    "tsconfig.json": JSON.stringify({ compilerOptions: COMPILER_OPTIONS }),
  };
  return inFolder(files, (folder) => assert.equal(compileFolder(folder), ""), { insideProject: true });
});

const SAMPLE = `/**
 * A sample.
 * @module
 */

/** Is inherited. */
interface Parent<Item> {
  /** The first item. */
  first: Item;
}

/**
 * Holds settings.
 * @typeParam Name A name.
 * @example
 * \`\`\`ts
 * \`\`\`
 */
export interface RouterSettings<Name extends string> extends Parent<Name[]> {
  /** The second item. */
  second?: NoInfer<Name>;
}
`;
const inSample = (source, body) =>
  inFolder({ "deno.json": '{ "exports": { ".": "./mod.ts" } }', "mod.ts": source, "docs/api.md": "" }, body);

slowTest("the generator notices a page that is stale", () =>
  inSample(SAMPLE, (cwd) => {
    succeed(GENERATOR, { cwd });
    assert.match(readFileSync(join(cwd, "docs/api.md"), "utf8"), /`second\?: Name`[^]*`first: Name\[\]`/);
    succeed([...GENERATOR, "--check"], { cwd });

    writeFiles(cwd, { "mod.ts": SAMPLE.replace("The second", "Another") });
    const { code, stderr } = run([...GENERATOR, "--check"], { cwd });
    assert.deepEqual([code, stderr], [1, "docs/api.md is stale; run npm run docs:api\n"]);
  }));

for (
  const [removed, message] of [
    [" * A sample.\n", "docroute has no JSDoc"],
    [" * Holds settings.\n", "RouterSettings has no JSDoc"],
    ["/** The second item. */", 'RouterSettings has no JSDoc for "second?: Name"'],
    ["/** The first item. */", 'RouterSettings has no JSDoc for "first: Name[]"'],
    [" * @example\n", "RouterSettings has no @example"],
    [" * @typeParam Name A name.\n", "RouterSettings has no @typeParam for Name"],
  ]
) {
  slowTest(`the generator fails if ${message}`, () =>
    inSample(SAMPLE.replace(removed, ""), (cwd) => {
      const { code, stderr } = run(GENERATOR, { cwd });
      assert.deepEqual([code, stderr], [1, `${message}\n`]);
    }));
}
