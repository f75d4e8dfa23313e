import { Buffer } from "node:buffer";
import { spawn } from "node:child_process";
import { baseEnv } from "./process.ts";

/** Runs `body` as the client of a language server. `settings` answers each of the server's questions for them. */
export async function withLanguageServer([program, ...args], { cwd, settings }, body) {
  const server = spawn(program, args, { cwd, env: baseEnv, stdio: ["pipe", "pipe", "ignore"], timeout: 120_000 });
  const closed = new Promise((resolve) => server.on("close", resolve));
  const waiting = new Set();
  let unread = Buffer.alloc(0);
  let lastId = 0;

  function send(message) {
    const json = JSON.stringify({ jsonrpc: "2.0", ...message });
    server.stdin.write(`Content-Length: ${Buffer.byteLength(json)}\r\n\r\n${json}`);
  }

  server.stdout.on("data", (bytes) => {
    unread = Buffer.concat([unread, bytes]);
    for (let start; (start = unread.indexOf("\r\n\r\n") + 4) > 3;) {
      const end = start + Number(/Content-Length: (\d+)/i.exec(unread.subarray(0, start).toString())[1]);
      if (unread.length < end) break;
      const message = JSON.parse(unread.subarray(start, end).toString());
      unread = unread.subarray(end);
      if (message.method && "id" in message) {
        send({
          id: message.id,
          result: message.params?.items?.map(() => settings) ?? null,
        });
      }
      for (const each of waiting) if (each.isWanted(message)) waiting.delete(each), each.resolve(message);
    }
  });

  /** The next message that is wanted. */
  const next = (isWanted) =>
    Promise.race([
      new Promise((resolve) => waiting.add({ isWanted, resolve })),
      closed.then(() => Promise.reject(new Error("the server ended without the message"))),
    ]);

  async function request(method, params) {
    const id = ++lastId;
    send({ id, method, params });
    return (await next((message) => message.id === id && !message.method)).result;
  }

  try {
    return await body({ request, next, notify: (method, params) => send({ method, params }) });
  } finally {
    server.kill();
    await closed;
  }
}
