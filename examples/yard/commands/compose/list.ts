import { existsSync } from "node:fs";
import type { Handler } from "docroute";
import { dataHandler } from "docroute/output";
import { logOf } from "../../project.ts";
import type { Compose } from "./mod.ts";

export const usage = `List the services, and whether each has run.

Usage:
  yard compose list [--show=<columns>] [--json[=<fields>]]

Options:
  --show=<columns>   What to print [separator: ,]
                     [choices: name state program] [default: name,state].
  --json[=<fields>]  Print JSON, with all fields or with these.
`;

export const aliases = ["compose ls"];

export const handler: Handler<typeof usage, Compose> = dataHandler(
  (_, { project }) =>
    [...project.services].map(([name, [program]]) => (
      { name, program, state: existsSync(logOf(project, name)) ? "has run" : "has not run" }
    )),
  { fields: ["name", "state", "program"], columns: (args) => args.show },
);
