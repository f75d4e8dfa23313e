// The part of a build that needs Bun's API and runs the author's code. prepare.ts starts it, from these sources.
import { writeFileSync } from "node:fs";
import process from "node:process";
import { FileProblem } from "../../problems.ts";
import type { Reply, Request } from "../state.ts";
import { prepareTool } from "./prepare_tool.ts";

// The tool must find no arguments.
const request: Request = JSON.parse(process.argv.splice(2)[0]!);
const reply: Reply = { messages: "" };
const { exit } = process;
try {
  reply.tool = await prepareTool(request, { write: (text) => void (reply.messages += text) });
} catch (error) {
  reply.failure = error instanceof FileProblem ? error.message : `${(error as Error).stack ?? error}`;
}
writeFileSync(request.replyFile, JSON.stringify(reply));
// The tool may have left a timer or a connection open.
exit(0);
