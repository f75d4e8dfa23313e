// Node's streams over ours, for libraries that take no other.
import { Readable, Writable } from "node:stream";

export function toReadable(chunks: AsyncIterable<Uint8Array> | Uint8Array[]): Readable {
  return Readable.from(chunks, { objectMode: false });
}

/** Each write has reached `write` by the time that it returns. */
export function toWritable(write: (bytes: Uint8Array) => void): Writable {
  return new Writable({
    write(chunk, _, done) {
      try {
        write(chunk);
      } catch (error) {
        return done(error as Error);
      }
      done();
    },
  });
}
