import { spawn } from "node:child_process";
import { CliError, type Context } from "docroute";

interface Surroundings extends Pick<Context, "stdout" | "stderr" | "env"> {
  cwd?: string;
  timeoutMs?: number;
}

/** Runs a program with no shell, and gives its exit code. `onOutput` sees both of its streams. */
export async function runProgram(
  [program, ...args]: readonly [string, ...string[]],
  { stdout, stderr, env, cwd, timeoutMs }: Surroundings,
  onOutput?: (chunk: Uint8Array) => void,
): Promise<number> {
  const child = spawn(program, args, { env, cwd, stdio: ["inherit", "pipe", "pipe"] });
  let timer: ReturnType<typeof setTimeout> | undefined;
  const exitCode = new Promise<number>((resolve, reject) => {
    child.on("close", (code) => resolve(code ?? 1));
    child.on("error", (cause) => reject(new CliError(`cannot run ${program}`, { exitCode: 127, cause })));
    if (timeoutMs === undefined) return;
    timer = setTimeout(() => {
      child.kill();
      reject(new CliError(`${program} took too long, and was stopped`, { exitCode: 124 }));
    }, timeoutMs);
  }).finally(() => clearTimeout(timer));
  const copy = async (from: AsyncIterable<Uint8Array>, to: Context["stdout"]) => {
    for await (const chunk of from) {
      onOutput?.(chunk);
      to.write(chunk);
    }
  };
  const [code] = await Promise.all([exitCode, copy(child.stdout, stdout), copy(child.stderr, stderr)]);
  return code;
}
