import assert from "node:assert/strict";

const usage = `Copy files.

Usage:
  tool copy [options] <source>... --to=<folder>
  tool copy (pause | resume) [<job>]

Arguments:
  <job>  Which one.

Options:
  -f, --force         Overwrite.
  -j, --jobs=<count>  How many at once [type: integer] [range: 1..] [default: 4].
`;

const copy = { usage, handler: (_, { stdout }) => stdout.write("Copied.\n") };
const lazy = { name: "stat", load: () => Promise.resolve({ usage: "Usage: tool stat", async handler() {} }) };

/** What a plain tool does with good command lines, through the public API. `load` imports an entry by its name. */
export async function usePlainly(load) {
  const { createParser, createRouter, defineCommand } = await load("mod");
  const completion = () => load("completion");
  const middleware = (_, next) => next();
  const group = { usage: "Usage: tool db [--url=<url>] <command>", middleware: [middleware] };
  const router = createRouter({
    name: "tool",
    commands: [defineCommand(copy), lazy, group, { usage: "Usage: tool db dump", handler() {} }],
    options: "-q, --quiet  Say less.",
    plugins: [(await load("prompts")).prompts()],
    completion,
  });
  for (const line of ["copy -f --jobs=2 a --to b", "copy resume", "stat", "db dump"]) {
    assert.equal(await router.run(line.split(" ")), 0, line);
  }
  await createRouter({ name: "tool", commands: [{ usage, handler: (_, { env }) => void env }] }).main([
    "copy",
    "pause",
  ]);
  createParser(usage).withVersion("1").parse(["copy", "pause"]).match({ arguments() {} });
}
