import { chmodSync } from "node:fs";
import { join } from "node:path";
import { writeFiles } from "./process.ts";

/**
 * Writes a program that logs its words to `calls.log` in its folder, and prints the help of those before `--help`.
 * `*` is the help for any others. A help that starts with `!` is shell code to run instead.
 */
export function mockProgram(folder: string, helps: Record<string, string>): string {
  const entries = Object.entries(helps).sort(([a], [b]) => Number(a === "*") - Number(b === "*"));
  const branches = entries.map(([words, help], index) => {
    writeFiles(folder, { [`mock/${index}.txt`]: help });
    const pattern = words === "*" ? words : `"${`${words} --help`.trim()}"`;
    return `${pattern}) ${help[0] === "!" ? help.slice(1) : `cat mock/${index}.txt`} ;;`;
  });
  writeFiles(folder, {
    "shop": `#!/bin/sh\ncd "$(dirname "$0")"\necho "$*" >> calls.log\ncase "$*" in\n${branches.join("\n")}\nesac\n`,
  });
  chmodSync(join(folder, "shop"), 0o755);
  return join(folder, "shop");
}

const HELP = "  -h, --help  display help for command";

/** In the manner of commander, with a parent two deep. */
export const shopHelps = {
  "": `Usage: shop [options] [command]

Run a \`small\` \${shop}.

Options:
  -V, --version  output the version number
  -v, --verbose  say more
  --region <name>  where (default: "eu")
${HELP}

Commands:
  deploy|d [options] <env>  Put it live
  db|database               Work on the tables
  help [command]            display help for command
`,
  "deploy": `Usage: shop deploy|d [options] <env>

Put it live

Options:
  --dry-run  only say it
${HELP}

Global Options:
  -v, --verbose  say more
  --region <name>  where (default: "eu")

Examples:
  $ shop deploy prod --verbose
  $ shop deploy prod --fast
`,
  "db": `Usage: shop db|database [options] [command]

Work on the tables

Options:
  --url <url>  the server
  --force      do not ask
${HELP}

Commands:
  migrate|m [to]  Bring them up to date
  mod             Change one
  seed            Fill them
`,
  "db migrate": `Usage: shop db migrate|m [options] [to]\n\nOptions:\n  --url <url>  the server\n${HELP}\n`,
  "db mod": `Usage: shop db mod [options]\n\nOptions:\n  --force <how>  how hard\n${HELP}\n`,
  "db seed": `Usage: shop db seed [options] [command]\n\nOptions:\n${HELP}\n\nCommands:\n  demo  With samples\n`,
  "db seed demo": `Usage: shop db seed demo [options]\n\nOptions:\n  -n <count>  how many\n${HELP}\n`,
};
