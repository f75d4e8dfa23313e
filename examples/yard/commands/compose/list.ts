import { existsSync } from "node:fs";
import type { Handler } from "docroute";
import { logOf } from "../../project.ts";
import type { Compose } from "./mod.ts";

export const usage = `List the services, and whether each has run.

Usage:
  yard compose list
`;

export const aliases = ["compose ls"];

export const handler: Handler<typeof usage, Compose> = (_, { project, stdout }) => {
  for (const service of project.services.keys()) {
    stdout.write(`${service}\t${existsSync(logOf(project, service)) ? "has run" : "has not run"}\n`);
  }
};
