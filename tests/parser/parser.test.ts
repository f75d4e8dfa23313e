import assert from "node:assert/strict";
import { test } from "node:test";
import { createParser } from "../../mod.ts";
import { argsOf, matched, navalFate, parse, refused } from "../support/parse.ts";

test("args has flat names, and the dictionary has docopt's", () => {
  const usage = "Usage: p set-url [--dry-run] [-v] [-V] <input file> [OUT_DIR] [--use-TLS] [<fileName>] [-4]";
  const { args, dictionary } = matched(usage, "set-url -V a");
  assert.deepEqual(args, {
    setUrl: true,
    dryRun: false,
    v: false,
    V: true,
    inputFile: "a",
    outDir: undefined,
    useTls: false,
    fileName: undefined,
    4: false,
  });
  assert.deepEqual(dictionary, {
    "set-url": true,
    "--dry-run": false,
    "-v": false,
    "-V": true,
    "<input file>": "a",
    "OUT_DIR": null,
    "--use-TLS": false,
    "<fileName>": null,
    "-4": false,
  });
});

test("clashing names take their kind's prefix, then their docopt spelling", () => {
  assert.deepEqual(argsOf("Usage: p add --add <add>", "add --add x"), { cmdAdd: true, optAdd: true, argAdd: "x" });
  assert.deepEqual(argsOf("Usage: p <file> FILE [--file]", "a b"), { "<file>": "a", "FILE": "b", optFile: false });
  assert.deepEqual(argsOf("Usage: p add [--add] [--cmd-add]", "add"), {
    "add": true,
    optAdd: false,
    "--cmd-add": false,
  });
  assert.deepEqual(argsOf("Usage: p F <f> [-F]", "a b"), { "F": "a", "<f>": "b", "-F": false });
  assert.deepEqual(argsOf("Usage: p [-] [--]", "-"), { "-": true, "--": false });
});

test("__proto__ and constructor are names like any other", () => {
  const { args, dictionary } = matched("Usage: p __proto__ <constructor>", "__proto__ x");
  assert.deepEqual(args, { proto: true, constructor: "x" });
  assert.deepEqual(Object.entries(dictionary), [["__proto__", true], ["<constructor>", "x"]]);
  assert.equal(Object.getPrototypeOf(dictionary), Object.prototype);
});

test("each of the four kinds of parser answers only its own requests", () => {
  const help = createParser("Usage: p");
  const kinds = (parser) => ["--help", "-h", "--version"].map((word) => parser.parse([word]).kind);
  assert.deepEqual(kinds(help), ["help", "help", "error"]);
  assert.deepEqual(kinds(help.withVersion("1")), ["help", "help", "version"]);
  assert.deepEqual(kinds(help.withVersion("1").disableHelp()), ["error", "error", "version"]);
  assert.deepEqual(kinds(help.disableHelp()), ["error", "error", "error"]);
  assert.deepEqual(kinds(help.withVersion("1").disableHelp().enableHelp().disableVersion()), kinds(help));
});

test("match calls the branch of the result's kind", () => {
  const parser = createParser(navalFate).withVersion("2.0");
  const answer = (...argv) =>
    parser.parse(argv).match({
      arguments: ({ args }) => args.name,
      help: ({ help }) => help,
      version: ({ version }) => version,
      error: ({ message }) => message,
    });
  assert.deepEqual(answer("ship", "new", "a"), ["a"]);
  assert.equal(answer("-h"), navalFate);
  assert.equal(answer("--version"), "2.0");
  assert.equal(answer("ship", "shoot", "1"), "missing <y>");
});

test("a word that only happens to have an h is no request for help", () => {
  const parser = createParser("Usage: p [-a] [-w <x>] [<term>...]\n\n-w <x>  Width.");
  for (const word of ["-phone", "-hat stand", "-@home", "-fish", "-xyhw"]) {
    assert.equal(parser.parse([word, "x"]).code, "unknown-option", word);
    assert.equal(parser.parse(["-h", word, "x"]).kind, "help", word);
    assert.equal(parser.parse([word, "x", "--help"]).kind, "help", word);
  }
  for (const word of ["-ah", "-axh", "-help"]) assert.equal(parser.parse([word]).kind, "help", word);
});

test("help wins over every error and over the version", () => {
  const parser = createParser(navalFate).withVersion("2.0");
  for (const argv of [["--bogus", "--help"], ["-xh"], ["--version", "-h"], ["-h", "--version"], ["--hel", "--speed"]]) {
    assert.equal(parser.parse(argv).kind, "help", argv.join(" "));
  }
  assert.equal(parse("Usage: p [options]\n\n-?, --help  Help.", "-?").kind, "help");
});

test("-h and --version keep another meaning that the text gives them", () => {
  const parser = createParser("Usage: p [options] [<x>]\n\n-h, --host  Host.\n--version=<v>  Pin.").withVersion("1");
  assert.deepEqual(parser.parse(["-h", "--version", "3"]).args, { x: undefined, host: true, version: "3" });
  assert.equal(parser.parse(["--help"]).kind, "help");
  assert.equal(parser.parse(["--", "--help"]).args.x, "--help");
  assert.equal(parser.parse(["--version", "--help"]).args.version, "--help");
});

test("a declared option wins a prefix that it shares with an undeclared request", () => {
  assert.equal(createParser("Usage: p [--verbose]").withVersion("1").parse(["--ver"]).args.verbose, true);
});

test("withOptions merges, and leaves its parser as it was", () => {
  const plain = createParser("Usage: p [--all] <cmd> [<rest>...]");
  const strict = plain.withOptions({ optionsFirst: true }).withOptions({ abbreviations: false });
  assert.deepEqual(strict.parse(["a", "--all", "--", "-h"]).args, {
    all: false,
    cmd: "a",
    rest: ["--all", "--", "-h"],
  });
  assert.equal(strict.parse(["--al", "a"]).code, "unknown-option");
  assert.deepEqual(plain.parse(["a", "--al"]).args, { all: true, cmd: "a", rest: [] });
});

test("parse keeps no state, and results share nothing", () => {
  const parser = createParser("Usage: p [--tag=<t>]...\n\n--tag=<t>  Tags [default: a b]");
  const first = parser.parse(Object.freeze([]));
  first.args.tag.push("c");
  assert.deepEqual(first.dictionary["--tag"], ["a", "b"]);
  assert.deepEqual(parser.parse([]).args.tag, ["a", "b"]);
});

test("an error has a code, the word, suggestions and the closest lines", () => {
  assert.deepEqual({ ...refused(navalFate, "ship Ark move 1 2 --sped=3") }, {
    kind: "error",
    code: "unknown-option",
    message: "unknown option --sped; did you mean --speed?",
    word: "--sped",
    suggestions: ["--speed"],
    usage: "Usage:\n  naval_fate ship <name> move <x> <y> [--speed=<kn>]",
  });
});
