import assert from "node:assert/strict";
import { test } from "node:test";
import { createParser } from "docroute";
import { convertHelp } from "../../src/cli/import/convert.ts";
import { lint } from "../../src/cli/lint/lint.ts";

const ARGPARSE = "  -h, --help  show this help message and exit";
const CLICK = "  --help  Show this message and exit.";
const COMMANDER = "  -h, --help  display help for command";

/** A foreign description, what it becomes, what its notes say, and a line that tells the library. */
type Row = [foreign: string, ours: string, notes?: RegExp, mark?: string];

const rows: Row[] = [
  ["--x A  Comma separated beds", "--x=A Comma separated beds [separator: ,]", /made it a list/],
  ["--x A  Beds, comma-\n         delimited", "--x=A Beds, comma- delimited [separator: ,]", /made it a list/],
  ["--x A  Space or comma-separated", "--x=A Space or comma-separated [separator: ,]", /no longer split at a space/],
  ["--x A  Beds, not comma-separated", "--x=A Beds, not comma-separated"],
  ["--x A  A file with comma-separated beds", "--x=A A file with comma-separated beds", /as prose/],
  ["--x A  Write beds as comma-separated text", "--x=A Write beds as comma-separated text", /as prose/],
  ["--x A  How. Or where. Its B is comma-separated", "--x=A How. Or where. Its B is comma-separated", /as prose/],
  ["--x  Show comma-separated beds", "--x Show comma-separated beds"],
  ["--x strings  X (default [a b,c])", "--x=<strings>... X [separator: ,] [default: a b,c]"],
  ["--x stringSlice  X (default [])", "--x=<stringSlice>... X [separator: ,]"],
  ["--x ints  X (default [1,2])", "--x=<ints>... X [separator: ,] [type: integer] [default: 1,2]"],
  ["--x stringArray  X (default [a,b])", "--x=<stringArray>... X [default: a b]"],
  ["--x stringArray  X (default [a b])", "--x=<stringArray>... X", /a space would divide/],
  ["--x bedSlice  X", "--x=<bedSlice>... X"],
  ["--x bed  X (default [])", "--x=<bed>... X", /made it repeatable/],
  ['--x value [ --x value ]  X (default: "a", "b")', "--x=<value>... X [default: a b]"],
  ["--x duration  X (default 1m0s)", "--x=<duration> X [format: duration] [default: 1m0s]"],
  ["--x duration  X (default -1s)", "--x=<duration> X [format: duration]", /dropped the default "-1s"/],
  ["--x duration  X (default 500µs)", "--x=<duration> X [format: duration]", /dropped the default/],
  ["--x duration  X (default 30)", "--x=<duration> X [default: 30]", /bare number/],
  ["--x duration  X [choices: long, short]", "--x=<duration> X [choices: long short]", /it has choices/],
  ["--x duration  X", "--x=<duration> X", undefined, ARGPARSE],
  ["--x DURATION  X", "--x=DURATION X"],
  ["--x=1m0s: X", "--x=<x> X [format: duration] [default: 1m0s]"],
  ["--x=[a,b]: X", "--x=<x>... X [default: a b]"],
  [
    "--x stringToInt  X (default [a=1,b=2])",
    "--x=<stringToInt>... X [separator: ,] [format: key=value] [type: integer] [default: a=1,b=2]",
  ],
  ["--x key=value  X", "--x=<key=value> X [format: key=value]"],
  ["--x <KEY=VALUE>  X [default: none]", "--x=<KEY=VALUE> X [format: key=value]", /dropped the default/],
  ["--x=NAME=VALUE  X", "--x=NAME=VALUE X [format: key=value]"],
  ["--x <KEY=VALUE|PATH>  X", "--x=<KEY=VALUE|PATH> X"],
  ["--x name[=value]  X", "--x=<name> X"],
  ["--x[=KEY=VALUE]  X", "--x[=KEY=VALUE] X", /may be left out/],
  ["--x FILE  X", "--x=FILE X"],
  ["-x W H, --xy W H  X (default: [3, 4])", "-x, --xy <w> <h> X [words: 2] [default: 3 4]", undefined, ARGPARSE],
  ["--x w h  X (default: (3, 4))", "--x <w> <h> X [words: 2] [default: 3 4]", undefined, ARGPARSE],
  ["--x {a,b} {a,b}  X", "--x <x> <x> X [words: 2] [choices: a b]", undefined, ARGPARSE],
  ["--x <W> <H>  X [default: 3 4]", "--x <w> <h> X [words: 2] [default: 3 4]"],
  ["--x <W> <H>  X [default: 3]", "--x <w> <h> X [words: 2]", /not 2 words/],
  ["--x NAME RANGE  X", "--x <name> <range> X [words: 2]"],
  ["--x <A> <B>  B is comma-separated", "--x <a> <b> B is comma-separated [words: 2]", /as prose/],
  ["--x <A> <B>...  X", "--x=<A> X", /no fixed number/],
  ["--x <A> | <B>  X", "--x=<A> X", /no fixed number/],
  [
    "--x <FLOAT FLOAT>...  X [default: 1, 2]",
    "--x <float> <float> X [words: 2] [type: number] [default: 1 2]",
    undefined,
    CLICK,
  ],
  ["--x <TEXT INTEGER>...  X", "--x <text> <integer> X [words: 2]", /differ in their types/, CLICK],
  ["--x INTEGER RANGE  X", "--x=INTEGER X [type: integer]", undefined, CLICK],
  ['--x string[="all"]  X (default "no")', "--x[=<string>] X [preset: all] [default: no]"],
  ["--x int[=5]  X (default 1)", "--x[=<int>] X [type: integer] [preset: 5] [default: 1]"],
  ["--x Manner[=slow]  X", "--x[=<Manner>] X [preset: slow]"],
  ["--x int[=all]  X", "--x[=<int>] X [type: integer]", /dropped the preset "all"/],
  ['--x [n]  X (preset: "2")', "--x [<n>] X [preset: 2]", undefined, COMMANDER],
  ['--x value  X (default: "a") [$A, $B]', "--x=<value> X [env: A, B] [default: a]"],
  ["--x  X [$A]", "--x X [env: A]"],
  ["--x TEXT  X [env var: A, B]", "--x=TEXT X [env: A, B]", undefined, CLICK],
  ["--x A  X [env: TAGS=a,b]", "--x=A X [env: TAGS]"],
  ["--x A  X [format: size] [Words: 2]", "--x=A X (format: size) (Words: 2)"],
  ["--x A  X[separator: ,] (or [format:\n         url])", "--x=A X(separator: ,) (or (format: url))"],
  ["--x[=A]  X [preset: a [b]]", "--x[=A] X (preset: a [b])"],
  ["--x int  X [preset: a", "--x=<int> X (preset: a [type: integer]"],
  ["--x A  X [format: YYYY]", "--x=A X [format: YYYY]"],
  [
    "--x duration  X [range: 1-5] (or [default: 3])",
    "--x=<duration> X (range: 1-5) (or (default: 3)) [format: duration]",
    /has no default, though its prose tells of one/,
  ],
];

