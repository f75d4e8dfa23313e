import type { Handler } from "docroute";
import type { Completers } from "docroute/completion";
import type { App } from "../../app.ts";
import { remotes } from "../../completers.ts";
import { refName } from "../../schemas.ts";

export const usage = `Change where a remote is.

Usage:
  twig remote set-url [--push] <name> <url>

Options:
  --push  Change only where pushes go.
`;

export const schema = { name: refName };

export const complete: Completers<typeof usage, App> = { name: remotes };

export const handler: Handler<typeof usage, typeof schema, App> = (args, { git }) =>
  git("remote", "set-url", args.push && "--push", "--", args.name, args.url);
