import { operatingSystem } from "../../host/find_file.ts";
import { isAbsolute } from "../../text/paths.ts";

type Env = Readonly<Record<string, string | undefined>>;

/** Where a system keeps the user's settings, the best place first. */
export function userFolders(env: Env, system: string): string[] {
  const chosen = env.XDG_CONFIG_HOME;
  // The XDG specification says to ignore a relative path.
  if (chosen && isAbsolute(chosen)) return [chosen];
  if (system === "windows" && env.APPDATA) return [env.APPDATA];
  const home = homeOf(env, system);
  if (!home) return [];
  return system === "darwin" ? [`${home}/.config`, `${home}/Library/Application Support`] : [`${home}/.config`];
}

/** Puts the home folder in place of a leading `~/`. Gives nothing if that folder is not known. */
export function expandHome(path: string, env: Env): string | undefined {
  if (!path.startsWith("~/")) return path;
  const home = homeOf(env, operatingSystem());
  return home ? home + path.slice(1) : undefined;
}

function homeOf(env: Env, system: string): string | undefined {
  return system === "windows" && env.USERPROFILE || env.HOME;
}
