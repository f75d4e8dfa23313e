import { config } from "docroute/config";
import { echo, tool } from "./router.ts";

export const deploy = echo(
  "deploy",
  `Usage: t deploy [options] [--json | --yaml] [<app>]

  --to=<host>      Where [env: TO].
  --max-age=<n>    Days [type: integer] [default: 1].
  --mode=<m>       How [choices: fast safe].
  --tag=<t>...     Labels.
  --ink[=<when>]   Colour.
  --[no-]cache     Cache.
  -v...            Loudness.
  -f, --force      Anyway.`,
);

export const FILES = ["t.json", "t.jsonc", "t.toml", "t.yaml"];

/** Gives a function that runs a line beside some files. One that is no text or bytes is written as JSON. */
export function configured(commands = [deploy], { files = FILES, exclude, searchUpward, profiles, ...settings } = {}) {
  const t = tool(commands, { plugins: [config({ files, exclude, searchUpward, profiles })], ...settings });
  const contentOf = (data) => typeof data === "string" || data instanceof Uint8Array ? data : JSON.stringify(data);
  return (line, files = {}, env = {}) =>
    t(line, { env, files: Object.fromEntries(Object.entries(files).map(([name, data]) => [name, contentOf(data)])) });
}
