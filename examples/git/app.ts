// What every command shares. Commands import only types from here, so there is no cycle at run time.
import type { Context, Middleware } from "docroute";
import { type Git, gitFor, type GitLines, gitLinesFor } from "./git.ts";

export const options = `
-C <path>  Work as if started there [format: directory].
-c <pair>  Set a config value, such as user.name=Mo [format: key=value].
--trace    Show each git command before it runs.
`;

const withGit: Middleware<{ git: Git; gitLines: GitLines }, Context<typeof options>> = (context, next) =>
  next({ git: gitFor(context.globals, context), gitLines: gitLinesFor(context.globals, context) });

export const middleware = [withGit];

/** What each handler is given. */
export type App = Context<typeof options, typeof middleware>;
