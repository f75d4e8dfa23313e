import type { PluginCall, PluginRun, PluginValue } from "../../../lib/plugin.ts";
import { type BaseContext, CliError } from "../../../mod.ts";
import { escapeControls } from "../../text/quote.ts";
import { type ConfigFile, EXIT_CODE, loadFile } from "./load.ts";
import { createOutline } from "./outline.ts";
import type { Choice } from "./settings.ts";
import { valuesIn } from "./values.ts";
import { warningsFor } from "./warnings.ts";

/** The files of one run, which may try several commands before one matches. */
export interface RunReader {
  valuesFor(call: PluginCall, choice: Choice): Promise<PluginValue[]>;
  /** Warns of the keys that do nothing for the command that runs. */
  warn(context: BaseContext): Promise<void>;
}

const MOST_WARNINGS = 10;

export function createReader(run: PluginRun, excluded: readonly string[]): RunReader {
  // A pipe can be read only once.
  const loaded = new Map<string, ConfigFile>();
  const tried: { call: PluginCall; files: ConfigFile[] }[] = [];
  const outline = createOutline(run.router);
  return {
    async valuesFor(call, { paths, isNamed, isContradictory }) {
      if (isContradictory) throw new CliError("--config cannot be used with --no-config", { exitCode: EXIT_CODE });
      if (isNamed && !paths[0]) throw new CliError("--config needs a file's name", { exitCode: EXIT_CODE });
      for (const path of paths) if (!loaded.has(path)) loaded.set(path, await loadFile(path, run.replaced.files));
      const files = paths.map((path) => loaded.get(path)!);
      tried.push({ call, files });
      return valuesIn(files, call, excluded, outline);
    },
    async warn({ command, stderr }) {
      const { call, files } = tried.findLast(({ call }) => `${call.command}` === `${command}`) ?? tried.at(-1)!;
      const warnings = await warningsFor(files, call, excluded, outline);
      const more = warnings.splice(MOST_WARNINGS).length;
      if (more) warnings.push(`and ${more} more`);
      for (const warning of warnings) stderr.write(`${run.router.settings.name}: ${escapeControls(warning)}\n`);
    },
  };
}
