/**
 * What `config` takes.
 * @internal
 */
export interface ConfigSettings {
  /**
   * The files to read if they exist, the earlier winning. A path may open with `~/`, and `{ user: path }` is a path in
   * the folder where the system keeps the user's settings.
   */
  readonly files: readonly (string | { readonly user: string })[];
  /** Options that no file may fill, such as `"--force"`. */
  readonly exclude?: readonly string[];
  /** Takes each relative path from the nearest folder that has it: the current one, or one above. */
  readonly searchUpward?: boolean;
}

/** The files of one call. */
export interface Choice {
  paths: readonly string[];
  /** The user named the one path, so it must be readable. */
  isNamed?: boolean;
  /** The user typed both `--config` and `--no-config`. */
  isContradictory?: boolean;
}
