import assert from "node:assert/strict";
import { test } from "node:test";
import classic, { docopt, DocoptExit, DocoptLanguageError } from "docroute/docopt";

test("an option, an argument and a command of one name keep three keys", () => {
  assert.deepEqual(classic.docopt("Usage: p -a <a> a", { argv: " -a  x a" }), { "-a": true, "<a>": "x", a: true });
});

test("with exit: false, each way of stopping throws", () => {
  const call = (doc, options) => () => docopt(doc, { exit: false, ...options });
  assert.throws(call("\nUsage: p\n", { argv: ["-h"] }), { message: "Usage: p" });
  assert.throws(call("Usage: p", { argv: ["--version"], version: "2" }), { message: "2" });
  assert.throws(call("Hi.\n\nUsage: p <x>", { argv: [] }), {
    name: "DocoptExit",
    message: "missing <x>\nUsage: p <x>",
  });
  assert.throws(call("Usage: p", { argv: ["-h"], help: false }), DocoptExit);
  assert.throws(call("Usage: p (", { argv: [] }), DocoptLanguageError);
  assert.throws(call("Usage: p", { agrv: [] }), /unrecognized argument to docopt: agrv/);
});
