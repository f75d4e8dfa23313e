// deno-lint-ignore-file no-process-global -- as in spawn.ts
// Keeps what a program prints by itself away from the real standard output, while that carries a protocol.
import { AsyncLocalStorage } from "node:async_hooks";
import { Buffer } from "node:buffer";
import { Console } from "node:console";
import type { DenoStream } from "./deno_stdout.ts";
import type { Io, Output } from "./io.ts";
import { StandIn } from "./stand_in.ts";
import { toReadable, toWritable } from "./streams.ts";

type Streams = Pick<Io, "stdout" | "stderr">;

interface Destination extends Streams {
  /** Made at first use. Each destination has its own counters, timers and indentation. */
  console?: Console;
  /** Made at first use. What its work finds as `process.stdout` and `process.stderr`. */
  standIns?: Partial<Record<keyof Streams, StandIn>>;
}

type Method = (...args: unknown[]) => unknown;

const CONSOLE_METHODS = [
  ...["log", "info", "debug", "warn", "error", "trace", "assert", "dir", "dirxml", "table", "clear"],
  ...["group", "groupCollapsed", "groupEnd", "count", "countReset", "time", "timeLog", "timeEnd"],
];

const WRITING_METHODS = ["write", "end", "destroy", "cork", "uncork"];

const EVENT_METHODS = ["on", "addListener", "once", "prependListener", "off", "removeListener", "emit"];

const STREAMS = ["stdout", "stderr"] as const;

const REAL = "real";
const current = new AsyncLocalStorage<Destination | typeof REAL>();

/** While the process is diverted, what `work` and all that it starts print goes to `streams`. */
export function divertTo<Value>(streams: Streams, work: () => Value): Value {
  return current.run({ ...streams }, work);
}

/** What `work` prints goes where it would have. */
export function undiverted<Value>(work: () => Value): Value {
  return current.run(REAL, work);
}

/** Sends what is printed outside any `divertTo` to `stray`. Gives the function that ends all diverting. */
export function divertProcess(stray: Output): () => void {
  const outside: Destination = { stdout: stray, stderr: stray };
  const undoings: (() => void)[] = [];

  /** `take` gives nothing for a call that is not about the standard streams. */
  function divert(owner: object, key: string, take: (to: Destination, args: unknown[]) => unknown): void {
    const original = Reflect.get(owner, key) as Method;
    const value: Method = (...args) => {
      const to = current.getStore() ?? outside;
      return (to === REAL ? undefined : take(to, args)) ?? original.apply(owner, args);
    };
    undoings.push(redefine(owner, key, { value, writable: true }));
  }

  for (const method of CONSOLE_METHODS) {
    const value: Method = (...args) =>
      Reflect.apply(consoleOf(currentDestination() ?? outside)[method as "log"], undefined, args);
    undoings.push(redefine(console, method, { value, writable: true }));
  }
  const deno = (globalThis as { Deno?: Record<keyof Streams, DenoStream> }).Deno;
  for (const name of STREAMS) {
    // A module may have saved the real stream, as `import { stdout } from "node:process"` does.
    const real = process[name];
    for (const method of [...WRITING_METHODS, ...EVENT_METHODS]) {
      divert(real, method, (to, args) => {
        // The real stream's own events, such as an error, come outside any call and must reach its own listeners.
        if (to === outside && EVENT_METHODS.includes(method)) return undefined;
        const standIn = standInOf(to, name);
        return Reflect.apply(standIn[method as "write"], standIn, args) ?? standIn;
      });
    }
    undoings.push(divertProperty(process, name, (to) => standInOf(to, name)));
    if (!deno) continue;
    divert(deno[name], "writeSync", (to, [bytes]) => writeTo(to[name], bytes as Uint8Array));
    divert(deno[name], "write", (to, [bytes]) => Promise.resolve(writeTo(to[name], bytes as Uint8Array)));
    divert(deno[name], "close", () => true);
    undoings.push(
      divertProperty(deno[name], "writable", (to) =>
        new WritableStream({
          write: (bytes) => void writeTo((currentDestination() ?? to)[name], bytes),
        })),
    );
  }
  const bun = (globalThis as { Bun?: Record<keyof Streams, object> }).Bun;
  if (bun) {
    divert(console, "write", ({ stdout }, parts) => writeTo(stdout, Buffer.concat(parts.map(bytesOf))));
    divert(bun, "write", (to, [file, data]) => {
      const name = STREAMS.find((each) => bun[each] === file);
      return name && writeAsBun(to[name], data);
    });
  }
  undoings.push(divertProperty(process, "stdin", () => toReadable([])));
  return () => undoings.splice(0).reverse().forEach((undo) => undo());
}

function consoleOf(to: Destination): Console {
  const streamOf = (output: Output) => toWritable((data) => writeTo(output, data));
  return to.console ??= new Console({ stdout: streamOf(to.stdout), stderr: streamOf(to.stderr), colorMode: false });
}

function standInOf(to: Destination, name: keyof Streams): StandIn {
  return (to.standIns ??= {})[name] ??= createStandIn(to, name);
}

/**
 * A stream that one call has saved may be used by a later one, so the work that writes decides where the bytes go. That
 * fails for a pipe, as Deno runs a child's listeners as part of some other work. What the owner pipes is the owner's.
 */
function createStandIn(owner: Destination, name: keyof Streams): StandIn {
  const sources = new Set<unknown>();
  return new StandIn((bytes) => writeTo((sources.size ? owner : currentDestination() ?? owner)[name], bytes))
    .on("pipe", (source) => currentDestination() === owner && sources.add(source))
    .on("unpipe", (source) => sources.delete(source));
}

function currentDestination(): Destination | undefined {
  const to = current.getStore();
  return to === REAL ? undefined : to;
}

async function writeAsBun(output: Output, data: unknown): Promise<number> {
  if (typeof data === "string" || data instanceof Uint8Array) return writeTo(output, bytesOf(data));
  const body = data instanceof Response ? data : new Response(data as Blob);
  return writeTo(output, new Uint8Array(await body.arrayBuffer()));
}

function bytesOf(data: unknown): Uint8Array {
  return Buffer.from(data as string | Uint8Array);
}

/** An output may end in one of the very methods that are diverted. */
function writeTo(output: Output, bytes: Uint8Array): number {
  undiverted(() => output.write(bytes));
  return bytes.length;
}

/** Within `divertTo`, the property has the value that `valueFor` gives. */
function divertProperty(owner: object, key: string, valueFor: (to: Destination) => unknown): () => void {
  const original = Object.getOwnPropertyDescriptor(owner, key);
  const real = () => {
    if (!original) return Reflect.get(Object.getPrototypeOf(owner), key, owner);
    return original.get ? original.get.call(owner) : original.value;
  };
  return redefine(owner, key, {
    get() {
      const to = currentDestination();
      return to ? valueFor(to) : real();
    },
  });
}

function redefine(owner: object, key: string, property: PropertyDescriptor): () => void {
  const original = Object.getOwnPropertyDescriptor(owner, key);
  Object.defineProperty(owner, key, { ...property, configurable: original?.configurable ?? true });
  return () => original ? Object.defineProperty(owner, key, original) : Reflect.deleteProperty(owner, key);
}
