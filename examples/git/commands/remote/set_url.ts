import type { Handler } from "docroute";
import type { Completers } from "docroute/completion";
import { remotes } from "../../completers.ts";
import { refName } from "../../schemas.ts";
import type { Remote } from "./mod.ts";

export const usage = `Change where a remote is.

Usage:
  twig remote set-url [--push] <name> <url>

Options:
  --push  Change only where pushes go.
`;

export const schema = { name: refName };

export const complete: Completers<typeof usage, Remote> = { name: remotes };

export const handler: Handler<typeof usage, typeof schema, Remote> = (args, { remote }) =>
  remote("set-url", args.push && "--push", "--", args.name, args.url);
