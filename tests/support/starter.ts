// Makes new projects with `init`, and uses them as their author would.
import assert from "node:assert/strict";
import { lstatSync, readdirSync, readFileSync, renameSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { RUNTIMES } from "../../src/cli/init/runtimes.ts";
import { copyProject } from "./package.ts";
import { lastingFolder, root, run, succeed, writeFiles } from "./process.ts";

let clone;

/** A clone after `npm ci`, alone in its parent folder. */
export function builtClone() {
  if (clone) return clone;
  const cwd = join(lastingFolder(), "docroute");
  renameSync(copyProject(), cwd);
  succeed(["git", "init"], { cwd });
  symlinkSync(join(root, "node_modules"), join(cwd, "node_modules"));
  succeed(["npm", "run", "prepare"], { cwd });
  return clone = cwd;
}

/** A copy of `project` as another contributor gets it, from an author whose git ignores what many people's does. */
function throughGit(project) {
  const home = lastingFolder();
  writeFiles(home, { ignore: "node_modules\ndist\n*.tgz\n*.map\n" });
  const settings = ["user.name=test", "user.email=test@example.invalid", `core.excludesFile=${join(home, "ignore")}`];
  for (
    const words of [["init"], ["add", "--all"], ["commit", "--message=all"], ["clone", ".", join(home, "my-tool")]]
  ) {
    succeed(["git", ...settings.flatMap((setting) => ["-c", setting]), ...words], { cwd: project });
  }
  return join(home, "my-tool");
}

/** Runs `init` in the folder `from`. Then runs the commands that it printed, in a clone of the new project. */
export function startProject(docroute, runtime, from, env = {}) {
  const project = join(lastingFolder(), "my-tool");
  const printed = succeed([...docroute, "init", project, "--runtime", runtime], { cwd: from, env });
  const cwd = throughGit(project);
  const steps = printed.match(/(?<=^ {2}).*/gm);
  const outputs = steps.map((step) => succeed(["sh", "-c", step], { cwd, env }));
  assert.equal(outputs[1], "Hello, Ada!\n");
  const { dependencies } = JSON.parse(readFileSync(join(cwd, "package.json"), "utf8"));
  return { cwd, printed, installer: steps[0], specifier: dependencies.docroute };
}

function* filesIn(folder) {
  for (const name of readdirSync(folder)) {
    const path = join(folder, name);
    if (lstatSync(path).isDirectory()) yield* filesIn(path);
    else yield path;
  }
}

/** What is installed in a project, with a Deno project's copy of docroute. Links are not followed. */
export function installedIn(cwd) {
  const files = [...filesIn(cwd)].filter((file) => file.slice(cwd.length).includes("/node_modules/"));
  return {
    packages: files.flatMap((file) =>
      /.*\/node_modules\/((?:@[^/]+\/)?[^/.][^/]*)\/package\.json$/.exec(file)?.[1] ?? []
    ),
    megabytes: files.reduce((sum, file) => sum + lstatSync(file).size, 0) / 1e6,
  };
}

export const runScript = (cwd, runtime, script, env = {}) =>
  run([...RUNTIMES[runtime].run.split(" "), script], { cwd, env: { ...env, NO_COLOR: "1" } });

/** Each script passes as it stands, and fails on the mistakes that it is there to find. */
export function assertCatchesMistakes(cwd, runtime, env = {}) {
  const file = join(cwd, `commands/count.${RUNTIMES[runtime].extension}`);
  const source = readFileSync(file, "utf8");
  const badTag = source.replace("[default: words]", "[default: words] [evn: UNIT]");
  const cases = [
    ["check", source.replace("args.unit", "args.unti"), /Property 'unti' does not exist/],
    ["test", badTag, /\[(error: )?bad-tag\]/],
    ["lint", badTag, /\[bad-tag\]/],
  ];
  for (const [script, mistaken, message] of cases) {
    const before = runScript(cwd, runtime, script, env);
    assert.equal(before.code, 0, before.stdout + before.stderr);
    writeFileSync(file, mistaken);
    const { code, stdout, stderr } = runScript(cwd, runtime, script, env);
    writeFileSync(file, source);
    assert.match(stdout + stderr, message, script);
    assert.notEqual(code, 0, script);
  }
}

const PEERS_TOOL = `import { createRouter, defineCommand } from "docroute";
import { config } from "docroute/config";
import { z } from "zod";

const show = defineCommand({
  usage: "Usage: peers --to=<to>",
  schema: { to: z.string().transform((to) => to.length) },
  handler: (args) => console.log(args.to.toFixed(1)),
});

await createRouter({ name: "peers", commands: [show], plugins: [config({ files: ["peers.toml"] })] }).main();
`;

const ADD_PEERS = { deno: "deno add npm:confbox npm:zod", bun: "bun add confbox zod", node: "npm install confbox zod" };

/** docroute finds the optional packages that the project adds. Gives the file of the tool that uses them. */
export function assertFindsPeers(cwd, runtime, env = {}) {
  const file = `peers.${RUNTIMES[runtime].extension}`;
  writeFiles(cwd, { [file]: PEERS_TOOL, "peers.toml": 'to = "dock"\n' });
  succeed(ADD_PEERS[runtime].split(" "), { cwd, env });
  assert.equal(succeed([...runtime === "deno" ? ["deno", "run", "-R"] : [runtime], file], { cwd, env }), "4.0\n");
  const { code, stdout, stderr } = runScript(cwd, runtime, "check", env);
  assert.equal(code, 0, stdout + stderr);
  return file;
}
