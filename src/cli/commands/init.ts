import { basename, resolve } from "node:path";
import type { Handler } from "../../../mod.ts";
import { escapeControls } from "../../text/quote.ts";
import { dependencyFor } from "../init/dependency.ts";
import { ownFolder } from "../init/origin.ts";
import { firstSteps, installNote, starterFiles } from "../init/project.ts";
import { checkFree, writeNewFiles } from "../new_files.ts";
import { FileProblem, forEachFile } from "../problems.ts";

export const usage = `Start a project with two commands and a test.

Usage:
  docroute init [--runtime=<runtime>] <name>

The project goes into the folder <name>. No file is ever overwritten.

Options:
  --runtime=<runtime>  What runs it [choices: deno bun node] [default: deno].
`;

export const handler: Handler<typeof usage> = (args, { stdout, stderr }) =>
  forEachFile([args.name], stderr, async (folder) => {
    const name = basename(resolve(folder));
    if (!/^[a-z\d][\w.-]*$/i.test(name)) {
      throw new FileProblem('a name must be letters and digits, with "-", "_" or "." between');
    }
    const { runtime } = args;
    // Say this before docroute is packed, which takes a moment and may fail for a reason of its own.
    checkFree(folder, Object.keys(starterFiles({ name, runtime, specifier: "*" })));

    const { specifier, files } = await dependencyFor(runtime, ownFolder());
    const starter = { name, runtime, specifier };
    writeNewFiles(folder, { ...starterFiles(starter), ...files });

    const steps = firstSteps(starter).map((step) => `  ${step}\n`).join("");
    stdout.write(`Made ${escapeControls(folder)}. In that folder, run:\n\n${steps}\n`);
    stdout.write(`${installNote(starter)}The project's README.md has more.\n`);
  });
