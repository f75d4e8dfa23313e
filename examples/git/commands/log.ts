import type { Handler } from "docroute";
import type { Completers } from "docroute/completion";
import { z } from "zod";
import type { App } from "../app.ts";
import { branches } from "../completers.ts";
import { refName } from "../schemas.ts";

export const usage = `Show past commits.

Usage:
  twig log [options] [<revision>] [(-- <path>...)]

Options:
  -n, --max-count=<n>  Show at most this many.
  --oneline            One line for each commit.
`;

export const heading = "Work on changes";

export const schema = {
  revision: refName,
  maxCount: z.coerce.number("must be a number").int("must be whole").min(0, "must be 0 or more"),
};

export const complete: Completers<typeof usage, App> = { revision: branches };

export const handler: Handler<typeof usage, typeof schema, App> = (args, { git }) =>
  git(
    "log",
    args.oneline && "--oneline",
    args.maxCount !== undefined && `--max-count=${args.maxCount}`,
    args.revision,
    "--",
    ...args.path,
  );
