// The platforms that a binary can be made for. Each has Bun's name for it, without "bun-".
import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import process from "node:process";
import { foldersAbove, readManifest } from "../init/origin.ts";
import { isAtLeast } from "./bun.ts";
import type { BunProgram } from "./state.ts";

export const TARGETS: readonly string[] = [
  "linux-x64",
  "linux-arm64",
  "linux-x64-musl",
  "linux-arm64-musl",
  "darwin-x64",
  "darwin-arm64",
  "windows-x64",
  "windows-arm64",
];

/** Each target once. `all` leaves out what this Bun cannot make. */
export function targetsNamed(names: readonly string[], bun: BunProgram): string[] {
  const isInAll = (target: string) => target !== "windows-arm64" || isAtLeast(bun, "1.3.10");
  return TARGETS.filter((target) => names.includes(target) || names.includes("all") && isInAll(target));
}

export function hostTarget(): string {
  const { platform, arch } = process;
  const hasMusl = existsSync(`/lib/ld-musl-${arch === "x64" ? "x86_64" : "aarch64"}.so.1`);
  // A system with glibc may have musl beside it.
  const hasGlibc = existsSync(arch === "x64" ? "/lib64/ld-linux-x86-64.so.2" : "/lib/ld-linux-aarch64.so.1");
  return `${platform === "win32" ? "windows" : platform}-${arch}${hasMusl && !hasGlibc ? "-musl" : ""}`;
}

export function isWindows(target: string): boolean {
  return target.startsWith("windows");
}

/** Bun's own npm package for a target. */
export function packageOf(target: string): string {
  return `@oven/bun-${target.replace("arm64", "aarch64")}`;
}

/** The Bun in that package, if the project has it. Another version could not read the bytecode. */
export function installedRuntime(target: string, entry: string, bun: BunProgram): string | undefined {
  return [...foldersAbove(resolve(entry)), ...foldersAbove(bun.path)]
    .map((folder) => join(folder, "node_modules", packageOf(target)))
    .filter((folder) => readManifest(join(folder, "package.json")).version === bun.version)
    .map((folder) => join(folder, isWindows(target) ? "bin/bun.exe" : "bin/bun"))
    .find((file) => existsSync(file));
}
