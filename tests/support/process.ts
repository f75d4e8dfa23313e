import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import process from "node:process";
import { test } from "node:test";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));

/** The environment of every child: our own Deno and Bun first, and nothing that decides about colour. */
export const baseEnv = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^(NO|FORCE)_COLOR$|^npm_/.test(name))),
  PATH: [join(root, "node_modules/.bin"), process.env.PATH].join(delimiter),
  // Deno hands a child the parent's variables unless they are overwritten.
  NO_COLOR: "",
  DENO_NO_UPDATE_CHECK: "1",
};

/** A test that starts processes. Bun would end it after 5 s. */
export function slowTest(name, body, options = {}) {
  test(name, { timeout: 600_000, ...options }, body);
}

export function run([program, ...args], { env = {}, ...options } = {}) {
  const child = spawnSync(program, args, {
    cwd: root,
    encoding: "utf8",
    env: { ...baseEnv, ...env },
    maxBuffer: 2 ** 27,
    timeout: 300_000,
    ...options,
  });
  if (child.error) throw child.error;
  return { code: child.status, stdout: child.stdout, stderr: child.stderr };
}

/** Runs a command that must succeed, and gives its output. */
export function succeed(command, options = {}) {
  const { code, stdout, stderr } = run(command, options);
  assert.equal(code, 0, `${command.join(" ")}\n${stdout}${stderr}`);
  return stdout;
}

/**
 * Runs `body` in a new folder that holds `files`.
 * Code in a folder `insideProject` can import "docroute" and the project's packages.
 */
export async function inFolder(files, body, { insideProject = false } = {}) {
  const parent = insideProject ? join(root, "scratch") : tmpdir();
  mkdirSync(parent, { recursive: true });
  const folder = mkdtempSync(join(parent, "docroute-"));
  try {
    writeFiles(folder, files);
    return await body(folder);
  } finally {
    // A shell that is told to quit may still be writing.
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  }
}

/** A new folder outside the project, for what several tests share. It is removed when the process ends. */
export function lastingFolder() {
  const folder = mkdtempSync(join(tmpdir(), "docroute-"));
  process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
}

/** Test options that skip, visibly, if a program is missing. In CI the test runs, and so fails. */
export function needs(...programs) {
  const missing = programs.find((program) =>
    !baseEnv.PATH.split(delimiter).some((folder) => existsSync(join(folder, program)))
  );
  return { skip: missing && !process.env.CI ? `${missing} is not installed` : false };
}
