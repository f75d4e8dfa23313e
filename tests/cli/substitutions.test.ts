import assert from "node:assert/strict";
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { Review } from "../../src/cli/source/review.ts";
import { valueOf } from "../../src/cli/source/traced_text.ts";
import { withDocroute } from "../support/docroute.ts";
import { inFolder } from "../support/process.ts";

/** The last text of `go.ts`, or `undefined` if only running it could tell. */
const workedOut = (code, others = {}) =>
  inFolder({ "go.ts": code, ...others }, (folder) => {
    const review = new Review([]);
    const { pieces } = review.textsIn(review.files.open(join(folder, "go.ts"))).at(-1);
    return pieces && valueOf(pieces);
  });

const using = (expression, head = "") => `${head}\nexport const usage = \`Usage: t \${${expression}}\`;`;
const A = { "a.ts": 'export const x = "go";' };

/** Each gives `Usage: t go`. */
const KNOWN = {
  "a constant": [using("x", 'const x: string = "go";')],
  "one of several constants": [using("x", 'const w = [1, 2], x = "go", y = 3')],
  "no semicolons": ['const x = "go"\nconst y = x\nexport const usage = `Usage: t ${y}`\nexport const handler = 1'],
  "nested templates": [using('`${"g"}${`${x}`}`', "const x = 'o';")],
  "a sum": ['const x = "g";\nexport const usage = "Usage: t " + (x + "o");'],
  "as const and satisfies": [using("x as string", 'const x = "go" as const satisfies Text<"a", B[]> | A.B;')],
  "members": [
    using('o.a["b-c"] + o[k][1]', 'const k = "l", o = { f() {}, a: { "b-c": "g" }, l: ["", "o"] } as const;'),
  ],
  "a spread and a shorthand": [
    using("o.x", 'const x = "go", p = { x }, o = Object.freeze({ x: "no", ...p, y: f() });'),
  ],
  "join and trim": [using('[...l, "o"].join("") + " \\n".trim()', 'const l = ["g"];')],
  "a named import": [using("y", 'import { type T, x as y } from "./a.ts";'), A],
  "a namespace": [using("a.x", 'import * as a from "./a.ts";'), A],
  "a default import": [using("d", 'import d, { e } from "./a.mts";'), { "a.mts": 'export default "go";' }],
  "a .js name for a .ts file": [using("x", 'import { x } from "./a.js";'), A],
  "no extension": [using("x", 'import { x } from "./b";'), { "b/index.ts": 'export * from "../a";', ...A }],
  "re-exports": [using("n.z", 'import { n } from "./b.ts";'), {
    "b.ts": 'export * from "./b.ts";\nexport * as n from "./c.ts";',
    "c.ts": 'import { y } from "./d.ts";\nexport { y as z };',
    "d.ts": 'export { x as y } from "./a.ts";',
    ...A,
  }],
  "JSON": [using("p.name", 'import p from "./p.json" with { type: "json" };'), { "p.json": '{ "name": "go" }' }],
  "a text file": [using("x", 'import x from "./x.txt" with { type: "text" };'), { "x.txt": "go" }],
  "a local constant": [
    'const x = "no";\nfunction f() { const x = "go"; return defineCommand({ usage: `Usage: t ${x}` }); }',
  ],
  "another function's parameter": [
    'const x = "go";\ndefineCommand({ handler: ({ x }) => x, usage: `Usage: t ${x}` });',
  ],
};

for (const [name, [code, others]] of Object.entries(KNOWN)) {
  test(`a substitution is worked out: ${name}`, async () => assert.equal(await workedOut(code, others), "Usage: t go"));
}

test("numbers are written as a template would write them", async () => {
  assert.equal(
    await workedOut(using('a + "," + b + "," + c', "const a = 10_000, b = -1.50, c = true;")),
    "Usage: t 10000,-1.5,true",
  );
});

const inFunction = (head, tail = "") => `const x = "no";\n${head} defineCommand({ usage: \`Usage: t \${x}\` })${tail}`;
const doubling = Array.from({ length: 60 }, (_, index) => `const x${index + 1} = x${index} + x${index};`).join("\n");

