// What tools do with the core, the commonest first. The build lays the code out by it, so a gap here costs some
// tool a little time, and never changes what it does.
import assert from "node:assert/strict";
import fs from "node:fs";

const usage = `Copy files.

Usage:
  tool copy [options] <source>... --to=<folder>
  tool copy (pause | resume) [<job>]

Options:
  -f, --force        Overwrite.
  -j, --jobs=<count>  How many at once [default: 4].
`;

const richUsage = `Usage: tool sync [-nq] [--[no-]delete] [--mode MODE] [-v...] [-v] [<remote>] [--all | -a]
  tool sync -h | --help

  <remote>      Where to [env: REMOTE].
  --mode MODE   How to compare files, which
                takes time [choices: size hash] [default: size].
`;

const copy = { usage, handler: (_, { stdout }) => stdout.write("") };
const lazy = { name: "stat", load: () => Promise.resolve({ usage: "Usage: tool stat", async handler() {} }) };
const anything = { "~standard": { version: 1, vendor: "build", validate: (value) => ({ value }) } };
const silence = { write() {} };

async function expectCodes(code, router, ...lines) {
  for (const line of lines) {
    assert.equal(await router.run(line.split(" "), { stdout: silence, stderr: silence }), code, line);
  }
}

export const USES = {
  async plain({ createParser, createRouter, defineCommand }) {
    const completion = () => Promise.resolve({ extension: { answer: () => 0 } });
    const router = createRouter({ name: "tool", commands: [defineCommand(copy), lazy], completion });
    assert.equal(await router.run(["copy", "-f", "--jobs=2", "a", "--to", "b"]), 0);
    await expectCodes(0, router, "copy resume", "stat", "completion");
    await createRouter({ name: "tool", commands: [{ usage, handler: (_, { env }) => env }] }).main(["copy", "pause"]);
    createParser(usage).withVersion("1").parse(["copy", "pause"]).match({ arguments() {} });
  },

  async failure({ CliError, createRouter }) {
    const failing = (handler) => createRouter({ name: "tool", commands: [{ usage: "Usage: tool go", handler }] });
    await expectCodes(3, failing(() => Promise.reject(new CliError("no", { exitCode: 3 }))), "go");
    await expectCodes(1, failing(() => 300), "go");
    const { writeSync } = fs;
    fs.writeSync = () => {
      throw Object.assign(new Error("closed pipe"), { code: "EPIPE" });
    };
    assert.equal(await failing((_, { stdout }) => stdout.write("a")).run(["go"]), 0);
    fs.writeSync = writeSync;
  },

  async features({ createRouter }) {
    const router = createRouter({
      name: "tool",
      options: "-C <folder>  Where to start.",
      schema: { C: anything },
      middleware: [(_, next) => next()],
      commands: [
        {
          usage: richUsage,
          aliases: ["s"],
          schema: { mode: anything },
          handler: (_, { signal, stdin }) => signal && stdin,
        },
        { usage: "Usage: tool sync stop <name> [--name]", schema: anything, handler() {} },
      ],
    });
    await expectCodes(0, router, "-C a s -nq --no-delete --mod hash", "--mode size sync", "sync stop -5");
  },

  help({ createRouter }) {
    const router = createRouter({ name: "tool", version: "1", description: "A tool.", commands: [copy, lazy] });
    return expectCodes(0, router, "--help", "copy --help", "help stat", "--version");
  },
};
