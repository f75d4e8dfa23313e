import { spawn } from "node:child_process";
import { CliError, type Context } from "docroute";

/** Words that are `false` or `undefined` are left out. */
type Words = (string | false | undefined)[];

/** Runs the installed git, and gives its exit code. */
export type Git = (...words: Words) => Promise<number>;

/** Runs the installed git, and gives the lines that it prints, as they come. It throws if git fails. */
export type GitLines = (...words: Words) => AsyncIterable<string>;

interface Globals {
  C: string | undefined;
  c: Record<string, string>;
  trace: boolean;
}

export function gitFor(globals: Globals, context: Context): Git {
  return async (...words) => {
    const { child, exitCode } = start(words, globals, context);
    const [code] = await Promise.all([exitCode, copy(child.stdout, context.stdout)]);
    return code;
  };
}

export function gitLinesFor(globals: Globals, context: Context): GitLines {
  return async function* (...words) {
    const { child, exitCode } = start(words, globals, context);
    // A failure to start is told below, once the output has ended.
    exitCode.catch(() => {});
    try {
      let unfinished = "";
      for await (const text of child.stdout.setEncoding("utf8")) {
        const lines = `${unfinished}${text}`.split("\n");
        unfinished = lines.pop()!;
        yield* lines;
      }
      const code = await exitCode;
      // Git has said what went wrong, so the error has no message.
      if (code) throw new CliError("", { exitCode: code });
    } finally {
      // The reader may have stopped early, as in `twig log | head`.
      child.kill();
    }
  };
}

function start(words: Words, { C: folder = ".", c: config, trace }: Globals, { stderr, env }: Context) {
  const settings = Object.entries(config).flatMap(([key, value]) => ["-c", `${key}=${value}`]);
  const args = ["-C", folder, ...settings, ...words.filter((word) => typeof word === "string")];
  if (trace) stderr.write(`git ${JSON.stringify(args)}\n`);

  // A list of words and no shell: whatever the user typed stays text.
  const child = spawn("git", args, { env: { ...env }, stdio: ["inherit", "pipe", "pipe"] });
  const closed = new Promise<number>((resolve, reject) => {
    child.on("close", (code) => resolve(code ?? 1));
    child.on("error", (cause) => reject(new CliError("cannot run git; is it installed?", { cause })));
  });
  return { child, exitCode: Promise.all([closed, copy(child.stderr, stderr)]).then(([code]) => code) };
}

async function copy(from: AsyncIterable<Uint8Array>, to: Context["stdout"]): Promise<void> {
  for await (const chunk of from) to.write(chunk);
}
