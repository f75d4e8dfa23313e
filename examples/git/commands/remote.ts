import type { Handler } from "docroute";
import type { App } from "../app.ts";

export const usage = `List the remotes.

Usage:
  twig remote [--verbose]

Options:
  -v, --verbose  Show where each one is.
`;

export const handler: Handler<typeof usage, undefined, App> = (args, { git }) =>
  git("remote", args.verbose && "--verbose");
