import { spawn } from "node:child_process";
import { CliError, type Context } from "docroute";

/** Runs the installed git, and gives its exit code. Words that are `false` or `undefined` are left out. */
export type Git = (...words: (string | false | undefined)[]) => Promise<number>;

interface Globals {
  C: string | undefined;
  c: Record<string, string>;
  trace: boolean;
}

export function gitFor({ C: folder = ".", c: config, trace }: Globals, { stdout, stderr, env }: Context): Git {
  const settings = Object.entries(config).flatMap(([key, value]) => ["-c", `${key}=${value}`]);
  return async (...words) => {
    const args = ["-C", folder, ...settings, ...words.filter((word) => typeof word === "string")];
    if (trace) stderr.write(`git ${JSON.stringify(args)}\n`);

    // A list of words and no shell: whatever the user typed stays text.
    const child = spawn("git", args, { env: { ...env }, stdio: ["inherit", "pipe", "pipe"] });
    const exitCode = new Promise<number>((resolve, reject) => {
      child.on("close", (code) => resolve(code ?? 1));
      child.on("error", (cause) => reject(new CliError("cannot run git; is it installed?", { cause })));
    });
    const copy = async (from: AsyncIterable<Uint8Array>, to: Context["stdout"]) => {
      for await (const chunk of from) to.write(chunk);
    };
    const [code] = await Promise.all([exitCode, copy(child.stdout, stdout), copy(child.stderr, stderr)]);
    return code;
  };
}
