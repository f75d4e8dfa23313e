// Which mistake is named when a command line has a stray word and an unknown option.
import assert from "node:assert/strict";
import { test } from "node:test";
import { echo, tool } from "../../support/router.ts";

const t = tool([
  echo("remote", "remote [--verbose]"),
  echo("add", "remote add <name> [--fetch]"),
  echo("tag", "tag <name> [--force]"),
  echo("list", "tag list [--long]"),
  echo("db", "db [--quiet]"),
  echo("up", "db schema up [--dry]"),
]);

const cases = [
  ["a word that nothing takes comes first", "remote zzzzz --fetch", 'unknown command "zzzzz"; expected add'],
  ["so does one on the way to a longer command", "db schema zzzzz --dry", 'unknown command "zzzzz"; expected up'],
  ["or one before an option and its value", "remote zzzzz --fetch x", 'unknown command "zzzzz"; expected add'],
  ["a word after an unknown option may be its value", "remote --zzz value", "unknown option --zzz"],
  ["a word that an argument takes is no mistake", "tag zzzzz --long", "unknown option --long"],
  ["unless it is close to a command", "tag lsit --long", 'unknown command "lsit"; did you mean list?'],
  ["and the option is close to none", "tag lsit --froce", "unknown option --froce; did you mean --force?"],
  ["with no further word, it is the option", "remote --fetch", "unknown option --fetch"],
];

for (const [rule, line, message] of cases) {
  test(`${rule}: ${line}`, async () => {
    const { code, error } = await t(line);
    assert.deepEqual([code, error], [2, message]);
  });
}