for (const [foreign, ours, expectedNotes = /^$/, mark = ""] of rows) {
  test(`import: ${foreign.replace(/\s+/g, " ")}${mark && ", in a library's help"}`, () => {
    const { usage, notes } = convertHelp(`Usage: p [options]\n\nOptions:\n  ${foreign}\n${mark}`);
    const description = usage.split("Options:\n")[1]!.split(/\n +(?:-h, )?--help/)[0]!;
    assert.equal(description.replace(/\s+/g, " ").trim(), ours);
    assert.match(notes.map(({ message }) => message).join("\n"), expectedNotes);
    assert.deepEqual(lint(usage).filter(({ severity }) => severity === "error"), []);
  });
}

function argsOf(usage: string, line: string): unknown {
  const result = createParser(usage).parse(line.split(" "));
  assert.equal(result.kind, "arguments", usage);
  return JSON.parse(JSON.stringify(result.args));
}

test("import: a usage line gives an option all of its words, and leaves the arguments theirs", () => {
  const { usage } = convertHelp(`usage: plot [-h] [-s W H] --at AT AT src

options:
${ARGPARSE}
  -s W H, --size W H  the size
  --at AT AT          the place`);
  assert.match(usage, /plot \[-h\] \[-s <w> <h>\] --at <at> <at> <src>\n/);
  assert.deepEqual(argsOf(usage, "--at 1 2 a -s 3 4"), { help: false, size: ["3", "4"], at: ["1", "2"], src: "a" });

  for (const form of ["--size <W> <H> <SRC>", "[--size WIDE HIGH] <SRC>", "--size SIZE <SRC>"]) {
    const { usage } = convertHelp(`Usage: plot ${form}\n\n  --size <W> <H>  The size`);
    assert.deepEqual(argsOf(usage, "--size 3 4 a"), { size: ["3", "4"], src: "a" });
  }
});

test("import: an option of several words may repeat", () => {
  for (const form of ["[options]", "[--tie A B]", "[--tie A B]..."]) {
    const { usage } = convertHelp(`Usage: p ${form}\n\n  --tie A B  Tie them; can be repeated`);
    assert.deepEqual(argsOf(usage, "--tie a b --tie c d"), { tie: [["a", "b"], ["c", "d"]] });
  }
});

test("import: lists, maps, durations and presets reach the handler", () => {
  const { usage } = convertHelp(`Usage:
  sow [flags]

Flags:
      --rows ints             Rows (default [1,2])
      --note stringArray      Notes
      --tag stringToString    Tags (default [])
      --soak duration         Soak (default 1m0s)
      --cover string[="net"]  Cover`);
  assert.deepEqual(argsOf(usage, "--note a,b --tag a=1,b=2 --cover"), {
    rows: [1, 2],
    note: ["a,b"],
    tag: { a: "1", b: "2" },
    soak: 60_000,
    cover: "net",
  });
});

test("import: arguments, and options that only a usage line names, get the tags too", () => {
  const { usage } = convertHelp(`Usage: p [-c <name>=<value>] [--set[=KEY=VALUE]] <BEDS> <KEY=VALUE>...

Arguments:
  <BEDS>          Comma-separated beds
  <KEY=VALUE>...  Labels`);
  assert.deepEqual(Object.values(argsOf(usage, "-c a=1 --set=s x,y b=2") as object), [{ a: "1" }, "s", ["x", "y"], {
    b: "2",
  }]);
});
