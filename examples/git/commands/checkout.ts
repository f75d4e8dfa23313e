import type { Handler } from "docroute";
import type { Completers } from "docroute/completion";
import type { App } from "../app.ts";
import { branches } from "../completers.ts";
import { refName } from "../schemas.ts";

export const usage = `Switch branches, or restore files.

Usage:
  twig checkout <branch>
  twig checkout -b <name> [<branch>]
  twig checkout -- <path>...

Options:
  -b <name>  Make a branch, and switch to it.
`;

export const heading = "Work on changes";
export const aliases = ["co"];

export const schema = { b: refName, branch: refName };

export const complete: Completers<typeof usage, App> = { branch: branches };

export const handler: Handler<typeof usage, typeof schema, App> = (args, { git }) =>
  git("checkout", args.b && "-b", args.b, args.branch, "--", ...args.path);
