// The usage texts that one command line is read with.
import type { SharedOptions } from "../../match/sources/shared.ts";
import type { App } from "./app.ts";
import type { ParsedUsage } from "./parsed_usage.ts";
import type { Candidate, GroupStep } from "./route.ts";
import { findSharedOptions } from "./shared_options.ts";
import { withSharedSecrets } from "./shared_secrets.ts";
import type { LoadedCommand } from "./table.ts";

export interface Texts {
  /** The global options, then those of each group, the outermost first. */
  inherited: ParsedUsage[];
  /** The command's own text, once a command is named. */
  own?: LoadedCommand;
  shared: SharedOptions;
}

/** The groups and the candidate must have been loaded. */
export function textsFor({ globals }: App, groups: readonly GroupStep[], candidate?: Candidate): Texts {
  const own = candidate?.entry.loaded;
  if (!globals.length && !groups.length) return { inherited: [], own, shared: new Map() };
  return withInherited(globals, groups, own);
}

function withInherited(globals: App["globals"], groups: readonly GroupStep[], own: Texts["own"]): Texts {
  const inherited = (globals as readonly ParsedUsage[]).concat(groups.map(({ entry }) => entry.loaded!));
  const texts = { inherited, own, shared: findSharedOptions(inherited.concat(own ?? [])) };
  return texts.shared.size ? spreadSecrets(texts) : texts;
}

function spreadSecrets(texts: Texts): Texts {
  const inherited = texts.inherited.map((usage) => withSharedSecrets(usage, texts.shared));
  const own = texts.own && withSharedSecrets(texts.own, texts.shared);
  return { inherited, own, shared: findSharedOptions(inherited.concat(own ?? [])) };
}
