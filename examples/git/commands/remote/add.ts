import type { Handler } from "docroute";
import { refName } from "../../schemas.ts";
import type { Remote } from "./mod.ts";

export const usage = `Add a remote.

Usage:
  twig remote add [--fetch] <name> <url>

Options:
  -f, --fetch  Fetch from it at once.
`;

export const schema = { name: refName };

export const handler: Handler<typeof usage, typeof schema, Remote> = (args, { remote }) =>
  remote("add", args.fetch && "-f", "--", args.name, args.url);
