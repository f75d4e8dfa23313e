import type { Handler } from "docroute";
import type { Completers } from "docroute/completion";
import type { App } from "../../app.ts";
import { remotes } from "../../completers.ts";
import { refName } from "../../schemas.ts";

export const usage = `Forget a remote.

Usage:
  twig remote remove <name>
`;

export const schema = { name: refName };

export const complete: Completers<typeof usage, App> = { name: remotes };

export const handler: Handler<typeof usage, typeof schema, App> = (args, { git }) => git("remote", "remove", args.name);
