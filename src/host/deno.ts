import { type Descriptor, type Runtime, type Signal, STDOUT } from "./runtime.ts";

/** The part of the `Deno` namespace that we use, so that users need not have Deno's types. */
export interface DenoNamespace {
  args: string[];
  exitCode: number;
  exit(code: number): never;
  env: { get(name: string): string | undefined; toObject(): Record<string, string> };
  permissions: { querySync(descriptor: { name: "env"; variable?: string }): { state: string } };
  stdin: { readable: AsyncIterable<Uint8Array> };
  stdout: DenoStream;
  stderr: DenoStream;
  consoleSize(): { columns: number };
  addSignalListener(signal: Signal, listener: () => void): void;
}

interface DenoStream {
  writeSync(bytes: Uint8Array): number;
  isTerminal(): boolean;
}

declare function addEventListener(type: string, listener: (event: { error?: unknown; reason?: unknown }) => void): void;

/** Uses Deno's own API throughout: any touch of `process` loads the Node layer, which takes longer than all of ours. */
export function denoRuntime(deno: DenoNamespace): Runtime {
  const stream = (descriptor: Descriptor) => descriptor === STDOUT ? deno.stdout : deno.stderr;
  const mayRead = (variable?: string) => deno.permissions.querySync({ name: "env", variable }).state === "granted";
  const read = (name: string | symbol) => {
    const isFree = name === "NO_COLOR" || name === "FORCE_COLOR";
    return typeof name === "string" && name && (isFree || mayRead(name)) ? deno.env.get(name) : undefined;
  };
  return {
    args: () => deno.args,
    // Each variable is read when it is asked for, so a tool needs permission only for those that it uses.
    env: () =>
      new Proxy({}, {
        get: (_, name) => read(name),
        has: (_, name) => read(name) !== undefined,
        ownKeys: () => mayRead() ? Object.keys(deno.env.toObject()) : [],
        getOwnPropertyDescriptor: (_, name) =>
          read(name) === undefined ? undefined : { value: read(name), enumerable: true, configurable: true },
      }),
    stdin: () => deno.stdin.readable,
    write: (descriptor, bytes) => stream(descriptor).writeSync(bytes),
    terminalWidth(descriptor) {
      if (!stream(descriptor).isTerminal()) return undefined;
      try {
        return deno.consoleSize().columns;
      } catch {
        return 0;
      }
    },
    onSignal: (signal, listener) => deno.addSignalListener(signal, listener),
    onUncaught(listener) {
      for (const type of ["error", "unhandledrejection"]) {
        addEventListener(type, (event) => listener(event.error ?? event.reason));
      }
    },
    setExitCode: (code) => deno.exitCode = code,
    exit: (code) => deno.exit(code),
  };
}
