// Has the tool read, checked and bundled in a process of its own, as that runs the author's code. See in_bun/.
import { existsSync, readFileSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { CliError } from "../../../mod.ts";
import { ownFolder } from "../init/origin.ts";
import { FileProblem } from "../problems.ts";
import { runBun } from "./bun.ts";
import type { PreparedTool, Reply, Request, Session } from "./state.ts";

export async function prepare({ job, bun, work, progress, signal }: Session): Promise<PreparedTool> {
  const docroute = ownFolder();
  if (!docroute) throw new CliError("build cannot find the sources of docroute; run the command of its package");
  const request: Request = {
    entry: realpathSync(job.entry),
    out: realpathSync(job.out),
    work,
    docroute,
    isScript: job.isScript,
    needsManual: job.targets.length > 0,
    words: job.words,
    replyFile: join(work, "reply.json"),
  };
  // A built tool does not load `.env`, so the build must not see its values either.
  const words = ["--no-install", "--no-env-file", join(docroute, "src/cli/build/in_bun/main.ts")];
  const ending = await runBun(bun, [...words, JSON.stringify(request)], { signal, seconds: job.seconds });

  const reply: Reply = existsSync(request.replyFile)
    ? JSON.parse(readFileSync(request.replyFile, "utf8"))
    : { messages: ending.stderr };
  progress.write(reply.messages);
  if (reply.tool) return reply.tool;
  throw new FileProblem(
    reply.failure ??
      (ending.isLate
        ? `did not get to its router's main() and load its commands within ${job.seconds} s; see --timeout`
        : "ended the process while it was being read; a build runs its top level with no arguments"),
  );
}
