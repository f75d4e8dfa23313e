import { appendFileSync, mkdirSync } from "node:fs";
import type { Handler } from "docroute";
import type { Completers } from "docroute/completion";
import { services } from "../../completers.ts";
import { logOf } from "../../project.ts";
import { runProgram } from "../../spawn.ts";
import type { Compose } from "./mod.ts";

export const usage = `Run one service, and keep what it prints.

Usage:
  yard compose run [options] <service>

Options:
  -p, --publish=<port>  Give the service this PORT
                        [type: integer] [range: 1..65535].
  -e, --env=<pair>      Set a variable [format: key=value].
  -w, --workdir=<dir>   Run it there [format: directory].
  -t, --timeout=<time>  Stop it after this long
                        [format: duration] [range: 1ms..1w].

Examples:
  $ yard compose -p shop run -p 8080 greet
  $ yard compose run -e TZ=UTC -t 1m30s date
`;

export const complete: Completers<typeof usage, Compose> = { service: services };

export const handler: Handler<typeof usage, Compose> = (args, { project, globals, stdout, stderr, env }) => {
  const log = logOf(project, args.service);
  mkdirSync(project.folder, { recursive: true });
  appendFileSync(log, "");
  if (!globals.quiet) stderr.write(`Running ${args.service} of ${project.name}.\n`);
  const own = { ...env, YARD_PROJECT: project.name, PORT: args.publish?.toString(), ...args.env };
  return runProgram(
    project.services.get(args.service)!,
    { stdout, stderr, env: own, cwd: args.workdir, timeoutMs: args.timeout },
    (chunk) => appendFileSync(log, chunk),
  );
};
