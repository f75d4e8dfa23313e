import { Writable } from "node:stream";
import { STDERR } from "./runtime.ts";

/**
 * Takes the place of `process.stdout` or `process.stderr`. `pipeline` ends or destroys its last stream and waits to hear
 * of it, so this one sends those events. It stays open, for whatever is printed next.
 */
export class StandIn extends Writable {
  /** Whoever asks for the descriptor, as `spawn` does, gets the one that carries no protocol. */
  readonly fd = STDERR;

  constructor(write: (bytes: Uint8Array) => void) {
    super({ write: (chunk, _, done) => (write(chunk), done()) });
  }

  override end(...args: unknown[]): this {
    const [data, encoding] = args.filter((each) => typeof each !== "function");
    const done = args.find((each) => typeof each === "function");
    if (done) this.once("finish", done as () => void);
    this.write(data ?? "", encoding as BufferEncoding, () => {
      this.emit("finish");
      this.emit("close");
    });
    while (this.writableCorked) this.uncork();
    return this;
  }

  override destroy(): this {
    queueMicrotask(() => this.emit("close"));
    return this;
  }
}
