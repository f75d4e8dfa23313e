// The global options that the plugin adds.
import type { PluginCall } from "../../../lib/plugin.ts";

export const FILE_OPTIONS = `--config=<file>  Read options from this file alone.
--no-config      Read no configuration file.`;

export const FILE_AND_PROFILE_OPTIONS = `--config=<file>   Read options from this file alone.
--no-config       Read no configuration file.
--profile=<name>  Use this profile of the configuration file.`;

export interface GivenOption {
  value: string;
  /** `"typed"`, `"env"` or `"default"`. */
  source: string;
}

/**
 * The value of `--config` or `--profile`. An author's own option of the same shape is one option with the plugin's, and
 * may add a variable or a default to it. An option of another shape has nothing to do with the plugin.
 */
export function givenOption(
  key: "config" | "profile",
  { globals, inherited, sourceOf }: PluginCall,
): GivenOption | undefined {
  const value = globals[key];
  if (typeof value !== "string") return undefined;
  const declared = inherited.filter((option) => option.key === key);
  const sameShape = declared.filter(({ spellings, optionalValue }) => spellings.includes(`--${key}`) && !optionalValue);
  if (sameShape.some((option) => sourceOf?.(option)?.kind === "typed")) return { value, source: "typed" };
  // Where several options have one flat name, `globals` has the value of the innermost.
  const innermost = declared[declared.length - 1]!;
  return sameShape.includes(innermost) ? { value, source: sourceOf?.(innermost)?.kind ?? "typed" } : undefined;
}
