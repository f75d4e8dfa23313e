import type { Handler } from "docroute";
import type { Completers } from "docroute/completion";
import { remotes } from "../../completers.ts";
import { refName } from "../../schemas.ts";
import type { Remote } from "./mod.ts";

export const usage = `Forget a remote.

Usage:
  twig remote remove <name>
`;

export const aliases = ["remote rm"];

export const schema = { name: refName };

export const complete: Completers<typeof usage, Remote> = { name: remotes };

export const handler: Handler<typeof usage, typeof schema, Remote> = (args, { remote }) => remote("remove", args.name);
