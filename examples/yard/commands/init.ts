import { existsSync, writeFileSync } from "node:fs";
import { CliError, type Handler } from "docroute";
import type { App } from "../app.ts";

export const usage = `Write a yard.json to start from.

Usage:
  yard init
`;

export const handler: Handler<typeof usage, App> = (_, { globals, stdout }) => {
  if (existsSync("yard.json")) throw new CliError("yard.json is there already");
  const services = { greet: ["sh", "-c", 'echo "Hello from $YARD_PROJECT on port ${PORT:-none}"'], date: ["date"] };
  writeFileSync("yard.json", `${JSON.stringify(services, null, 2)}\n`);
  if (!globals.quiet) stdout.write("Wrote yard.json.\n");
};
