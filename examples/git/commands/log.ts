import type { Handler } from "docroute";
import type { Completers } from "docroute/completion";
import type { App } from "../app.ts";
import { branches } from "../completers.ts";
import { refName } from "../schemas.ts";

export const usage = `Show past commits.

Usage:
  twig log [options] [<revision>] [(-- <path>...)]

Options:
  -n, --max-count=<n>  Show at most this many [type: integer] [range: 0..].
  --oneline            One line for each commit.
`;

export const heading = "Work on changes";

export const schema = { revision: refName };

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
