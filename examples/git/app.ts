// What every command shares. Commands import only types from here, so there is no cycle at run time.
import type { Context, Middleware } from "docroute";
import { z } from "zod";
import { type Git, gitFor } from "./git.ts";

export const options = `
-C <path>  Work as if started in this folder [default: .].
--trace    Show each git command before it runs.
`;

export const schema = { C: z.string().min(1, "must name a folder") };

const withGit: Middleware<{ git: Git }, Context<typeof options, typeof schema>> = (context, next) =>
  next({ git: gitFor(context.globals.C, context.globals.trace, context) });

export const middleware = [withGit];

/** What each handler is given. */
export type App = Context<typeof options, typeof schema, typeof middleware>;
