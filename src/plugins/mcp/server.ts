// The only file that knows the protocol's library.
import type { PluginRun } from "../../../lib/plugin.ts";
import { CliError } from "../../../mod.ts";
import { divertProcess, undiverted } from "../../host/divert.ts";
import { exitWithin, surviveUncaught } from "../../host/lifetime.ts";
import { toReadable, toWritable } from "../../host/streams.ts";
import { escapeControls, quote } from "../../text/quote.ts";
import { callTool, type Session } from "./call.ts";
import { toolsOf } from "./catalogue.ts";
import { listingOf } from "./listing.ts";
import type { McpSettings } from "./settings.ts";
import type { Tool, Typed } from "./tool.ts";
import { watch } from "./watch.ts";

const LIBRARY = "@modelcontextprotocol/server";

/** How long calls may take to be answered, once the input has ended. A client may close it right after its last call. */
const MILLISECONDS_TO_ANSWER = 500;

/** How long an aborted call may take to stop, once the client has gone. */
const MILLISECONDS_TO_STOP = 2000;

/** How long the program may take to clean up after that. A timer that a handler left would keep it for ever. */
const MILLISECONDS_TO_EXIT = 1000;

type Calls = Set<Promise<unknown>>;

type Library = Awaited<ReturnType<typeof loadLibrary>>;

/** Serves until standard input closes. */
export async function serve(run: PluginRun, settings: McpSettings, pinned: Typed): Promise<number> {
  const library = await loadLibrary();
  // From here on, as a command's module may print while it loads.
  const restore = divertProcess(run.context.stderr);
  // A server on streams that the caller gave is a guest in the process, whose errors are not its business.
  const unlisten = run.replaced.stdin ? undefined : surviveUncaught((lines) => warn(run, ...lines));
  let isExiting = false;
  try {
    const tools = await toolsOf(run.router, settings, pinned, (message) => warn(run, message));
    const session = { server: run, run: watch(run.router.settings) };
    const calls: Calls = new Set();
    await listen(library, run, calls, () => createServer(library, session, tools, calls));
    const haveStopped = await settleWithin(calls, MILLISECONDS_TO_STOP);
    isExiting = run.isMain;
    if (isExiting) exitWithin(haveStopped ? MILLISECONDS_TO_EXIT : 0);
    return 0;
  } finally {
    // What handlers left behind may print or throw until the process ends.
    if (!isExiting) {
      unlisten?.();
      restore();
    }
  }
}

function warn({ router, context }: PluginRun, ...lines: string[]): void {
  undiverted(() => context.stderr.write(`${router.settings.name}: mcp: ${lines.map(escapeControls).join("\n")}\n`));
}

async function loadLibrary() {
  // Within `try`, a bundler takes the library if it is installed, and builds without it if not.
  try {
    const { Server, ProtocolError, ProtocolErrorCode } = await import("@modelcontextprotocol/server");
    const { serveStdio, StdioServerTransport } = await import("@modelcontextprotocol/server/stdio");
    return { Server, ProtocolError, ProtocolErrorCode, serveStdio, StdioServerTransport };
  } catch (cause) {
    if (!new RegExp(`["']${LIBRARY}["']`).test(`${cause}`)) throw cause;
    throw new CliError(`mcp needs the package ${LIBRARY}, which is not installed`, { cause });
  }
}

function createServer(library: Library, session: Session, tools: Tool[], calls: Calls) {
  const { name, version = "0.0.0", description } = session.server.router.settings;
  const server = new library.Server({ name, version }, { capabilities: { tools: {} }, instructions: description });
  server.setRequestHandler("tools/list", () => ({ tools: tools.map(listingOf) }));
  server.setRequestHandler("tools/call", ({ params }, { mcpReq }) => {
    const tool = tools.find((each) => each.listedName === params.name || each.name === params.name);
    if (!tool) {
      throw new library.ProtocolError(library.ProtocolErrorCode.InvalidParams, `unknown tool ${quote(params.name)}`);
    }
    const call = callTool(session, tool, params.arguments ?? {}, mcpReq.signal).finally(() => calls.delete(call));
    calls.add(call);
    return call;
  });
  return server;
}

/** Resolves once the connection has closed, which aborts the calls that are left. */
function listen(library: Library, run: PluginRun, calls: Calls, create: Parameters<Library["serveStdio"]>[0]) {
  const { stdin, stdout } = run.context;
  const output = toWritable((data) => undiverted(() => stdout.write(data)));
  const transport = new library.StdioServerTransport(toReadable(endAfterAnswers(stdin, calls)), output);
  library.serveStdio(create, { transport, onerror: ({ message }) => warn(run, message) });
  const { onclose } = transport;
  return new Promise<void>((resolve) => transport.onclose = () => resolve(onclose?.()));
}

/** The library drops every answer once its input has ended, so the end is held back from it. */
async function* endAfterAnswers(input: AsyncIterable<Uint8Array>, calls: Calls): AsyncIterable<Uint8Array> {
  const nextTurn = () => new Promise((resolve) => setTimeout(resolve));
  yield* input;
  // The library takes a moment to start the last calls, and another to send their results.
  await nextTurn();
  await settleWithin(calls, MILLISECONDS_TO_ANSWER);
  await nextTurn();
}

function settleWithin(calls: Calls, milliseconds: number): Promise<boolean> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, milliseconds, false);
    Promise.allSettled(calls).then(() => {
      clearTimeout(timer);
      resolve(true);
    });
  });
}
