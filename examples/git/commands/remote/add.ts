import type { Handler } from "docroute";
import type { App } from "../../app.ts";
import { refName } from "../../schemas.ts";

export const usage = `Add a remote.

Usage:
  twig remote add [--fetch] <name> <url>

Options:
  -f, --fetch  Fetch from it at once.
`;

export const schema = { name: refName };

export const handler: Handler<typeof usage, typeof schema, App> = (args, { git }) =>
  git("remote", "add", args.fetch && "-f", "--", args.name, args.url);
