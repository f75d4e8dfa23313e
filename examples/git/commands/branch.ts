import type { Handler } from "docroute";
import type { Completers } from "docroute/completion";
import { z } from "zod";
import type { App } from "../app.ts";
import { branches } from "../completers.ts";
import { refName } from "../schemas.ts";

export const usage = `List, make or delete branches.

Usage:
  twig branch [--all]
  twig branch <name> [<start>]
  twig branch --delete [--force] <old>...

Options:
  -a, --all     List the remotes' branches too.
  -d, --delete  Delete branches.
  -f, --force   Delete them even if they are not merged.
`;

export const heading = "Work on changes";

export const schema = { name: refName, start: refName, old: z.array(refName) };

export const complete: Completers<typeof usage, App> = { start: branches, old: branches };

export const handler: Handler<typeof usage, typeof schema, App> = (args, { git }) => {
  if (args.delete) return git("branch", "--delete", args.force && "--force", ...args.old);
  return git("branch", args.all && "--all", args.name, args.start);
};
