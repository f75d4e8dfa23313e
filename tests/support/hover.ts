// What an editor shows for a name, by each compiler.
import { spawn } from "node:child_process";
import { Buffer } from "node:buffer";
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { baseEnv, root, succeed } from "./process.ts";
import { oldestTypeScript } from "./typescript.ts";

/** Each takes a file beside a tsconfig.json, and offsets into it. */
export const HOVERS = {
  "TypeScript 7": hoverThroughServer,
  "TypeScript 5.4": (file, offsets) =>
    JSON.parse(
      succeed(["node", join(root, "tests/fixtures/hover.cjs"), oldestTypeScript(), file, ...offsets.map(String)]),
    ),
};

/** TypeScript 7 has no language service to import, only a server. */
async function hoverThroughServer(file, offsets) {
  const server = spawn("tsc", ["--lsp", "--stdio"], { env: baseEnv, stdio: ["pipe", "pipe", "inherit"] });
  const messages = messagesOf(server.stdout);
  const send = (message) => {
    const body = JSON.stringify({ jsonrpc: "2.0", ...message });
    server.stdin.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
  };
  let id = 0;
  async function ask(method, params) {
    send({ id: ++id, method, params });
    for (;;) {
      const { value: message } = await messages.next();
      if (!message || message.error) throw new Error(`${method} failed: ${message?.error.message}`);
      if (!message.method) return message.result;
      if ("id" in message) send({ id: message.id, result: null });
    }
  }

  try {
    const text = readFileSync(file, "utf8");
    const uri = pathToFileURL(file).href;
    const capabilities = { textDocument: { hover: { contentFormat: ["markdown"] } } };
    await ask("initialize", { processId: null, rootUri: pathToFileURL(dirname(file)).href, capabilities });
    send({ method: "initialized", params: {} });
    send({
      method: "textDocument/didOpen",
      params: { textDocument: { uri, languageId: "typescript", version: 1, text } },
    });
    const hovers = [];
    for (const offset of offsets) {
      const lines = text.slice(0, offset).split("\n");
      const position = { line: lines.length - 1, character: lines.at(-1).length };
      const { contents } = await ask("textDocument/hover", { textDocument: { uri }, position });
      hovers.push(contents.value.match(/```\w*\n([^]*?)\n```/)[1]);
    }
    return hovers;
  } finally {
    // The server ends with its input. Its last messages are read, or it would die of a broken pipe.
    server.stdin.end();
    while (!(await messages.next()).done);
  }
}

async function* messagesOf(stream) {
  let pending = Buffer.alloc(0);
  for await (const chunk of stream) {
    pending = Buffer.concat([pending, chunk]);
    for (let start; (start = pending.indexOf("\r\n\r\n") + 4) >= 4;) {
      const end = start + Number(pending.subarray(0, start).toString().match(/Content-Length: (\d+)/)[1]);
      if (pending.length < end) break;
      yield JSON.parse(pending.subarray(start, end).toString());
      pending = pending.subarray(end);
    }
  }
}
