import { lstatSync, mkdirSync, writeFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import type { Handler } from "../../../mod.ts";
import { escapeControls } from "../../usage/quote.ts";
import { RUNTIMES, starterFiles } from "../generate/starter.ts";
import { FileProblem, forEachFile } from "../problems.ts";

export const usage = `Start a project with two commands and a test.

Usage:
  docroute init [--runtime=<runtime>] <name>

The project goes into the folder <name>. No file is ever overwritten.

Options:
  --runtime=<runtime>  What runs it [choices: deno bun] [default: deno].
`;

export const handler: Handler<typeof usage> = (args, { stdout, stderr }) =>
  forEachFile([args.name], stderr, (folder) => {
    const name = basename(resolve(folder));
    if (!/^[a-z\d][\w.-]*$/i.test(name)) {
      throw new FileProblem('a name must be letters and digits, with "-", "_" or "." between');
    }
    const files = Object.entries(starterFiles(name, args.runtime));
    const taken = files.map(([file]) => file).filter((file) =>
      lstatSync(join(folder, file), { throwIfNoEntry: false })
    );
    if (taken.length) throw new FileProblem(`already has ${taken.join(", ")}; nothing was written`);

    for (const [file] of files) mkdirSync(dirname(join(folder, file)), { recursive: true });
    for (const [file, content] of files) writeFileSync(join(folder, file), content, { flag: "wx" });
    const { install, start, test } = RUNTIMES[args.runtime];
    stdout.write(
      `Made ${escapeControls(folder)}. In that folder, run:\n\n  ${install}\n  ${start} greet Ada\n  ${test}\n`,
    );
  });
