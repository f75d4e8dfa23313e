import { spawn } from "node:child_process";
import { CliError, type Context } from "docroute";

/** Runs a program with no shell, and gives its exit code. `onOutput` sees both of its streams. */
export async function runProgram(
  [program, ...args]: readonly [string, ...string[]],
  { stdout, stderr, env }: Pick<Context, "stdout" | "stderr" | "env">,
  onOutput?: (chunk: Uint8Array) => void,
): Promise<number> {
  const child = spawn(program, args, { env, stdio: ["inherit", "pipe", "pipe"] });
  const exitCode = new Promise<number>((resolve, reject) => {
    child.on("close", (code) => resolve(code ?? 1));
    child.on("error", (cause) => reject(new CliError(`cannot run ${program}`, { exitCode: 127, cause })));
  });
  const copy = async (from: AsyncIterable<Uint8Array>, to: Context["stdout"]) => {
    for await (const chunk of from) {
      onOutput?.(chunk);
      to.write(chunk);
    }
  };
  const [code] = await Promise.all([exitCode, copy(child.stdout, stdout), copy(child.stderr, stderr)]);
  return code;
}
