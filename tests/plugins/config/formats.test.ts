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
    const ofOthers = file === "t.toml" ? 't: t.toml: unknown key "at"\n' : "";
    assert.equal(stderr, `${ofOthers}t: ${file}: unknown key "deploy.__proto__"\n`);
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
    ["t.json", '{"to" "a"}', ':1:7: expected ":"'],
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
    assert.deepEqual(await t("deploy", { [file]: text }), {
      code: 2,
      stdout: "",
      stderr: `t: ${file}${problem}\nTo go on without the file, start t with --no-config.\n`,
    });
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

test("a word that only looks like a number changes nothing for the numbers around it", async () => {
  const texts = {
    "t.yaml": [
      ...["|+2", ">+2", "|-2", "|2+"].map((header) => (n) => `deploy:\n  tag: ${header}\n    a\n  to: ${n}`),
      (n) => `%YAML 1.10\n---\ndeploy: { to: ${n} }`,
      (n) => `deploy:\n  tag: &02 "2.0"\n  to: ${n} # +2`,
    ],
    "t.toml": [(n) => `2.0 = 1\n[deploy]\nto = ${n}`, (n) => `["2.0"]\n[02]\n[deploy]\ntag = '+2'\nto = ${n}`],
  };
  for (const [file, makers] of Object.entries(texts)) {
    for (const make of makers) {
      for (const n of ["8080", "2"]) assert.equal((await t("deploy", { [file]: make(n) })).said.args.to, n, make(n));
      assert.match((await t("deploy", { [file]: make("2.0") })).error, /put it in quotes$/, make("2.0"));
    }
  }
});

test("a number keeps its text below a key that looks like a number", async () => {
  const cases = [
    ["t.yaml", "1.10", '"1.10":\n  to: ', ["8080", "1.1"]],
    ["t.yaml", "1.1", "1.10 :\n  to: ", ["8080", "1.1"]],
    ["t.toml", "1.10", '["1.10"]\nto = ', ["8080", "1.1"]],
    ["t.toml", "010", "[010]\nto = ", ["8080", "10"]],
    ["t.toml", "1 10", "[1.10]\nto = ", ["8080"]],
  ];
  for (const [file, command, start, numbers] of cases) {
    const versioned = configured([echo(command, `${command} [--to=<host>]`)]);
    for (const n of numbers) assert.equal((await versioned(command, { [file]: start + n })).said.args.to, n, start);
    assert.match((await versioned(command, { [file]: `${start}1.10` })).error, /put it in quotes$/, start);
  }
});

/** Asserts each `[file, text, what follows the file's name]`. The whole message is given, so no value can be in it. */
async function assertProblems(cases) {
  for (const [file, text, problem] of cases) {
    assert.equal(
      (await t("deploy", { [file]: text })).stderr,
      `t: ${file}${problem}\nTo go on without the file, start t with --no-config.\n`,
      text,
    );
  }
}

test("text that needs quotes is told so", () => {
  const reserved = "text that starts with @, `, %, | or > must be in quotes";
  return assertProblems([
    ...["@scope/pkg", "`pwd`", "%TEMP%"].map((text) => ["t.yaml", `to: ${text}`, `:1:5: ${reserved}`]),
    ["t.yaml", "tag:\n  - @scope/pkg", `:2:5: ${reserved}`],
    ["t.yaml", "tag: [a, @scope/pkg]", `:1:10: ${reserved}`],
    ["t.yaml", "to: >=1.2", `:1:6: ${reserved}`],
    ["t.yaml", "to: note: this", ':1:9: text with ": " in it must be in quotes'],
    ["t.yaml", "to: a\n  v: 1", ":2:4: bad indentation of a mapping entry"],
    ["t.toml", "to = @scope/pkg", ":1:6: invalid value; text must be in quotes"],
    ["t.json", '{"to": @scope/pkg}', ":1:8: expected a value, with text in double quotes"],
    ["t.jsonc", '{"to": @scope/pkg}', ":1:8: expected a value, with text in double quotes"],
  ]);
});

test("True is a boolean in YAML, and elsewhere is told to be in lower case", async () => {
  const advice = "write true and false in lower case, and text in quotes";
  for (const word of ["True", "FALSE"]) {
    assert.equal((await withKey("t.yaml", "cache", word)).said.args.cache, word === "True");
    await assertProblems([
      ["t.json", `{"cache": ${word}}`, `:1:11: ${advice}`],
      ["t.jsonc", `{"cache": [${word}]}`, `:1:12: ${advice}`],
      ["t.toml", `cache = ${word} # a`, `:1:9: ${advice}`],
    ]);
  }
  await assertProblems([["t.toml", "to = True story", ":1:6: invalid value; text must be in quotes"]]);
});

