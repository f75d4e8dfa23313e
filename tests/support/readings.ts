// [what it shows, usage text, command line, args]. Both readers are held to these: at run time, and in types.
const described = (descriptions) => `Usage: p [options]\n\n${descriptions}`;

export const readings = [
  [
    "a separator makes a list",
    described(
      "--a=<a>  [separator: ,] [choices: x y]\n--b=<b>  [separator: ::] [type: integer]\n--c=<c>  [separator: or]",
    ),
    "--a x,y --a x --b 1::2 --c 1or2",
    { a: ["x", "y", "x"], b: [1, 2], c: "1or2" },
  ],
  [
    "an argument with a separator is a list",
    "Usage: p [<a>] [<b>]\n\n<a>  [separator: ,]\n<b>  [separator: ,]",
    "x,y",
    {
      a: ["x", "y"],
      b: [],
    },
  ],
  [
    "key=value makes a map",
    described("-a=<a>  [format: key=value]\n-b=<b>  [format: key=value] [separator: ,] [type: number]"),
    "-a k=v -a l=w -b x=1,y=2",
    { a: { k: "v", l: "w" }, b: { x: 1, y: 2 } },
  ],
  [
    "the first format that we know counts",
    described(
      "--a=<a>  [format: hh:mm] [format: duration] [format: url]\n--b=<b>  [format: size]\n--c=<c>  [format: url]",
    ),
    "--a 2s --b 1k --c s3://bucket",
    { a: 2000, b: 1024, c: "s3://bucket" },
  ],
  ["an unknown format hides no tag", described("--a=<a>  [format: like [default: 1]"), "", { a: "1" }],
  ["a flag has no use for the tags of a value", described("--a  [separator: ,] [words: 2] [format: size]"), "--a", {
    a: true,
  }],
  [
    "a description names the words of a tuple",
    "Usage: p [--a <x> <y>] [--b=<x> <y> <z>] <f>\n\n--a <x> <y>  [words: 2] [type: number]\n--b X Y Z  [words: 3]",
    "f --a 1 2",
    { a: [1, 2], b: undefined, f: "f" },
  ],
  [
    "with one placeholder, the next name is an argument",
    "Usage: p --a <xy> <f>\n\n--a <xy>  A pair [words: 2]",
    "--a 1 2 f",
    {
      a: ["1", "2"],
      f: "f",
    },
  ],
  ["dots after the last placeholder repeat a tuple", described("--a <k> <v>...  Set [words: 2]"), "--a 1 2 --a 3 4", {
    a: [["1", "2"], ["3", "4"]],
  }],
  [
    "an argument may be a tuple",
    "Usage: p <from> [<to>...]\n\n<from>  [words: 2]\n<to>  [words: 2] [type: integer]",
    "a b 1 2",
    {
      from: ["a", "b"],
      to: [[1, 2]],
    },
  ],
  [
    "a preset takes the place of true",
    described(
      "--a[=<a>]  [preset: 1] [type: integer]\n--b[=<b>]  [preset: x,y] [separator: ,]\n--c[=<c>]  [separator: ,]",
    ),
    "--a --b --c",
    { a: 1, b: ["x", "y"], c: [true] },
  ],
  ["a later usage: is prose", "Usage: p a\n\nExample usage: p b", "a", { a: true }],
  ["a line that starts with usage: beats an earlier mention", "Disk usage: small.\nUSAGE: p a", "a", { a: true }],
  ["usage: inside a line, if there is no other", "Program usage: p a", "a", { a: true }],
  ["an unindented line that opens with a bracket continues", "Usage: p a\n[--b]\nProse here", "a --b", {
    a: true,
    b: true,
  }],
  ["an indented heading ends the section", "Usage: p [options]\n  Options: -a  All.", "-a", { a: true }],
  ["a command with a colon is no heading", "Usage: p\n   limits:set", "limits:set", { limitsSet: true }],
  ["a placeholder with a bar or spaces is one word", "Usage: p <a|b> --c=<d e>", "x --c y", { aB: "x", c: "y" }],
  ["an undescribed -w <width> is a flag and an argument", "Usage: p -w <width>", "3 -w", { w: true, width: "3" }],
  ["an undescribed -w=<width> has a value", "Usage: p -w=<width>", "-w3", { w: "3" }],
  ["a stack may end in a value", "Usage: p -amMSG\n\n-m MSG  Say.", "-m x -a", { a: true, m: "x" }],
  ["any token stands for a value", "Usage: p [-a --app=<a>]\n\n-a --app=<a>  App.", "-ax", { app: "x" }],
  ["[options] leaves out what any line names", "Usage: p a [options]\n  p b -x\n\n-x\n-y", "a -y", {
    a: true,
    b: false,
    x: false,
    y: true,
  }],
  ["a described option that no line takes has no key", "Usage: p\n\n--spare  Unused.", "", {}],
  ["[options] twice makes counts", "Usage: p [options] a [options]\n\n-v  Loud.", "-v a -v", { a: true, v: 2 }],
  ["the same element in two alternatives is not repeatable", "Usage: p (a <x> | b <x>)", "b 1", {
    a: false,
    b: true,
    x: "1",
  }],
  ["an element before and inside alternatives is", "Usage: p <x> [a | b <x>]", "1", { x: ["1"], a: false, b: false }],
  ["prose after one space", described("--wet use plenty of water\n--dry Use none"), "--wet", { wet: true, dry: false }],
  [
    "a placeholder, then prose after one space",
    described("--dir DIR Where to look\n--rmi type Remove them"),
    "--dir a --rmi b",
    { dir: "a", rmi: "b" },
  ],
  ["A is an article before a small word", described("--big A large one"), "--big", { big: true }],
  ["a colon or a dash starts the prose", described("--a: do it\n--b : do it\n--c - do it\n--d [env: D]"), "", {
    a: false,
    b: false,
    c: false,
    d: false,
  }],
  ["odd placeholders", described('--a (x|y)  A.\n--b=""  B.\n--c key=val\n--d some thing  D.'), "", {
    a: undefined,
    b: undefined,
    c: undefined,
    d: undefined,
  }],
  ["separators between spellings", described("-a,--all  A.\n-b | --big  B.\n-c/--cut  C.\n-d or --dry  D."), "-abcd", {
    all: true,
    big: true,
    cut: true,
    dry: true,
  }],
  ["the last long spelling is the name", described("-c, --color, --colour  Paint."), "--color", { colour: true }],
  [
    "bullets, rules and arrows describe nothing",
    described("- one\n-----\n-> two\n-not-an-option-\n--  Ends options."),
    "",
    {},
  ],
  ["the first description counts", described("--n=<n>  N [default: 1]\n-n --n=<n>  N [default: 2]"), "", { n: "1" }],
  ["a long option indented to line up is an option", described("  -a  All\n      --big  Big."), "--big", {
    a: false,
    big: true,
  }],
  ["a wrapped line at the prose's column", described("  --a=<x>  See\n           --b [default: 1]"), "", { a: "1" }],
  ["a wrapped sentence left of that column", described("  --bed=<b>  Where; pass\n    -b again for more."), "", {
    bed: undefined,
  }],
  ["a wrapped line under prose that starts below", described("  --a\n        Implies\n        --b.\n  --c"), "", {
    a: false,
    c: false,
  }],
  ["a tag in a second paragraph", described("  --a=<x>\n      About.\n\n      [default: 1]"), "", { a: "1" }],
  [
    "a tag in later prose belongs to nothing",
    described("  --a=<x>  A.\n\nSee [default: 1]\n  --b=<x>  B.\nNotes: [default: 2]"),
    "",
    { a: undefined, b: undefined },
  ],
  ["a tag with no space is prose, as in docopt", described("--a=<x>  A [default:1]"), "", { a: undefined }],
  ["an empty default, and an unbalanced one", described("--a=<x>  [default: ]\n--b=<x>  [default: []"), "", {
    a: "",
    b: "[",
  }],
  ["a tag inside a tag is text", described("--a=<x>  [default: [choices: b c]]"), "", { a: "[choices: b c]" }],
  ["a flag has no default", described("--a  [default: true]"), "", { a: false }],
  ["choices, with commas or spaces", described("--a=<x>  [choices: b c, d]\n--e=<x>  [Choices: f g] [default: g]"), [
    "--a",
    "b c",
  ], { a: "b c", e: "g" }],
  ["repeatable descriptions", described("-v...  Loud.\n--add=<x> ...  Add.\n-I <dir>...  Look."), "-vv --add a", {
    v: 2,
    add: ["a"],
    I: [],
  }],
  ["a description's dots count only in [options]", "Usage: p [-I <dir>]\n\n-I <dir>...  Look.", "-Ia", { I: "a" }],
  ["described arguments", "Usage: p [DIR] [<f>...]\n\nDIR  Where [default: .]\n<f>...\n    Which [default: a b]", "", {
    dir: ".",
    f: ["a", "b"],
  }],
  ["a sentence about an argument describes nothing", "Usage: p [<f>]\n\n<f> may be big\n\n<f>: file [default: a]", "", {
    f: "a",
  }],
  ["a heading in capitals swallows no option", described("NOTES\n    Some prose.\n    --a  All."), "--a", { a: true }],
  [
    "negatable flags",
    described("-c, --[no-]color  C.\n--[no-]bold  B [default: yes]\n--[no-]x"),
    "--no-color -c --no-x",
    { color: true, bold: true, x: false },
  ],
  ["a pattern may make a described flag negatable", "Usage: p [--[no-]a]\n\n--a  A [default: true]", "", { a: true }],
  ["only a flag can be negated", "Usage: p [options] [--no-m]\n\n--[no-]m <t>  M.", "--no-m", {
    m: undefined,
    noM: true,
  }],
  ["a second description does not add a negation", "Usage: p [options] [--no-a]\n\n--a\n--[no-]a", "--no-a", {
    a: false,
    noA: true,
  }],
  ["an argument's prose may say options:", "Usage: p [<x>]\n\n<x>  Its options: a, b [default: a]", "", { x: "a" }],
  ["OPTIONS: is a heading even beside such an argument", "Usage: p [OPTIONS] [options]\n\nOPTIONS: -a  All.", "-a", {
    options: undefined,
    a: true,
  }],
  ["a negatable flag is never counted", "Usage: p [--[no-]x]...", "--x --no-x", { x: false }],
  ["a pattern may name either form of it", "Usage: p [--a | --no-a]\n\n--[no-]a  A.", "--no-a", { a: false }],
  ["optional values", "Usage: p [-i] [--j[=<v>]]... [<x>]\n\n-i, --ink[=<t>]  Ink.", "-i x --j --j=1", {
    ink: true,
    j: [true, "1"],
    x: "x",
  }],
  ["an optional value's default", described("--ink[=<t>]  [choices: red blue] [default: red]"), "", { ink: "red" }],
  [
    "a type gives a number",
    "Usage: p [options] <x>...\n\n<x>  [type: number]\n-n=<n>  [type: integer] [default: 2]\n-o[=<o>]  [type: integer]",
    "-1.5 2 -o",
    { x: [-1.5, 2], n: 2, o: true },
  ],
  [
    "a flag has no type, and any other type is prose",
    described("-a  [type: integer]\n-b=<b>  [type: int] [range: x]"),
    "-a -b 1",
    { a: true, b: "1" },
  ],
  ["choices may be numbers", described("-n=<n>  [choices: 1 2] [type: integer]"), "-n2", { n: 2 }],
  ["a tag inside a deprecation is prose", described("-n=<n>  [deprecated: had [default: 1]] [hidden] [secret]"), "", {
    n: undefined,
  }],
  ["an optional value may be the next word", described("--host [<host>]  Listen.\n-p [PORT] Where"), "--host a -p", {
    host: "a",
    p: true,
  }],
  [
    "a pattern may repeat that value",
    "Usage: p [--a [<a>]] [--b <b>] --c [<x>]\n\n--a [<a>]\n--b [<b>]\n--c [<c>]",
    "1 --a 2 --c",
    { a: "2", b: undefined, c: true, x: "1" },
  ],
  ["[OPTION]... is [options]", "Usage: p [OPTION]... [FILE]...\n\n-f  Force.", "a -f", { file: ["a"], f: true }],
  ["so are its kin", "Usage: p a [flags]\n p b [<options>]\n p c [OPTIONS...]\n\n-f  Force.", "c -f", {
    a: false,
    b: false,
    c: true,
    f: true,
  }],
  ["but not if every option has its place", "Usage: p [-f] [OPTIONS]\n\n-f  Force.", "a", { f: false, options: "a" }],
  [
    "a pair is one negatable flag",
    described("--a / --no-a  A.\n--no-b, --b  B [default: b].\n--c/--no-c  C [default: no-c]."),
    "--no-a",
    { a: false, b: true, c: false },
  ],
  [
    "each letter of a pair keeps its side",
    described("-a, --a / -A, --no-a\n--b / -B, --no-b\n-c, --no-c, --c\n--d/--no-d, -d/-D"),
    "-ABcd",
    { a: false, b: false, c: false, d: true },
  ],
  ["a pattern may name both of a pair", "Usage: p [--a | --no-a]\n\n--a, --no-a  A.", "--no-a", { a: false }],
  ["or: opens a usage line", "Usage: p a\n  or:  p b\n  or: else", "b", { a: false, b: true }],
  [
    "an option under another, after a blank line",
    described("  -a <a>\n    First.\n\n    -b <b>\n      Second [default: 5]."),
    "",
    { a: undefined, b: "5" },
  ],
  ["a sentence there is still prose", described("  -a <a>\n    First.\n\n    -b is not known [default: 5]."), "", {
    a: "5",
  }],
  [
    "no-break spaces are spaces",
    "Usage:\u00a0p\u00a0[options]\n\n\u00a0\u00a0-s=<s>\u00a0\u00a0Soil\u00a0[default:\u00a0clay]",
    "",
    { s: "clay" },
  ],
  [
    "wrapped prose yields to a description",
    "Push nothing with\n--head and a branch.\n\nUsage: p [options]\n\nMind that\n-t is slow.\n\n--head=<b>  From.\n-t=<t>  To.",
    "--head a -t b",
    { head: "a", t: "b" },
  ],
  ["but describes what nothing else does", described("Options\n-v say more"), "-v", { v: true }],
];
