import type { Handler } from "docroute";
import { z } from "zod";
import type { App } from "../app.ts";

export const usage = `Record what is staged.

Usage:
  twig commit [options] --message=<text>...

Options:
  -m, --message=<text>  What changed, and why. Each one is a paragraph.
  -a, --all             First stage the changes to tracked files.
  --amend               Replace the last commit.
  --allow-empty         Commit even if nothing has changed.
  --[no-]verify         Run the commit hooks [default: true].
`;

export const heading = "Work on changes";
export const aliases = ["ci"];

export const schema = { message: z.array(z.string().regex(/\S/, "must say something")) };

export const handler: Handler<typeof usage, typeof schema, App> = (args, { git }) =>
  git(
    "commit",
    args.all && "--all",
    args.amend && "--amend",
    args.allowEmpty && "--allow-empty",
    !args.verify && "--no-verify",
    ...args.message.map((text) => `--message=${text}`),
  );
