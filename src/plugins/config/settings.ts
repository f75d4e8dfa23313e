/**
 * The settings of the {@link config} plugin. Only `files` is required.
 *
 * @example
 * ```ts
 * import { config, type ConfigSettings } from "docroute/config";
 *
 * const settings: ConfigSettings = {
 *   files: ["tool.toml", { path: "package.json", key: "tool" }, { user: "tool/config.toml" }],
 *   exclude: ["--force"],
 *   searchUpward: true,
 * };
 * export const plugins = [config(settings)];
 * ```
 */
export interface ConfigSettings {
  /**
   * The files to read. A file that does not exist is skipped. If two files have the same key, the earlier file wins.
   *
   * - A string is a path, which may start with `~/`.
   * - `{ user: path }` is a path in the folder where the system keeps the user's settings, such as `~/.config`.
   * - `{ path, key }` reads one key of a file that other tools share, such as package.json.
   */
  readonly files: readonly (string | { readonly user: string } | { readonly path: string; readonly key: string })[];
  /**
   * The options that no file may set, each named by a spelling (`"--force"`) or by its key in a file (`"force"`).
   * Default: none.
   */
  readonly exclude?: readonly string[];
  /**
   * If `true`, each relative path is looked up in the current folder and then in each folder above it, and the nearest
   * file is read. Default: `false`.
   */
  readonly searchUpward?: boolean;
  /**
   * If `true`, the plugin adds the option `--profile=<name>`. With `--profile=work`, the values under `profile.work` in
   * a file win over the rest of that file. Default: `false`.
   */
  readonly profiles?: boolean;
}

export type FileSetting = ConfigSettings["files"][number];

/** Throws for settings that the compiler would refuse. */
export function checkSettings(settings: ConfigSettings | undefined): void {
  const { files, exclude = [] } = settings ?? {};
  if (!Array.isArray(files) || !Array.isArray(exclude)) {
    throw new TypeError('config takes lists, such as { files: ["tool.toml"], exclude: ["--force"] }');
  }
  for (const file of files) {
    if (typeof file === "string" || typeof file?.user === "string") continue;
    if (typeof file?.path === "string" && typeof file.key === "string" && file.key) continue;
    throw new TypeError(
      'each of config\'s files is a path, { user: "tool.toml" } or { path: "package.json", key: "tool" }',
    );
  }
}
