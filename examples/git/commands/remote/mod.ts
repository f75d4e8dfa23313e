// A group: its text ends in <command>, and it has no handler.
import type { Context, Middleware } from "docroute";
import type { App } from "../../app.ts";
import type { Git } from "../../git.ts";

export const usage = `Manage the repositories that you push to.

Usage:
  twig remote [options] <command>

Options:
  -v, --verbose  Show where each remote is.
`;

export const heading = "Share them";

const withRemote: Middleware<{ remote: Git }, App & Context<typeof usage>> = ({ git, globals }, next) =>
  next({ remote: (...words) => git("remote", globals.verbose && "--verbose", ...words) });

export const middleware = [withRemote];

/** What each handler in this folder is given. */
export type Remote = App & Context<typeof usage, typeof middleware>;
