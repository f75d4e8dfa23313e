import assert from "node:assert/strict";
import { test } from "node:test";
import { accumulate, bind, entries, nestedNames, prefixedNames, StringList, valueDictionary } from "docroute/values";
import { matched, parse } from "../support/parse.ts";

const usage = "Usage: p build [-v...] [--group=<g>] [--file] <file>... [OUT]";
const result = matched(usage, "build -vv --group g a b");

test("a StringList is immutable, and equal by value", () => {
  const two = StringList.from(["b", "c"]);
  const three = two.push("a");
  assert.deepEqual([[...two], [...three], three.size, three.peek()], [["b", "c"], ["a", "b", "c"], 3, "a"]);
  assert.equal(three.pop(), two);
  assert.deepEqual([StringList.empty.pop().size, StringList.empty.peek()], [0, undefined]);
  assert.ok(two.equals(StringList.empty.push("c").push("b")));
  assert.ok(!two.equals(three) && !two.equals(StringList.from(["b", "x"])) && !two.equals(StringList.from("bcd")));
  assert.notDeepEqual(two, StringList.from(["b", "x"]));
  assert.equal(JSON.stringify(two), '["b","c"]');
  assert.throws(() => two.size = 9, TypeError);
});

test("a long StringList needs no deep stack", () => {
  const strings = Array.from({ length: 200_000 }, (_, index) => `${index}`);
  assert.ok(StringList.from(strings).equals(StringList.from(strings)));
});

test("entries gives each element's kind, name and Value", () => {
  assert.deepEqual([...entries(result)], [
    { kind: "command", name: "build", value: { kind: "boolean", value: true } },
    { kind: "option", name: "-v", value: { kind: "integer", value: 2 } },
    { kind: "option", name: "--group", value: { kind: "string", value: "g" } },
    { kind: "option", name: "--file", value: { kind: "boolean", value: false } },
    { kind: "argument", name: "<file>", value: { kind: "stringList", value: StringList.from(["a", "b"]) } },
    { kind: "argument", name: "OUT", value: { kind: "none" } },
  ]);
  assert.throws(() => [...entries(parse(usage, "--help"))], /kind "help" has no values/);
});

test("an accumulator folds a match, or takes the error", () => {
  const step = (mark) => (state, name) => `${state} ${mark}${name}`;
  const accumulator = {
    start: () => ">",
    command: step("C"),
    argument: step("A"),
    option: step("O"),
    error: (state, { code }) => state + code,
  };
  assert.equal(accumulate(matched("Usage: p go -a [-] <x>", "go -a 1"), accumulator), "> Cgo O-a C- A<x>");
  assert.equal(accumulate(parse(usage, "build"), accumulator), ">missing-argument");
});

test("the ready-made views", () => {
  assert.ok(Object.isFrozen(valueDictionary(result).OUT));
  assert.deepEqual([...valueDictionary(matched("Usage: p --a[=<v>]...", "--a --a=x"))["--a"].value], ["", "x"]);
  assert.deepEqual(nestedNames(result), {
    commands: { build: true },
    options: { v: 2, group: "g", file: false },
    positional: { file: ["a", "b"], out: undefined },
  });
  assert.deepEqual(nestedNames(matched("Usage: p <a> A", "1 2")), {
    commands: {},
    options: {},
    positional: { "<a>": "1", A: "2" },
  });
  assert.deepEqual(prefixedNames(result), {
    cmdBuild: true,
    optV: 2,
    optGroup: "g",
    optFile: false,
    argFile: ["a", "b"],
    argOut: undefined,
  });
});

test("bind sets a class's fields and setters by name, and leaves what is absent", () => {
  class Settings {
    group = "";
    argFile = [];
    cmdBuild = false;
    out = "-";
    #level = 0;
    set v(level) {
      this.#level = level;
    }
    get level() {
      return this.#level;
    }
  }
  const bound = bind(result, new Settings());
  assert.deepEqual([{ ...bound }, bound.level], [{ group: "g", argFile: ["a", "b"], cmdBuild: true, out: "-" }, 2]);
});

test("bind by a map sets only what it names", () => {
  assert.deepEqual(bind(result, { team: "", other: 1 }, { "--group": "team" }), { team: "g", other: 1 });
});

test("a property that names no element is an error, and nothing is set", () => {
  const target = { group: "", gruop: "" };
  assert.throws(() => bind(result, target), {
    name: "TypeError",
    message: '"gruop" names nothing in the usage text; did you mean group?',
  });
  assert.throws(() => bind(result, target, { "--group": "group", "--team": "gruop" }), /"--team" names nothing/);
  assert.equal(target.group, "");
});