test("a Windows path is told how to keep its backslashes", async () => {
  const escape = "a backslash in double quotes starts an escape; write it as \\\\, or use single quotes";
  await assertProblems([
    ["t.toml", 'to = "C:\\Users"', `:1:11: ${escape}`],
    ["t.toml", 'to = "..\\dir"', `:1:10: ${escape}`],
    ["t.toml", "to = C:\\dir", ":1:6: invalid value; put a Windows path in single quotes"],
    ["t.yaml", 'to: "C:\\Users"', `:1:10: ${escape}`],
    ["t.yaml", 'to: "..\\dir"', `:1:9: ${escape}`],
  ]);
  for (const file of FILES) {
    assert.match(
      (await withKey(file, "to", '"D:\\"')).error,
      /; on line \d a path ends in a backslash, which hides its closing quote; write it as \\\\$/,
    );
    assert.equal((await withKey(file, "to", '"C:\\\\temp\\\\"')).said.args.to, "C:\\temp\\");
  }
  for (const file of ["t.toml", "t.yaml"]) {
    assert.equal((await withKey(file, "to", "'C:\\temp\\'")).said.args.to, "C:\\temp\\");
  }
});

test("a Markdown fence around a file is named, and one in a value is not blamed", async () => {
  const advice = "this line is a Markdown code fence; remove the fences, and any text outside them";
  for (const file of FILES) {
    const text = WITH_KEY[file]("to", '"a"').trim();
    await assertProblems([
      [file, `\`\`\`${file.slice(2)}\n${text}\n\`\`\`\n`, `:1:1: ${advice}`],
      [file, `\n~~~\n${text}\n~~~`, `:2:1: ${advice}`],
      [file, `\`\`\`\n${text}`, `:1:1: ${advice}`],
      [file, `Save this:\n\n\`\`\`\n${text}\n\`\`\`\n`, `:3:1: ${advice}`],
      [file, `${text}\n\`\`\``, `:${text.split("\n").length + 1}:1: ${advice}`],
    ]);
  }
  await assertProblems([
    ["t.yaml", "v: 1\nv: 2\nto: |\n  ```\n  a\n  ```\n", ":2:1: duplicated mapping key"],
    ["t.toml", 'to = """\n```\na\n```\n"""\nv = x', ":6:5: invalid value; text must be in quotes"],
  ]);
});

test("a second YAML document is refused with no made-up place", () =>
  assertProblems([["t.yaml", "to: a\n---\nto: b", ': has more than one document; remove the "---" between them']]));

test("what another program left in a file is named as the cause", async () => {
  for (const file of FILES) {
    const { error } = await withKey(file, "to", '\x1b[32m"a"\x1b[0m');
    assert.match(error, /; line \d has a terminal's colour codes$/);
  }
  await assertProblems(
    ["NaN", "-Infinity"].map((word) => ["t.json", `{"v": ${word}}`, ":1:7: JSON has no NaN or Infinity"]),
  );
});

test("a Windows path whose backslashes all pass for escapes is refused where it is used", async () => {
  for (const file of FILES) {
    const advice = "looks like a Windows path whose backslash was read as an escape; write each backslash as \\\\";
    for (const path of ['"C:\\temp\\new"', '"d:\\bin"']) {
      assert.equal((await withKey(file, "to", path)).error, `--to (from ${file}, key deploy.to) ${advice}`);
      assert.equal((await t("deploy --to=a", { [file]: WITH_KEY[file]("to", path) })).said.args.to, "a");
    }
    const doubtful = await withKey(file, "to", '"C:\\new"');
    assert.equal(doubtful.said.args.to, "C:\new");
    assert.ok(doubtful.stderr.endsWith(`t: ${file}: the key "deploy.to" ${advice}\n`), doubtful.stderr);
    for (const text of ["Q:\nWhy?", "a:\nb\n", "name:\tvalue"]) {
      assert.equal((await withKey(file, "to", JSON.stringify(text))).said.args.to, text);
    }
  }
});

test("a relative Windows path is treated as one with a drive letter is", async () => {
  for (const file of FILES) {
    for (const path of ['".\\temp"', '"..\\bin"']) {
      assert.match((await withKey(file, "to", path)).error, /^--to .* looks like a Windows path/);
    }
    const { code, stderr } = await withKey(file, "to", '".\\new"');
    assert.deepEqual([code, stderr.includes('"deploy.to" looks like a Windows path')], [0, true]);
    for (const text of [".\nsrc\n", "...\tmore", ".\\temp"]) {
      const { said, stderr } = await withKey(file, "to", JSON.stringify(text));
      assert.deepEqual([said.args.to, stderr.includes("Windows")], [text, false]);
    }
  }
});

test("a quote that is not closed is named", () =>
  assertProblems([
    ["t.toml", 'to = "a\nv = 1', ":1:8: a quote on this line is not closed"],
    ["t.toml", "to = 'é😀\r\nv = 1", ":1:10: a quote on this line is not closed"],
    ["t.toml", '["deploy]\n', ":1:10: a quote on this line is not closed"],
    ["t.toml", 'to = "a', ":1:6: this quote is not closed"],
    ["t.toml", 'to = """a\nv = 1', ":1:6: this quote is not closed"],
    ["t.toml", 'to = "a\x01"\n', ":1:8: control characters are not allowed in strings"],
    ["t.yaml", 'to: "a\nv: 1', ":1:5: this quote is not closed"],
    ["t.yaml", "deploy:\n  to: 'a\n\n  v: 1", ":2:7: this quote is not closed"],
    ["t.yaml", "tag: [it's\nv: 1", ":2:1: deficient indentation"],
  ]));
