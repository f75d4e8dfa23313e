import assert from "node:assert/strict";
import { test } from "node:test";
import { withDocroute } from "../../support/docroute.ts";
import { assertFindingsHold } from "../../support/findings.ts";
import { navalFate } from "../../support/parse.ts";

const described = (description, pattern = "[options]") => `Usage: p ${pattern}\n\n${description}`;

/** A text, and how each of its findings starts. Each is an error unless it is marked as a note. */
const findings = [
  ["Usage: p\n\n  --spare  Unused.\n  -h, --help  Help.", "3:3: --spare is described, but no usage line takes it"],
  ["Usage: p [-w <width>]", "1:11: -w is not described, so it is a flag and <width> is an argument"],
  ["Usage: p [-o | --out=<f>]\n\n-o, --out=<f>  Out.", '1:11: "|" is read as the placeholder of -o'],
  ["Usage: p [-o --out=<f>]\n\n-o, --out=<f>  Out."],
  ["Usage: p <file", '1:10: <file has no ">"'],
  ["Usage: p [--a]\n\n--a  [default: 1]", "3:6: [default: 1] of --a is never applied, as it is a flag"],
  ["Usage: p [--a]\n\n--a  [default: False]"],
  ["Usage: p --a=<x>\n\n--a=<x>  [default: 1]", "note 3:10: the default of --a is never applied: it is required"],
  ["Usage: p [--a=<x>]\n\n--a=<x>  [default:1]", "3:10: [default:1] of --a is prose, not a tag; write [default: 1]"],
  ["Usage:\n  p <file>\n  p status", '3:3: this line never matches, as "p <file>" above takes its words'],
  ["Usage:\n  p <a>... [-v] [-q]\n  p go <b> [-v]", "3:3: this line never matches"],
  ["Usage: p add [--add]", 'note 1:10: the name "add" clashes, so in args use "cmdAdd" for add and "optAdd" for --add'],
  ["Usage:\n  p <a> [-bcdefgijkl] [-x]\n  p go [-bcdefgijkl]", "3:3: this line never matches"],
  ["Usage:\n  p <a> [-bcdefgijkl]\n  p go [-bcdefgijkl] [-x]"],
  ["Usage: p <files...>", "1:10: <files...> takes one word; write <files>... for several"],
  [described("--a=<x>  A (default: 1)"), "note 3:12: (default: 1) of --a is only prose; write [default: 1]"],
  [described("--a=<x>  A (default: the last one)")],
  [described("--a=<x>  A [$TOKEN]"), "3:12: [$TOKEN] of --a is prose, not a tag; write [env: TOKEN]"],
  [described("--a=<x>  A [default:  ]"), "note 3:12: [default:  ] of --a gives white space as the value"],
  [described("--a=<x>  A [default: ]"), "note 3:12: [default: ] of --a gives an empty word"],
  [described('--a=<x>  A [choices: "a", "b"]'), `3:12: [choices: "a", "b"] of --a allows '"a"' or '"b"';`],
  [
    described('--a=<x>  A (choices: "a", "b")'),
    `note 3:12: this looks like another parser's help: '(choices: "a", "b")' has no effect`,
    '3:12: (choices: "a", "b") of --a is prose',
  ],
  [
    described('--a=<x>  A [choices: a b] [default: "a"]'),
    `3:27: the default of --a must be a or b, not '"a"'`,
    '3:27: [default: "a"] of --a has quotes',
  ],
  [navalFate],
  ["Usage:\n  p status\n  p <file>"],
  ["Usage:\n  p <a> [<b>] [<c>]\n  p <d>..."],
  ["Usage:\n  p go [-a | -b]\n  p go [-a] [-b]"],
  ["Usage:\n  p [--version] [-v]\n  p --version"],

  ["Usage: p [--type=(a|b)]", "1:11: the choices after --type= are read as words of their own"],
  ["Usage: p [--type=a|b]", "1:11: the choices after --type= are read as words of their own"],
  ["Usage: p (--type=<t> | list)"],
  [described("-f, --force  Do it.\n-f, --file=<f>  Read it."), "4:1: -f is also described on line 3, as --force"],
  [described("--out  Print.\n--out=<f>  Write."), "4:1: --out is also described on line 3, as a flag"],
  [
    described("--n=<n>  A [default: 1]\n--n=<n>  B [default: 2]"),
    "4:1: --n is also described on line 3, with other tags",
  ],
  [described("--upper / --lower  Case."), "note 3:11: --upper and --lower both turn one flag on"],
  [described("-u, --upper/-l, --lower  Case."), "note 3:17: --upper and --lower both turn one flag on"],
  [described("--debug / --no-debug  Trace.")],
  [described("-v / --verbose  As --debug / --trace do.")],
  [described("-q, --quiet  For go.\n-q, --quiet  For stop.")],
  ["Usage:\n  p go [options]\n  p stop [-f]\n\n-f  Force.\n-v  Talk.", "note 2:9: [options] leaves out -f"],
  ["Usage:\n  p [options] <file>\n  p --list\n  p --help\n\n--list  List.\n--help  Help.\n-v  Talk."],

  [described("--n  Count [type: integer]"), "3:12: [type: integer] of --n does nothing, as it is a flag"],
  [described("--n  Count [range: 1..2]"), "3:12: [range: 1..2] of --n does nothing, as it is a flag"],
  [described("--n  Kind [choices: a b]"), "3:11: [choices: a b] of --n does nothing, as it is a flag"],
  [described("--n=<n>  [range: 1..2]"), "3:10: [range: 1..2] of --n is never checked"],
  [
    described("<n>  [type: int] [range: 1..2]", "<n>"),
    "3:6: [type: int] of <n> is prose, not a tag; write [type: integer]",
  ],
  [described("--n=<n>  [type:integer]"), "3:10: [type:integer] of --n is prose, not a tag; write [type: integer]"],
  [described("--n=<n>  [type: Float]"), "3:10: [type: Float] of --n is prose, not a tag; write [type: number]"],
  [described("--n=<n>  [defualt: 1]"), "3:10: [defualt: 1] of --n is prose, not a tag; write [default: 1]"],
  [described("--n=<n>  [secret: yes]"), "3:10: [secret: yes] of --n is prose, not a tag; write [secret]"],
  [described("--n=<n>  [see 2] [default is fine] [secrets] [Default: a]")],
  [described("--n=<n>  [type: integer] [range: 1..2] [env: N] [secret] [deprecated: use --m]")],
  [described("--n=<n>  [hidden]", "[--n=<n>]"), "note 1:11: --n is [hidden], but help prints this line"],
  [described("--n=<n>  [hidden]")],
  [described("--n=<n>  [secret] [default: a]"), "note 3:19: --n is [secret], but help prints its default"],
  [described("--n  [deprecated]", "--n"), "note 3:6: --n is [deprecated], but every usage line requires it"],

  [
    "Usage:\n  $ p <file>",
    '2:3: this looks like another parser\'s help: "$" is the program\'s name; "docroute import"',
  ],
  [
    "usage: p src dst\n\npositional arguments:\n  src  From.\n  dst  To.",
    "1:10: this looks like another parser's help",
    "1:14: dst is a command",
  ],
  [
    described("--a=<a>  [possible values: x, y]\n--b=<b>  [possible values: z]"),
    "note 3:10: this looks like another",
    "3:10: [possible values: x, y] of --a is prose",
    "4:10: [possible values: z] of --b",
  ],
  ["p <file>\n\n  --all  All  [boolean]", "1:1: no usage section", "note 3:15: this looks like another"],
];

for (const [usage, ...expected] of findings) {
  test(`check: ${expected[0] ?? "nothing"} in ${JSON.stringify(usage.slice(0, 60))}`, () =>
    withDocroute({ "a.usage.txt": usage }, async ({ docroute }) => {
      assertFindingsHold(usage);
      const { code, stdout } = await docroute("check", "./");
      const lines = stdout.split("\n").filter(Boolean).map((line) => {
        const [, finding, severity] = /^a\.usage\.txt:(.*) \[(error|note): [a-z-]+\]$/.exec(line);
        return severity === "note" ? `note ${finding}` : finding;
      });
      assert.deepEqual(lines.map((line, n) => line.slice(0, expected[n]?.length)), expected);
      assert.equal(code, expected.some((finding) => !finding.startsWith("note ")) ? 1 : 0);
    }));
}
