import { CliError, type Handler } from "../../../mod.ts";
import { build } from "../build/build.ts";
import { fileMessage, forEachFile } from "../problems.ts";

export const usage = `Make a binary, JavaScript for npm, or archives for a release.

Usage:
  docroute build [options] [--js | --target=<name>...] <entry> [--] [<word>...]

It reads the usage texts now, so that the tool need not at each start. For that
it runs the top level of the entry and of each command, but no handler. It needs
Bun, which is given the words after "--".

Options:
  --out=<dir>           Where to write [default: dist].
  --js                  Write JavaScript for Deno, Bun and Node, not a binary.
  --target=<name>...    Write an archive for this platform, and SHA256SUMS
                        [choices: all linux-x64 linux-arm64 linux-x64-musl
                        linux-arm64-musl darwin-x64 darwin-arm64 windows-x64
                        windows-arm64].
  --date=<seconds>      The date in an archive, in seconds since 1970; else now
                        [type: integer] [range: 0..4294967295]
                        [env: SOURCE_DATE_EPOCH].
  --timeout=<time>      How long reading the tool may take
                        [format: duration] [range: 1s..1h] [default: 60s].
`;

/** Bun's flags that would write somewhere else, or never end. */
const OWN_FLAGS = /^--(outfile|outdir|target|watch|compile|entry-naming|format)(=|$)/;

export const handler: Handler<typeof usage> = async (args, { stdout, stderr, signal }) => {
  const refused = args.word.find((word) => OWN_FLAGS.test(word));
  if (refused) throw new CliError(`${refused} cannot be given to Bun, as the build decides that`, { exitCode: 2 });

  const job = {
    entry: args.entry,
    out: args.out,
    isScript: args.js,
    targets: args.target,
    words: args.word,
    date: new Date(args.date === undefined ? Date.now() : args.date * 1000),
    seconds: args.timeout / 1000,
  };
  return await forEachFile([args.entry], stderr, async () => {
    for (const { path, size } of await build(job, stderr, signal)) stdout.write(fileMessage(path, showSize(size)));
  });
};

function showSize(bytes: number): string {
  if (bytes < 1000) return `${bytes} B`;
  return bytes < 999_950 ? `${(bytes / 1e3).toFixed(1)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}
