// deno-lint-ignore-file no-process-global -- see terminal.ts
// Reads the terminal with a time limit, and leaves no read open that would take a later line from the handler.
import { runtime } from "./host.ts";

export interface KeyReader {
  /** Gives the next text that arrives, "" if `deadline` comes first, and nothing at the end of input. */
  read(deadline: Promise<unknown>): Promise<string | undefined>;
  close(): Promise<void>;
}

export function openKeyReader(): KeyReader {
  return canPauseStdin() ? openStreamReader() : openWakingReader();
}

/** In earlier releases, a paused `process.stdin` goes on reading, or spoils the next reader. */
function canPauseStdin(): boolean {
  const { deno, bun } = process.versions;
  return deno ? !/^2\.[0-8]\./.test(deno) : !/^1\.[23]\./.test(bun ?? "");
}

const nextTurn = () => new Promise((resolve) => setTimeout(resolve));

function openStreamReader(): KeyReader {
  const { stdin } = process;
  const decoder = new TextDecoder();
  let unread = "";
  let hasEnded = stdin.readableEnded;
  let wake = () => {};
  const onData = (chunk: Uint8Array | string) => {
    unread += typeof chunk === "string" ? chunk : decoder.decode(chunk, { stream: true });
    if (unread) wake();
  };
  const onEnd = () => {
    hasEnded = true;
    wake();
  };
  stdin.on("data", onData).on("end", onEnd).on("error", onEnd).resume();
  return {
    async read(deadline) {
      // On a busy machine a timer can fire before input that is already waiting, so input gets one more turn.
      if (!unread && !hasEnded) await Promise.race([new Promise<void>((done) => wake = done), deadline.then(nextTurn)]);
      const text = unread;
      unread = "";
      return !text && hasEnded ? undefined : text;
    },
    async close() {
      stdin.off("data", onData).off("end", onEnd).off("error", onEnd).pause();
      await nextTurn();
      // A stream that was paused by hand would not start for the handler's own "data" listener.
      Reflect.set(stdin, "readableFlowing", null);
    },
  };
}

const STATUS_REQUEST = "\x1b[5n";
const STATUS_REPLY = "\x1b[0n";
const MILLISECONDS_FOR_REPLY = 1000;

/** The read that is under way. If the terminal never replies, the next question takes it over. */
let openRead: Promise<Uint8Array | undefined> | undefined;

/** For a runtime whose reads cannot be called off. To end a read, it asks the terminal to send its status. */
function openWakingReader(): KeyReader {
  const decoder = new TextDecoder();
  const readUntil = async (deadline: Promise<unknown>) => {
    const chunk = await Promise.race([openRead ??= readChunk(), deadline.then(nextTurn).then(() => null)]);
    if (chunk === null) return "";
    openRead = undefined;
    return chunk && decoder.decode(chunk, { stream: true });
  };
  const readUpToReply = async () => {
    process.stderr.write(STATUS_REQUEST);
    let text = "";
    while (!text.includes(STATUS_REPLY)) {
      const more = await within(MILLISECONDS_FOR_REPLY, readUntil);
      if (!more) break;
      text += more;
    }
    return text;
  };
  return {
    async read(deadline) {
      const text = await readUntil(deadline);
      return (openRead ? await readUpToReply() : text)?.replaceAll(STATUS_REPLY, "");
    },
    close: () => Promise.resolve(),
  };
}

async function readChunk(): Promise<Uint8Array | undefined> {
  try {
    for await (const chunk of runtime().stdin()) return chunk;
  } catch {
    // A terminal that fails has no more keys to give.
  }
  return undefined;
}

/** Gives `read` a deadline, and leaves no timer that would keep the process alive. */
export async function within<Result>(
  milliseconds: number,
  read: (deadline: Promise<unknown>) => Promise<Result>,
): Promise<Result> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  try {
    return await read(new Promise((resolve) => timer = setTimeout(resolve, milliseconds)));
  } finally {
    clearTimeout(timer);
  }
}
