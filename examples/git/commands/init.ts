import type { Handler } from "docroute";
import type { App } from "../app.ts";
import { refName } from "../schemas.ts";

export const usage = `Make an empty repository.

Usage:
  twig init [options] [<dir>]

Options:
  --bare                       Make one with no files of its own, to push to.
  -b, --initial-branch=<name>  The first branch [default: main].
`;

export const heading = "Start a repository";

export const schema = { initialBranch: refName };

export const handler: Handler<typeof usage, typeof schema, App> = (args, { git }) =>
  git("init", args.bare && "--bare", `--initial-branch=${args.initialBranch}`, "--", args.dir);
