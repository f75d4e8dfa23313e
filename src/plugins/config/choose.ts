// Which files a call reads. Every start runs this, so it has loops and no regular expression.
import type { PluginCall, PluginRun } from "../../../lib/plugin.ts";
import { foldersAbove, hasContent, operatingSystem } from "../../host/find_file.ts";
import { isAbsolute } from "../../text/paths.ts";
import { givenOption } from "./options.ts";
import type { ConfigSettings, FileSetting } from "./settings.ts";
import { expandHome, userFolders } from "./user_folders.ts";

/** The files of one call. */
export interface Choice {
  /** The earlier wins. */
  files: readonly ChosenFile[];
  /** The user named the only file, so it must exist. */
  isNamed?: boolean;
  /** The user typed both `--config` and `--no-config`. */
  isContradictory?: boolean;
}

export interface ChosenFile {
  /** The first of these that has the `key` counts. Without a key, there is only one path. */
  paths: string[];
  key?: string;
}

type Surroundings = Pick<PluginRun, "context" | "replaced">;

export function chooseFiles(settings: ConfigSettings, call: PluginCall, run: PluginRun): Choice {
  const named = typeof call.globals.config === "string" ? givenOption("config", call) : undefined;
  if (call.globals.noConfig === true) {
    return { files: [], isContradictory: named?.source === "typed" };
  }
  if (!named) return { files: findFiles(settings.files, settings, run) };
  const key = keyFor(named.value, settings);
  if (named.source === "default") {
    return { files: findFiles([key ? { path: named.value, key } : named.value, ...settings.files], settings, run) };
  }
  return { files: [{ paths: [expandHome(named.value, run.context.env) ?? named.value], key }], isNamed: true };
}

/** `--config=web/package.json` is read as the package.json of the settings is. */
function keyFor(path: string, { files }: ConfigSettings): string | undefined {
  const nameOf = (each: string) => each.replaceAll("\\", "/").split("/").pop();
  for (const file of files) {
    if (typeof file === "object" && "path" in file && nameOf(file.path) === nameOf(path)) return file.key;
  }
  return undefined;
}

export function findFiles(
  files: readonly FileSetting[],
  { searchUpward }: ConfigSettings,
  run: Surroundings,
): ChosenFile[] {
  const standIns = run.replaced.files;
  const found: ChosenFile[] = [];
  for (const file of files) {
    const key = typeof file === "object" && "path" in file ? file.key : undefined;
    const paths: string[] = [];
    for (const path of placesOf(file, !!searchUpward, run)) {
      if (standIns ? Object.hasOwn(standIns, path) : hasContent(path)) paths.push(path);
      // The nearest package.json may not have the key, so those above it are kept as well.
      if (paths.length && !key) break;
    }
    if (paths.length && !found.some((other) => other.paths[0] === paths[0] && other.key === key)) {
      found.push({ paths, key });
    }
  }
  return found;
}

/** Where one of `files` may be, the best place first. */
function placesOf(file: FileSetting, searchUpward: boolean, run: Surroundings): string[] {
  const { env } = run.context;
  if (typeof file === "object" && "user" in file) {
    const places: string[] = [];
    for (const folder of userFolders(env, operatingSystem())) places.push(`${folder}/${file.user}`);
    return places;
  }
  const written = typeof file === "string" ? file : file.path;
  const path = expandHome(written, env);
  if (path === undefined) return [];
  return searchUpward && path === written && !isAbsolute(path) ? placesUpward(path, run) : [path];
}

function placesUpward(file: string, { replaced: { files } }: Surroundings): string[] {
  const levels = files ? Math.max(0, ...Object.keys(files).map((path) => path.split("../").length)) : foldersAbove();
  const places = [file];
  for (let level = 1; level <= levels; level++) places.push("../".repeat(level) + file);
  return places;
}
