import type { Handler } from "docroute";
import { runProgram } from "../../spawn.ts";
import type { Compose } from "./mod.ts";

export const usage = `Run any program as a service would be run.

Usage:
  yard compose exec <program> [<args>...]

Every word after exec goes to the program, even --help.
`;

export const passThrough = true;

export const handler: Handler<typeof usage, Compose> = (args, { project, stdout, stderr, env }) =>
  runProgram([args.program, ...args.args], { stdout, stderr, env: { ...env, YARD_PROJECT: project.name } });
