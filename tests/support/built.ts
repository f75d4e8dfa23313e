import { readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { inFolder, lastingFolder, root, run, slowTest, succeed } from "./process.ts";

/** `docroute build`, from source. */
export const BUILD = ["bun", join(root, "lib/tool.ts"), "build"];

/** What starts the output of `--js`. */
const SCRIPT_RUNNERS = {
  "deno": ["deno", "run", "-A"],
  "deno without permissions": ["deno", "run", "--no-prompt"],
  "deno with --allow-env": ["deno", "run", "--allow-env"],
  "bun": ["bun"],
  "node": ["node"],
};

export const EVERY_RUNNER = ["deno", "bun", "node"].map((runtime) => SCRIPT_RUNNERS[runtime]);

/** The source of a tool `t` with the one command `hi`. `end` makes the router from `settings`, and runs it. */
export function toolSource(end = "await createRouter(settings).main();", start = "") {
  return `import { createRouter } from "docroute";
${start}
const settings = { name: "t", commands: [{ usage: "Usage: t hi <name>", handler: (args) => console.log("hi", args.name) }] };
${end}
`;
}

/** Runs `body` in a new project that holds `files` and has no packages. `build` builds its cli.ts. */
export function withBuild(files, body, options) {
  return inFolder(files, (cwd) =>
    body({
      cwd,
      build: (...words) => run([...BUILD, "cli.ts", ...words], { cwd }),
      mustBuild: (...words) => succeed([...BUILD, "cli.ts", ...words], { cwd }),
      start: (command, options) => run(command, { cwd, ...options }),
    }), options);
}

const scripts = {};
let lastBinary;

function scriptOf(entry) {
  const out = lastingFolder();
  return succeed([...BUILD, entry, "--js", `--out=${out}`]).match(/^(.*): .*\n$(?!\n|.)/m)[1];
}

/** A binary is large, so only the last one is kept. */
function binaryOf(entry) {
  if (lastBinary?.entry === entry) return lastBinary.file;
  if (lastBinary) rmSync(lastBinary.file);
  lastBinary = undefined;
  const out = lastingFolder();
  succeed([...BUILD, entry, `--out=${out}`]);
  lastBinary = { entry, file: join(out, readdirSync(out)[0]) };
  return lastBinary.file;
}

let turn = 0;

/** To save time, a test gets the binary, and the output of `--js` on the runtime whose turn it is. */
function chosenOf(runtimes) {
  if (process.env.EVERY_RUNTIME) return runtimes;
  const scripted = runtimes.filter((runtime) => runtime !== "compiled bun");
  const chosen = scripted[turn++ % scripted.length];
  return runtimes.filter((runtime) => runtime === chosen || runtime === "compiled bun");
}

/** As `fromSource` in runtimes.ts, for built tools. */
export function fromBuild(runtimes, name, entry, body, options = {}) {
  for (const runtime of chosenOf(runtimes)) {
    slowTest(`${name} (${runtime}, built)`, () => {
      const command = runtime === "compiled bun"
        ? [binaryOf(entry)]
        : [...SCRIPT_RUNNERS[runtime], scripts[entry] ??= scriptOf(entry)];
      return inFolder({}, (folder) => body(command, folder));
    }, options);
  }
}
