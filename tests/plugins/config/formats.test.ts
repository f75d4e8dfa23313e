import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { test } from "node:test";
import fc from "fast-check";
import { configured, FILES } from "../../support/config.ts";
import { echo } from "../../support/router.ts";

const t = configured();

/** A file with one key of `deploy`, whose value is `text` as it stands. */
const WITH_KEY = {
  "t.json": (key, text) => `{\n"deploy": {"${key}":${text}}\n}\n`,
  "t.jsonc": (key, text) => `// 1.0\n{ "deploy": { "${key}": ${text}, }, } /* 8080.0 */`,
  "t.toml": (key, text) => `# 1.0\nat = 07:30:00\n[deploy]\n${key} = ${text} # 8080.0\n`,
  "t.yaml": (key, text) => `# 1.0\ndeploy:\n  ${key}: ${text} # 8080.0\n`,
};
const withKey = (file, key, text) => t("deploy", { [file]: WITH_KEY[file](key, text) });

const SAVED_AS = {
  "a byte-order mark": (text) => `\ufeff${text}`,
  "CRLF": (text) => text.replaceAll("\n", "\r\n"),
  "CR": (text) => text.replaceAll("\n", "\r"),
  "UTF-16": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  "UTF-16 with no mark": (text) => Buffer.from(text, "utf16le"),
  "big-endian UTF-16": (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
};

for (const file of FILES) {
  test(`${file} reads alike however it was saved`, async () => {
    const text = WITH_KEY[file]("to", '"né"');
    for (const [way, save] of Object.entries(SAVED_AS)) {
      assert.equal((await t("deploy", { [file]: save(text) })).said.args.to, "né", way);
    }
    assert.match(
      (await t("deploy", { [file]: Buffer.from(text, "latin1") })).error,
      /^t\.\w+:\d+:\d+: is not valid UTF-8/,
    );
    for (const empty of ["", "\ufeff", " \r\n"]) {
      assert.deepEqual(await t("deploy", { [file]: empty }), await t("deploy"));
    }
  });

  test(`a number in ${file} is taken for text only if it stays as written`, async () => {
    assert.equal((await withKey(file, "max-age", '"8080"')).said.args.maxAge, 8080);
    assert.equal((await withKey(file, "max-age", "1e3")).said.args.maxAge, 1000);
    for (const text of ["8080", "1", "0.5", "-3"]) assert.equal((await withKey(file, "to", text)).said.args.to, text);
    const error = (key) =>
      `--${key} (from ${file}, key deploy.${key}) would change if read as a number; put it in quotes`;
    for (const text of ["1.10", "1.0", "1e3", "-0"]) assert.equal((await withKey(file, "to", text)).error, error("to"));
    assert.equal((await withKey(file, "tag", '["a",1.1,1.10]')).error, error("tag"));
    assert.match((await withKey(file, "to", "9007199254740993")).error, /put it in quotes$/);
    assert.match((await withKey(file, "max-age", "9007199254740993")).error, /"9007199254740993"|too many digits/);
  });

  test(`__proto__ in ${file} is a key like any other`, async () => {
    const value = file === "t.toml" ? '{ to = "x" }' : '{ "to": "x" }';
    const { said, stderr } = await withKey(file, "__proto__", value);
    assert.deepEqual([said.args.to, {}.to], [undefined, undefined]);
    assert.equal(stderr, `t: ${file}: unknown key "deploy.__proto__"\n`);
    const odd = configured([echo("deploy", "deploy [--__proto__=<p>] [--constructor=<c>]")]);
    const { args } = (await odd("deploy", { [file]: WITH_KEY[file]("__proto__", '"x"') })).said;
    assert.deepEqual(args, { deploy: true, proto: "x" });
  });

  test(`${file} is refused past the limits of size and nesting`, async () => {
    const nested = (levels) => withKey(file, "other", "[".repeat(levels - 2) + "]".repeat(levels - 2));
    assert.equal((await nested(32)).code, 0);
    for (const levels of [33, 100_000]) {
      assert.match((await nested(levels)).error, /is nested more than 32 levels deep$/);
    }
    assert.equal((await t("deploy", { [file]: "\r".repeat(2 ** 20) })).code, 0);
    assert.equal((await t("deploy", { [file]: " ".repeat(2 ** 20 + 1) })).error, `${file}: is larger than 1 MiB`);
  });
}

test("words that a format reads its own way", async () => {
  for (const text of ["no", "2024-01-02", "1_000"]) {
    assert.equal((await withKey("t.yaml", "to", text)).said.args.to, text);
  }
  assert.equal((await withKey("t.yaml", "cache", "no")).said.args.cache, false);
  const refused = { "t.yaml": ["010", "0x1f", "+1", ".inf", "True"], "t.toml": ["1_000", "0o7", "nan", "2024-01-02"] };
  for (const [file, texts] of Object.entries(refused)) {
    for (const text of texts) assert.match((await withKey(file, "to", text)).error, /; put it in quotes$/, text);
  }
});

test("YAML may hold comments alone, an empty section, aliases and merges", async () => {
  for (const text of ["# none\n", "---\n", "deploy:\n  # to: x\n"]) {
    assert.deepEqual(await t("deploy", { "t.yaml": text }), await t("deploy"));
  }
  const { args } = (await t("deploy", { "t.yaml": "base: &b { to: a, v: 1 }\ndeploy:\n  <<: *b\n  v: 2" })).said;
  assert.deepEqual([args.to, args.v], ["a", 2]);
});

test("a broken file is one line with its place, and none of its values", async () => {
  const laughs = Array.from({ length: 12 }, (_, n) => `a${n}: &a${n} [${Array(9).fill(n ? `*a${n - 1}` : "x")}]`);
  const cases = [
    ["t.json", '{\n"to": "a"\n"v": 1}', ':3:1: expected "," or "}"'],
    ["t.json", '{"to": "a",}', ":1:11: JSON has no comma after the last item; JSONC does"],
    ["t.json", "// a\n{}", ":1:1: JSON has no comments; JSONC does"],
    ["t.json", '{"to": "a", "to": "b"}', ':1:13: the key "to" is there twice'],
    ["t.json", "{“to”: 1}", ':1:2: expected a key in double quotes, not "“" (U+201C)'],
    [
      "t.json",
      '{"to": "C:\\dir"}',
      ":1:8: this string has a bad escape or a control character; write a backslash as \\\\",
    ],
    ["t.json", "{} {}", ":1:4: expected the end of the file"],
    ["t.json", "[]", ": must hold keys with values, not a list or a lone value"],
    ["t.jsonc", '{"to": "a', ":1:8: this string is never closed"],
    ["t.jsonc", "{} /* a", ":1:4: this comment is never closed"],
    ["t.jsonc", "{", ":1:2: expected a key in double quotes, but the file ends"],
    ["t.toml", "\nto = no", ":2:6: invalid value; text must be in quotes"],
    ["t.yaml", "to: a\nto: b", ":2:1: duplicated mapping key"],
    ["t.yaml", "to: *swordfish", ":1:6: unknown alias or tag; text that starts with * or ! must be in quotes"],
    ["t.yaml", "to: !swordfish", ":1:5: unknown alias or tag; text that starts with * or ! must be in quotes"],
    ["t.yaml", "a: &a [*a]", ": is nested more than 32 levels deep"],
    ["t.yaml", laughs.join("\n"), ": has more than a million values, with its aliases spelled out"],
  ];
  for (const [file, text, problem] of cases) {
    assert.deepEqual(await t("deploy", { [file]: text }), { code: 2, stdout: "", stderr: `t: ${file}${problem}\n` });
  }
  assert.match((await t("deploy --config=t.js", { "t.js": "export default {}" })).error, /is read as JSONC unless/);
});

test("JSON is accepted just when JSON.parse accepts it, and its text is read alike", async () => {
  const pieces = ["[", "]", ",", " ", "0", "1", "-", ".", "e", '"', "\\", "u", "true", "null", "{}", ":", "\t"];
  await fc.assert(
    fc.asyncProperty(
      fc.oneof(fc.json(), fc.array(fc.constantFrom(...pieces)).map((all) => all.join(""))),
      async (value) => {
        const text = `{"deploy": {"to": ${value}}}`;
        const result = await t("deploy", { "t.json": text });
        let expected;
        try {
          expected = JSON.parse(text).deploy.to;
        } catch {
          return assert.match(result.error, /^t\.json:1:/);
        }
        assert.doesNotMatch(result.error, /^t\.json/);
        if (typeof expected === "string") assert.equal(result.said.args.to, expected);
      },
    ),
    { numRuns: 500 },
  );
});

test("a no-break space is named as the cause", async () => {
  for (const files of [{ "t.toml": 'to =\u00a0"a"' }, { "t.yaml": "to:\u00a0a\ndeploy:\n  v: 1" }]) {
    assert.match((await t("deploy", files)).error, /; line 1 has a no-break space$/);
  }
  assert.match((await t("deploy", { "t.yaml": "deploy:\n\u00a0\u00a0to: a" })).error, /as it has a no-break space$/);
});
