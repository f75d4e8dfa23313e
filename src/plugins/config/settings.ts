/**
 * What `config` takes.
 * @internal
 */
export interface ConfigSettings {
  /**
   * The files to read if they exist. The earlier file wins. A path may start with `~/`. `{ user: path }` is a path in
   * the folder where the system keeps the user's settings, and `{ path, key }` is one key of a file that other tools
   * share, such as package.json.
   */
  readonly files: readonly (string | { readonly user: string } | { readonly path: string; readonly key: string })[];
  /** Options that no file may fill, such as `"--force"`. */
  readonly exclude?: readonly string[];
  /** Takes each relative path from the nearest folder that has it: the current one, or one above. */
  readonly searchUpward?: boolean;
  /** Adds the option `--profile=<name>`. The table `profile.<name>` of a file then wins over the rest of that file. */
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
