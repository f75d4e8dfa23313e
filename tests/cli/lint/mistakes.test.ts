import assert from "node:assert/strict";
import { test } from "node:test";
import { lint } from "../../../src/cli/lint/lint.ts";

const described = (lines) => `Usage: tool go [options]\n\nOptions:\n  ${lines}\n`;

const faulty = {
  "a type that is a format": described("--wait=<t>  How long [type: duration]."),
  "a type that does not exist": described("--on=<b>  Switch [type: boolean]."),
  "a misspelt format": described("--wait=<t>  How long [format: duraton]."),
  "a variable with a dollar": described("--token=<t>  Key [env: $TOKEN]."),
  "choices with bars": described("--out=<f>  Form [choices: json|yaml]."),
  "choices in quotes": described('--out=<f>  Form [choices: "json", "yaml"].'),
  "a tag that is never closed": described("--cups=<n>  Cups [default: 1."),
  "required as a tag": described("--name=<n>  Name [required]."),
  "a bound as a tag": described("--cups=<n>  Cups [type: integer] [min: 1]."),
  "one space before a word": described("--force overwrite"),
  "one space before capitals": described("--json JSON output\n  --name=<n>  Name."),
  "several words without the tag": described("--point <x> <y>  Where."),
  "dots in a placeholder": described("--tag <tags...>  Tags."),
  "a description of no argument": "Usage: tool go <port>\n\n  <prot>  Port [type: integer].\n",
  "a misspelt program": "Usage: tol go [--far]\n",
  "no program": "Usage: go <file>\n",
  "a misspelt program on a later line": "Usage:\n  tool go <a>\n  tol stop <b>\n",
  "a prefix on an argument": "Usage: tool go [+<toolchain>]\n",
};

const sound = {
  "an item that is named as a tag is": described("--scan=<s>  For what [separator: ,] [default: vuln,secret]."),
  "brackets in prose": described(
    "--depth=<n>  How deep, as in [1] [default: 2].\n  --day=<d>  Day [format: YYYY-MM-DD].",
  ),
  "one space before a sentence": described("--wet Use plenty of water."),
  "a placeholder in capitals": described("--out FILE  Where to write."),
  "a usage line that wraps": "Usage:\n  tool go <a> [--far]\n          now <b>\n",
};

const errorsIn = (text) => lint(text, { program: "tool" }).filter(({ severity }) => severity === "error");

for (const [mistake, text] of Object.entries(faulty)) {
  test(`an error for ${mistake}`, () => assert.notDeepEqual(errorsIn(text), []));
}

for (const [form, text] of Object.entries(sound)) {
  test(`no error for ${form}`, () => assert.deepEqual(errorsIn(text), []));
}
