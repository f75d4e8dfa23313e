import { lstatSync, mkdirSync, realpathSync, statSync, writeFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import type { Handler } from "../../../mod.ts";
import { escapeControls } from "../../text/quote.ts";
import { ownFolder, specifierFor } from "../init/origin.ts";
import { firstSteps, starterFiles } from "../init/project.ts";
import { FileProblem, forEachFile } from "../problems.ts";

export const usage = `Start a project with two commands and a test.

Usage:
  docroute init [--runtime=<runtime>] <name>

The project goes into the folder <name>. No file is ever overwritten.

Options:
  --runtime=<runtime>  What runs it [choices: deno bun node] [default: deno].
`;

export const handler: Handler<typeof usage> = (args, { stdout, stderr }) =>
  forEachFile([args.name], stderr, (folder) => {
    const name = basename(resolve(folder));
    if (!/^[a-z\d][\w.-]*$/i.test(name)) {
      throw new FileProblem('a name must be letters and digits, with "-", "_" or "." between');
    }
    if (statSync(folder, { throwIfNoEntry: false })?.isDirectory() === false) throw new FileProblem("is not a folder");
    mkdirSync(folder, { recursive: true });
    const starter = { name, runtime: args.runtime, specifier: specifierFor(realpathSync(folder), ownFolder()) };
    const files = Object.entries(starterFiles(starter));
    const taken = files.map(([file]) => file).filter((file) =>
      lstatSync(join(folder, file), { throwIfNoEntry: false })
    );
    if (taken.length) throw new FileProblem(`already has ${taken.join(", ")}; nothing was written`);

    for (const [file] of files) mkdirSync(dirname(join(folder, file)), { recursive: true });
    for (const [file, content] of files) {
      writeFileSync(join(folder, file), content, { flag: "wx", mode: content.startsWith("#!") ? 0o777 : 0o666 });
    }
    const steps = firstSteps(starter).map((step) => `  ${step}\n`).join("");
    stdout.write(`Made ${escapeControls(folder)}. In that folder, run:\n\n${steps}\nIts README.md has more.\n`);
  });
