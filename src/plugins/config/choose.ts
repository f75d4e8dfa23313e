// Which files a call reads. Every start runs this, so it has loops and no regular expression.
import type { ElementDescription, PluginCall, PluginRun } from "../../../lib/plugin.ts";
import { foldersAbove, hasContent, operatingSystem } from "../../host/find_file.ts";
import type { Choice, ConfigSettings } from "./settings.ts";
import { homeOf, isAbsolute, userFolders } from "./user_folders.ts";

export function chooseFiles(settings: ConfigSettings, { globals, inherited }: PluginCall, run: PluginRun): Choice {
  if (typeof globals.config === "string") return chooseGiven(globals.config, settings, { globals, inherited }, run);
  return { paths: globals.noConfig === true ? [] : findFiles(settings, run) };
}

/** An author's own `--config=<file>` is one option with ours, and may bring a variable or a default. */
function chooseGiven(
  path: string,
  settings: ConfigSettings,
  { globals, inherited }: Pick<PluginCall, "globals" | "inherited">,
  run: PluginRun,
): Choice {
  const option = inherited.findLast(({ key }) => key === "config")!;
  const isOurs = canNameFile(option);
  const isTyped = isOurs && run.argv.some((word) => word.endsWith(path));
  if (globals.noConfig === true) return { paths: isTyped ? [path] : [], isContradictory: isTyped };
  if (!isOurs) return { paths: findFiles(settings, run) };
  if (isTyped || path !== option.default) return { paths: [path], isNamed: true };
  return { paths: findFiles({ ...settings, files: [path, ...settings.files] }, run) };
}

function canNameFile({ spellings, optionalValue }: ElementDescription): boolean {
  return spellings.includes("--config") && !optionalValue;
}

function findFiles({ files, searchUpward }: ConfigSettings, run: PluginRun): string[] {
  const standIns = run.replaced.files;
  const found: string[] = [];
  for (const file of files) {
    for (const path of placesOf(file, !!searchUpward, run)) {
      if (!(standIns ? Object.hasOwn(standIns, path) : hasContent(path))) continue;
      if (!found.includes(path)) found.push(path);
      break;
    }
  }
  return found;
}

/** Where one of `files` may be, the best place first. */
function placesOf(file: ConfigSettings["files"][number], searchUpward: boolean, run: PluginRun): string[] {
  const { env } = run.context;
  if (typeof file !== "string") {
    const places: string[] = [];
    for (const folder of userFolders(env, operatingSystem())) places.push(`${folder}/${file.user}`);
    return places;
  }
  if (!file.startsWith("~/")) return searchUpward && !isAbsolute(file) ? placesUpward(file, run) : [file];
  const home = homeOf(env, operatingSystem());
  return home ? [home + file.slice(1)] : [];
}

function placesUpward(file: string, { replaced: { files } }: PluginRun): string[] {
  const levels = files ? Math.max(0, ...Object.keys(files).map((path) => path.split("../").length)) : foldersAbove();
  const places = [file];
  for (let level = 1; level <= levels; level++) places.push("../".repeat(level) + file);
  return places;
}
