import type { Handler } from "docroute";
import type { App } from "../app.ts";

export const usage = `Stage files for the next commit.

Usage:
  twig add [--force] [--] <path>...
  twig add --all

Options:
  -f, --force  Stage ignored files too.
  -A, --all    Stage every change.
`;

export const heading = "Work on changes";

export const handler: Handler<typeof usage, App> = (args, { git }) =>
  git("add", args.force && "--force", args.all && "--all", "--", ...args.path);
