import { mkdtempSync } from "node:fs";
import { join } from "node:path";
import { executableOf } from "./old_runtimes.ts";
import { installed } from "./package.ts";
import { inFolder, lastingFolder, root, slowTest, succeed } from "./process.ts";

export const RUNTIMES = ["deno", "bun", "compiled bun", "node"];

/** Each gives the command that starts the TypeScript file `entry`. */
const LAUNCHERS = {
  "deno": (entry) => ["deno", "run", "-A", entry],
  "deno without permissions": (entry) => ["deno", "run", "--no-prompt", entry],
  "deno with --allow-env": (entry) => ["deno", "run", "--allow-env", entry],
  "bun": (entry) => ["bun", entry],
  "compiled bun": (entry) => {
    const cwd = lastingFolder();
    succeed(["bun", "build", "--compile", entry, "--outfile", "tool"], { cwd });
    return [join(cwd, "tool")];
  },
  // Node 20 cannot run TypeScript. An installed package stays out of the bundle, so that Node itself loads it.
  "node": (entry, project) => {
    const isSource = project === root;
    const file = join(isSource ? lastingFolder() : mkdtempSync(join(project, "node-")), "tool.mjs");
    const flags = isSource ? [] : ["--packages=external"];
    succeed(["bun", "build", "--target=node", ...flags, entry, "--outfile", file], { cwd: project });
    return ["node", file];
  },
};

function onEachIn(label, findProject) {
  const commands = {};
  return (runtimes, name, entry, body, options = {}) => {
    for (const runtime of runtimes) {
      slowTest(`${name} (${runtime}, ${label})`, () => {
        const project = findProject();
        const command = commands[`${runtime} ${entry}`] ??= LAUNCHERS[runtime](join(project, entry), project);
        return inFolder({}, (folder) => body(command, folder));
      }, options);
    }
  };
}

/**
 * `(runtimes, name, entry, body, options?)` makes one test for each runtime.
 * `body` gets the command that starts `entry` there, and an empty folder.
 */
export const fromSource = onEachIn("source", () => root);

/** The same, where "docroute" is the installed package. */
export const fromPackage = onEachIn("package", installed);

/** The same on one old release of `program`, which skips the other runtimes. */
export function fromPackageOn(program, version) {
  const onEach = onEachIn(`package, ${version}`, installed);
  let executable;
  return (runtimes, name, entry, body, options) =>
    onEach(
      runtimes.filter((runtime) => runtime.startsWith(program)),
      name,
      entry,
      ([, ...args], folder) => body([executable ??= executableOf(program, version), ...args], folder),
      options,
    );
}
