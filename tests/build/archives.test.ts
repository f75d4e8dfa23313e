// Our archives, read by the system's own tools.
import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { toTarGz } from "../../src/cli/build/archive/tar.ts";
import { toZip } from "../../src/cli/build/archive/zip.ts";
import { inFolder, needs, slowTest, succeed } from "../support/process.ts";

const DATE = new Date("2026-03-04T05:06:08Z");

const MEMBERS = [
  {
    path: "t/tool",
    bytes: Buffer.from(Array.from({ length: 70_001 }, (_, index) => index * index % 251)),
    mode: 0o755,
  },
  { path: "t/empty", bytes: Buffer.alloc(0), mode: 0o644 },
  { path: "t/one block", bytes: Buffer.alloc(512, "a"), mode: 0o644 },
  // Around these lengths a path leaves its field, and the length of its record gains a digit.
  ...[86, 87, 88, 89, 90].map((length) => ({ path: `t/é${"x".repeat(length)}`, bytes: Buffer.from("é"), mode: 0o644 })),
  ...[98, 99, 200].map((length) => ({ path: `t/${"y".repeat(length)}`, bytes: Buffer.from("y"), mode: 0o644 })),
];

for (const [write, unpack] of [[toTarGz, ["tar", "xzpf"]], [toZip, ["unzip", "-q"]]]) {
  slowTest(`${unpack[0]} gives back each file with its mode and date`, async () => {
    await inFolder({ "a.archive": await write(MEMBERS, DATE) }, (cwd) => {
      succeed([...unpack, "a.archive"], { cwd, env: { TZ: "UTC", LC_ALL: "C.UTF-8" } });
      for (const { path, bytes, mode } of MEMBERS) {
        const stats = statSync(join(cwd, path));
        assert.deepEqual([readFileSync(join(cwd, path)), stats.mode & 0o777, stats.mtime], [bytes, mode, DATE], path);
      }
    });
  }, needs(unpack[0]));
}
