import type { Context, Middleware } from "docroute";
import type { App } from "../../app.ts";
import { type Project, readProject, safeName } from "../../project.ts";

export const usage = `Work with the services of a project.

Usage:
  yard compose [options] <command>

Options:
  -f, --file=<file>...  Where the services are
                        [format: path] [default: yard.json].
  -p, --project=<name>  Keeps logs apart [default: main].
`;

export const schema = { project: safeName };

const withProject: Middleware<{ project: Project }, Context<typeof usage, typeof schema>> = ({ globals }, next) =>
  next({ project: readProject(globals.project, globals.file) });

export const middleware = [withProject];

/** What each handler in this folder is given. */
export type Compose = App & Context<typeof usage, typeof schema, typeof middleware>;