const UNKNOWN = {
  "a variable": [using("x", 'let x = "no";')],
  "a call": [using("x.toUpperCase()", 'const x = "no";')],
  "a condition": [using('x ? "a" : "b"', 'const x = "no";')],
  "a tagged template": [using("x", "const x = dedent`no`;")],
  "arithmetic": [using("x", "const x = 1 + 2;")],
  "an exponent": [using("x", "const x = 1e3;")],
  "a list that grows": [using('l.join(" ")', 'const l = ["a"];\nl.push("b");')],
  "an object that changes": [using("o.x", 'const o = { x: "no" };\no.x += "go";')],
  "an unknown spread": [using("o.x", 'const o = { x: "no", ...more() };')],
  "a parameter": [inFunction("function f(a, x: string): C { return", "; }")],
  "an arrow's parameter": [inFunction("const f = ({ x }) =>")],
  "a bare parameter": [inFunction("names.map(x =>", ")")],
  "a loop's variable": [inFunction("for (const x of names) {", "}")],
  "a destructured name": [inFunction("{ const { x } = f();", "}")],
  "a package": [using("x", 'import { x } from "a.ts";'), A],
  "a missing file": [using("x", 'import { x } from "./b.ts";')],
  "a circle": [using("x", 'import { x } from "./a.ts";\nexport const y = x;'), {
    "a.ts": 'export { y as x } from "./go.ts";',
  }],
  "a text that doubles 60 times": [using("x60", `const x0 = "a";\n${doubling}`)],
};

for (const [name, [code, others]] of Object.entries(UNKNOWN)) {
  test(`a substitution is not guessed: ${name}`, async () => assert.equal(await workedOut(code, others), undefined));
}

const BLOCK = "throw 1;\nexport const shared = `\n  --jobs=<n>  How many [defualt: 1]\n`;";
const sharing = (name, line = "[options]", head = "") =>
  `${head}import { shared } from "../shared.ts";\nexport const usage = \`Usage: t ${name} ${line}\n\nOptions:\${shared}\`;`;

test("a finding in a shared block is told once, in the block's file, and no code runs", () =>
  withDocroute({ "shared.ts": BLOCK, "c/a.ts": sharing("a"), "c/b.ts": sharing("b") }, async ({ docroute }) => {
    for (const paths of [["./"], ["./c"], ["./c/a.ts", "./shared.ts"]]) {
      const { code, stdout } = await docroute("check", ...paths);
      assert.match(stdout, /^shared.ts:3:24: [^\n]*\[error: bad-tag\]\n$/);
      assert.equal(code, 1);
    }
  }));

test("a finding that only one user of a block has names that user", () =>
  withDocroute({ "shared.ts": BLOCK, "c/a.ts": sharing("a"), "c/b.ts": sharing("b", "") }, async ({ docroute }) => {
    const { stdout } = await docroute("check", "--ignore=bad-tag", "./");
    assert.match(stdout, /^shared.ts:3:3: [^\n]* \(as used in c\/b.ts\) \[error: unused-option\]\n$/);
  }));

test("a comment in the block's file or in the command's silences a finding in the block", async () => {
  const comment = "// docroute-ignore bad-tag\n";
  for (const [first, second] of [[comment, ""], ["", comment]]) {
    await withDocroute(
      { "shared.ts": first + BLOCK, "c/a.ts": sharing("a", "[options]", second) },
      async ({ docroute }) => {
        assert.deepEqual(await docroute("check", "./"), { code: 0, stdout: "", stderr: "" });
      },
    );
  }
});

test("a linked module imports from beside the file that the link leads to", () =>
  withDocroute({ "real/shared.ts": BLOCK, "real/c/a.ts": sharing("a") }, async ({ docroute, folder }) => {
    symlinkSync(join(folder, "real/c/a.ts"), join(folder, "a.ts"));
    assert.match((await docroute("check", "./a.ts")).stdout, /^real\/shared.ts:3:/);
  }));

test("a module is imported if its text cannot be worked out", () =>
  withDocroute({ "go.ts": using('"[".repeat(1)') }, async ({ docroute }) => {
    assert.match((await docroute("check", "./")).stdout, /^go.ts:2:22: "\[" is never closed/);
  }));
