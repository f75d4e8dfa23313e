// [what it shows, usage text, command line, args]. Both readers are held to these: at run time, and in types.
const described = (descriptions) => `Usage: p [options]\n\n${descriptions}`;

export const readings = [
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
];
