// The only file that knows the protocol's library.
import type { PluginRun } from "../../../lib/plugin.ts";
import { CliError } from "../../../mod.ts";
import { divertProcess, undiverted } from "../../host/divert.ts";
import { runtime } from "../../host/host.ts";
import { toReadable, toWritable } from "../../host/streams.ts";
import { escapeControls, quote } from "../../text/quote.ts";
import { callTool, type Session } from "./call.ts";
import { toolsOf } from "./catalogue.ts";
import { listingOf } from "./listing.ts";
import type { McpSettings } from "./settings.ts";
import type { Tool, Typed } from "./tool.ts";
import { watch } from "./watch.ts";

const LIBRARY = "@modelcontextprotocol/server";

/** How long an aborted call may take to stop, once the client has gone. */
const MILLISECONDS_TO_STOP = 2000;

type Library = Awaited<ReturnType<typeof loadLibrary>>;

/** Serves until standard input closes. */
export async function serve(run: PluginRun, settings: McpSettings, pinned: Typed): Promise<number> {
  const library = await loadLibrary();
  // From here on, as a command's module may print while it loads.
  const restore = divertProcess(run.context.stderr);
  try {
    const tools = await toolsOf(run.router, settings, pinned);
    const session = { server: run, run: watch(run.router.settings) };
    const calls = new Set<Promise<unknown>>();
    await listen(library, run, () => createServer(library, session, tools, calls));
    if (!await stopInTime(calls) && run.isMain) runtime().exit(0);
    return 0;
  } finally {
    restore();
  }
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

function createServer(library: Library, session: Session, tools: Tool[], calls: Set<Promise<unknown>>) {
  const { name, version = "0.0.0", description } = session.server.router.settings;
  const server = new library.Server({ name, version }, { capabilities: { tools: {} }, instructions: description });
  server.setRequestHandler("tools/list", () => ({ tools: tools.map(listingOf) }));
  server.setRequestHandler("tools/call", ({ params }, { mcpReq }) => {
    const tool = tools.find((each) => each.name === params.name);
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
function listen(library: Library, { router, context }: PluginRun, create: Parameters<Library["serveStdio"]>[0]) {
  const output = toWritable((data) => undiverted(() => context.stdout.write(data)));
  const transport = new library.StdioServerTransport(toReadable(context.stdin), output);
  library.serveStdio(create, {
    transport,
    onerror: ({ message }) => context.stderr.write(`${router.settings.name}: mcp: ${escapeControls(message)}\n`),
  });
  const { onclose } = transport;
  return new Promise<void>((resolve) => transport.onclose = () => resolve(onclose?.()));
}

function stopInTime(calls: Iterable<Promise<unknown>>): Promise<boolean> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, MILLISECONDS_TO_STOP, false);
    Promise.allSettled(calls).then(() => {
      clearTimeout(timer);
      resolve(true);
    });
  });
}
