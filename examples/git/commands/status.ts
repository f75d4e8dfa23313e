import type { Handler } from "docroute";
import type { App } from "../app.ts";

export const usage = `Show what has changed.

Usage:
  twig status [options] [--] [<path>...]

Options:
  -s, --short                    One line for each file.
  -u, --untracked-files=<which>  Which untracked files to show
                                 [choices: no normal all] [default: normal].
`;

export const heading = "Work on changes";
export const aliases = ["st"];

export const handler: Handler<typeof usage, App> = (args, { git }) =>
  git("status", args.short && "--short", `--untracked-files=${args.untrackedFiles}`, "--", ...args.path);
