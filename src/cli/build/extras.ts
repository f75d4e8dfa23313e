// What an archive holds besides the binary.
import { Buffer } from "node:buffer";
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { completion } from "../../../lib/completion.ts";
import { invoke } from "../../../lib/testing.ts";
import { createRouter } from "../../../mod.ts";
import { describeTool } from "../../manual/describe.ts";
import { toManPages } from "../../manual/roff.ts";
import { foldersAbove } from "../init/origin.ts";
import type { Member } from "./archive/member.ts";
import type { PreparedTool } from "./state.ts";

const LICENCE = /^(licen[cs]e|copying|notice)(-[\w.-]+)?(\.(md|txt|rst))?$/i;

/** The name that a shell looks for, with `*` for the tool's. For any other shell it is `*.<shell>`. */
const SCRIPT_NAMES: Record<string, string> = { zsh: "_*", nushell: "*.nu", powershell: "*.ps1" };

export function manPages({ description }: PreparedTool, date: Date): Member[] {
  return Object.entries(toManPages(description!, { date })).map(([name, page]) => member(`man/${name}`, page));
}

/** A script asks the tool for its suggestions, so it is of no use without the plugin. */
export async function completionScripts({ name, fileName, hasCompletion }: PreparedTool): Promise<Member[]> {
  if (!hasCompletion) return [];
  // A script depends only on the tool's name. The plugin's own command tells which shells there are.
  const router = createRouter({ name, commands: [], plugins: [completion()] });
  const [command] = (await describeTool(router)).commands;
  const shells = command!.elements.map((element) => element.name).filter((word) => word !== "completion");
  return await Promise.all(shells.map(async (shell) => {
    const { stdout } = await invoke(router, ["completion", shell]);
    return member(`completions/${(SCRIPT_NAMES[shell] ?? `*.${shell}`).replace("*", fileName)}`, stdout);
  }));
}

/** Those of the nearest folder that has any, from the entry's up to the top of its repository or else its package. */
export function licences(entry: string): Member[] {
  const folders = foldersAbove(resolve(entry));
  const nearestWith = (...names: string[]) =>
    folders.find((folder) => names.some((name) => existsSync(join(folder, name))));
  const top = nearestWith(".git") ?? nearestWith("package.json", "deno.json", "deno.jsonc") ?? folders[0]!;
  for (const folder of folders.slice(0, folders.indexOf(top) + 1)) {
    const names = readdirSync(folder).filter((name) => LICENCE.test(name) && statSync(join(folder, name)).isFile());
    if (names.length) return names.sort().map((name) => member(name, readFileSync(join(folder, name))));
  }
  return [];
}

function member(path: string, content: string | Uint8Array): Member {
  return { path, bytes: Buffer.from(content), mode: 0o644 };
}
