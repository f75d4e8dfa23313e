import type { Handler } from "docroute";
import type { App } from "../app.ts";
import { refName } from "../schemas.ts";

export const usage = `Copy a repository.

Usage:
  twig clone [options] <url> [<dir>]

Options:
  -b, --branch=<name>  The branch to check out.
  --depth=<n>          Copy only this many commits [type: integer] [range: 1..].
`;

export const heading = "Start a repository";

export const schema = { branch: refName };

export const handler: Handler<typeof usage, typeof schema, App> = (args, { git }) =>
  git(
    "clone",
    args.branch && `--branch=${args.branch}`,
    args.depth !== undefined && `--depth=${args.depth}`,
    "--",
    args.url,
    args.dir,
  );
