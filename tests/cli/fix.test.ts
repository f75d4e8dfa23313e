import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import fc from "fast-check";
import { fileEditOf } from "../../src/cli/source/file_edits.ts";
import { positionAt } from "../../src/cli/source/positions.ts";
import { Review } from "../../src/cli/source/review.ts";
import { rewriteFile } from "../../src/cli/source/text_file.ts";
import { withDocroute } from "../support/docroute.ts";

const [BAD, GOOD] = ["[default:1]", "[default: 1]"];
const textWith = (tag) => `Usage: t go [options]\n\nOptions:\n\t--jobs=<n>  Größe 😀 ${tag}\n`;
const moduleWith = (tag) => `// é\nexport const usage = \`${textWith(tag)}\`;\n`;
const utf16 = (text) => Buffer.from(text, "utf16le");

test("--fix says what it changed, repeats until nothing is left, and reports the rest", () =>
  withDocroute({ "go.ts": moduleWith(`${BAD} [env:JOBS]\n  --x  X [choices: a b]`) }, async ({ docroute, read }) => {
    const { code, stdout } = await docroute("check", "--fix", "./");
    assert.match(stdout, /^(go.ts:5:\d+: .*\[fixed: bad-tag\]\n){2}go.ts:6:\d+: .*\[error: flag-tag\]\n$/);
    assert.equal(code, 1);
    assert.equal(read("go.ts"), moduleWith(`${GOOD} [env: JOBS]\n  --x  X [choices: a b]`));
  }));

const SAVED = {
  "UTF-8 with a mark": (text) => Buffer.from(`\ufeff${text}`),
  "CRLF": (text) => Buffer.from(text.replaceAll("\n", "\r\n")),
  "CR": (text) => Buffer.from(text.replaceAll("\n", "\r")),
  "mixed line ends and Ctrl-Z": (text) => Buffer.from(`${text.replace("\n", "\r\r\n").replace(":\n", ":\r\n")}\x1a`),
  "UTF-16LE with a mark": (text) => utf16(`\ufeff${text.replaceAll("\n", "\r\n")}`),
  "UTF-16BE": (text) => utf16(text).swap16(),
};

for (const [name, save] of Object.entries(SAVED)) {
  test(`--fix keeps every other byte: ${name}`, () =>
    withDocroute(
      { "go.ts": save(moduleWith(BAD)), "a.usage.txt": save(textWith(BAD)) },
      async ({ docroute, folder }) => {
        assert.equal((await docroute("check", "--fix", "./")).code, 0);
        assert.deepEqual(readFileSync(join(folder, "go.ts")), save(moduleWith(GOOD)));
        assert.deepEqual(readFileSync(join(folder, "a.usage.txt")), save(textWith(GOOD)));
      },
    ));
}

test("--fix keeps escapes, the file's mode and a link to it", () => {
  const code = (gap) =>
    String.raw`export const usage = 'Usage: t [options]\n\n\t-n <n>  It\'s \u{1F600}\
 [def\x61ult:${gap}\u0031]';`;
  return withDocroute({ "real/go.ts": code("") }, async ({ docroute, folder, read }) => {
    chmodSync(join(folder, "real/go.ts"), 0o771);
    symlinkSync("real/go.ts", join(folder, "link.ts"));
    assert.match((await docroute("check", "--fix", "./")).stdout, /^link.ts:2:\d+: .*\[fixed: bad-tag\]\n$/);
    assert.equal(read("real/go.ts"), code(" "));
    assert.equal(statSync(join(folder, "real/go.ts")).mode & 0o777, 0o771);
    assert.ok(lstatSync(join(folder, "link.ts")).isSymbolicLink());
    assert.deepEqual(readdirSync(join(folder, "real")), ["go.ts"]);
  });
});

const sharing = (name, head = "") =>
  `${head}import { shared } from "./shared.ts";\nexport const usage = \`Usage: t ${name} [options]\n\n\${shared}\`;`;
const block = (tag) => `export const shared = "  --jobs=<n>  Jobs ${tag}";`;
const COMMENT = "// docroute-ignore bad-tag\n";

