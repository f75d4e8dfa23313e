import { existsSync } from "node:fs";
import type { Handler } from "docroute";
import { logOf } from "../../project.ts";
import type { Compose } from "./mod.ts";

export const usage = `List the services, and whether each has run.

Usage:
  yard compose list [--show=<columns>]

Options:
  --show=<columns>  What to print [separator: ,]
                    [choices: name state program] [default: name,state].
`;

export const aliases = ["compose ls"];

export const handler: Handler<typeof usage, Compose> = (args, { project, stdout }) => {
  for (const [name, [program]] of project.services) {
    const row = { name, program, state: existsSync(logOf(project, name)) ? "has run" : "has not run" };
    stdout.write(`${args.show.map((column) => row[column]).join("\t")}\n`);
  }
};
