import type { PluginCall } from "../../../lib/plugin.ts";
import { listAlternatives, quote } from "../../text/quote.ts";
import { didYouMean, suggest } from "../../text/suggest.ts";
import { type BrokenFile, type ConfigFile, isBroken } from "./config_file.ts";
import type { GivenOption } from "./options.ts";

/** More names than this make a message hard to read. */
const MOST_LISTED = 8;

/** Says what is wrong with the profile that the user chose, if anything is. */
export function profileProblem(
  { value, source }: GivenOption,
  files: readonly (ConfigFile | BrokenFile)[],
  { globals, inherited }: PluginCall,
): string | undefined {
  if (globals.noConfig === true) return source === "typed" ? "--profile cannot be used with --no-config" : undefined;
  // The author's default need not exist, even if the user names it. A broken file may be the one that has the profile.
  const isDefault = inherited.some((option) => option.spellings.includes("--profile") && option.default === value);
  if (isDefault || files.some(isBroken)) return undefined;
  const names = [...new Set((files as ConfigFile[]).flatMap(({ profiles }) => [...profiles.keys()]))];
  if (names.includes(value)) return undefined;
  const listing = names.length <= MOST_LISTED ? `; expected ${listAlternatives(names)}` : "";
  const advice = names.length ? didYouMean(suggest(value, names)) || listing : "; no configuration file has a profile";
  return `unknown profile ${quote(value)}${advice}`;
}
