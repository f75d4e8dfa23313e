import { existsSync, readFileSync } from "node:fs";
import { setTimeout } from "node:timers/promises";
import type { Handler } from "docroute";
import type { Completers } from "docroute/completion";
import { services } from "../../completers.ts";
import { logOf } from "../../project.ts";
import type { Compose } from "./mod.ts";

export const usage = `Show what a service has printed.

Usage:
  yard compose logs [-f] <service>

Options:
  -f, --follow  Wait for more, until Ctrl-C.
`;

export const complete: Completers<typeof usage, Compose> = { service: services };

const FOLLOW_INTERVAL_MS = 200;

export const handler: Handler<typeof usage, Compose> = async (args, { project, stdout }) => {
  const log = logOf(project, args.service);
  for (let shown = 0;; await setTimeout(FOLLOW_INTERVAL_MS)) {
    const bytes = existsSync(log) ? readFileSync(log) : new Uint8Array();
    stdout.write(bytes.subarray(shown));
    shown = bytes.length;
    if (!args.follow) return;
  }
};