test("--fix mends a shared block once, in its own file", () =>
  withDocroute({ "shared.ts": block(BAD), "a.ts": sharing("a"), "b.ts": sharing("b") }, async ({ docroute, read }) => {
    const { code, stdout } = await docroute("check", "--fix", "./a.ts", "./b.ts");
    assert.match(stdout, /^shared.ts:1:\d+: .*\[fixed: bad-tag\]\n$/);
    assert.deepEqual([code, read("shared.ts"), read("a.ts")], [0, block(GOOD), sharing("a")]);
  }));

const LEFT_ALONE = {
  "a finding that a comment silences": [{ "a.ts": COMMENT + moduleWith(BAD) }, 0],
  "a finding that --ignore silences": [{ "a.ts": moduleWith(BAD) }, 0, "--ignore=bad-tag"],
  "a module with a faulty comment": [{ "a.ts": `// docroute-ignore bad-tg\n${moduleWith(BAD)}` }, 1],
  "a block that another user silences": [{
    "shared.ts": block(BAD),
    "a.ts": sharing("a"),
    "b.ts": sharing("b", COMMENT),
  }, 1],
  "a constant that other code may use": [{ "a.ts": `const unit = "int";\n${moduleWith("[type: ${unit}]")}` }, 1],
  "a text that only running tells": [{ "a.ts": moduleWith(`${BAD}\${"".repeat(1)}`) }, 1],
};

for (const [name, [files, code, ...words]] of Object.entries(LEFT_ALONE)) {
  test(`--fix leaves alone ${name}`, () =>
    withDocroute(files, async ({ docroute, read }) => {
      const result = await docroute("check", "--fix", ...words, "./a.ts");
      assert.doesNotMatch(result.stdout, /fixed/);
      assert.equal(result.code, code);
      for (const [file, content] of Object.entries(files)) assert.equal(read(file), content);
    }));
}

test("a file that is read-only, or has changed since it was read, is not written", () =>
  withDocroute({ "a.ts": moduleWith(BAD), "b.ts": moduleWith(BAD) }, async ({ docroute, folder, read }) => {
    assert.throws(() => rewriteFile(join(folder, "b.ts"), "old", "new"), /has changed/);
    chmodSync(join(folder, "a.ts"), 0o444);
    const { code, stdout } = await docroute("check", "--fix", "./");
    assert.match(stdout, /^a.ts: is read-only.*\nb.ts:.*fixed.*\na.ts:.*error.*\n$/);
    assert.deepEqual([code, read("a.ts"), read("b.ts")], [1, moduleWith(BAD), moduleWith(GOOD)]);
  }));

/** The literal after an edit of its value, or `undefined` if the edit is refused. */
function editedLiteral(literal, from, to, text) {
  const head = "export const usage = ";
  const review = new Review([], [], new Map([["unsaved.ts", head + literal]]));
  const [{ pieces }] = review.textsIn(review.files.open("unsaved.ts"));
  const value = pieces.map(({ value }) => value).join("");
  const edit = fileEditOf(pieces, { from: positionAt(value, from), to: positionAt(value, to), text });
  return edit && literal.slice(0, edit.start - head.length) + edit.text + literal.slice(edit.end - head.length);
}

test("an edit may not cross a substitution", () => {
  assert.equal(editedLiteral('`ab${"cd"}ef`', 1, 3, "X"), undefined);
  assert.equal(editedLiteral('`ab${""}ef`', 1, 3, "X"), undefined);
  assert.equal(editedLiteral("`ab${12}ef`", 2, 3, "X"), undefined);
  assert.equal(editedLiteral("`ab${12}ef`", 0, 6, "ab12 ef"), "`ab${12} ef`");
});

test("any edit of any kind of literal gives the value that was meant", () => {
  const text = fc.array(fc.constantFrom(..."$${{}`'\"\\\n\r\tan é"), { maxLength: 8 }).map((each) => each.join(""));
  fc.assert(
    fc.property(fc.constantFrom(..."'\"`"), text, text, text, text, (quote, before, old, after, fresh) => {
      const value = `x${before}${old}${after}`;
      const body = value.replace(/[\\'"`]|\$(?=\{)/g, "\\$&").replaceAll("\r", "\\r").replaceAll(
        "\n",
        quote === "`" ? "\n" : "\\n",
      );
      const literal = editedLiteral(quote + body + quote, 1 + before.length, 1 + before.length + old.length, fresh);
      assert.equal(new Function(`return ${literal}`)(), `x${before}${fresh}${after}`);
    }),
    { numRuns: 3000 },
  );
});
