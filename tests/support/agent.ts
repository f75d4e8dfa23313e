import { PassThrough } from "node:stream";
import { Client } from "@modelcontextprotocol/client";
import { StdioClientTransport } from "@modelcontextprotocol/client/stdio";
import { StdioServerTransport } from "@modelcontextprotocol/server/stdio";
import { baseEnv } from "./process.ts";

/** The client's settings for each way to open a connection. */
export const HANDSHAKES = {
  "the older handshake": {},
  "revision 2026-07-28": { versionNegotiation: { mode: { pin: "2026-07-28" } } },
};

/** Runs `body` with the official client. `faults` gathers what it could not read. */
async function withClient(transport, settings, body) {
  const client = new Client({ name: "test", version: "1" }, settings);
  const faults = [];
  client.onerror = (error) => faults.push(error.message);
  await client.connect(transport);
  async function call(name, values = {}, options = undefined) {
    const { content, isError } = await client.callTool({ name, arguments: values }, options);
    return { isError, texts: content.map(({ text }) => text) };
  }
  try {
    const { tools } = await client.listTools();
    return await body({ client, call, faults, tools: Object.fromEntries(tools.map((tool) => [tool.name, tool])) });
  } finally {
    await client.close();
  }
}

/** An agent for a server in a process of its own. */
export function withAgentOf([command, ...args], { cwd, env, handshake = {} }, body) {
  const transport = new StdioClientTransport({ command, args, cwd, env: { ...baseEnv, ...env }, stderr: "ignore" });
  return withClient(transport, handshake, body);
}

/** An agent for a router in this process. */
export async function withAgent(router, body, { argv = ["mcp"], env = {}, files = undefined } = {}) {
  const [stdin, stdout] = [new PassThrough(), new PassThrough()];
  let said = "";
  const stderr = { write: (data) => said += data };
  const ending = router.run(argv, { stdin, stdout, stderr, env, files });
  const early = ending.then((code) => Promise.reject(new Error(`the server ended with ${code}: ${said}`)));
  try {
    // The library's one transport over streams serves either side.
    return await Promise.race([withClient(new StdioServerTransport(stdout, stdin), {}, body), early]);
  } finally {
    stdin.end();
    await ending;
  }
}
