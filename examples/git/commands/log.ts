import type { Handler } from "docroute";
import type { Completers } from "docroute/completion";
import { dataHandler } from "docroute/output";
import type { App } from "../app.ts";
import { branches } from "../completers.ts";
import { refName } from "../schemas.ts";

export const usage = `Show past commits.

Usage:
  twig log [options] [<revision>] [(-- <path>...)]

Options:
  -n, --max-count=<n>  Show at most this many [type: integer] [range: 0..].
  --oneline            Show only the hash and the subject.
  --json[=<fields>]    Print JSON, with all fields or with these.
`;

export const heading = "Work on changes";

export const schema = { revision: refName };

export const complete: Completers<typeof usage, App> = { revision: branches };

export const handler: Handler<typeof usage, typeof schema, App> = dataHandler(async function* (args, { gitLines }) {
  const limit = args.maxCount !== undefined && `--max-count=${args.maxCount}`;
  const format = "--format=%h%x00%aI%x00%an%x00%s";
  for await (const line of gitLines("log", "--no-show-signature", format, limit, args.revision, "--", ...args.path)) {
    const [hash, date = "", author, subject] = line.split("\0");
    yield { hash, date: new Date(date), author, subject };
  }
}, {
  fields: ["hash", "date", "author", "subject"],
  columns: (args) => args.oneline ? ["hash", "subject"] : undefined,
});
