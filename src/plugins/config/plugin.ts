// This file and those that it imports statically are there at every start. The rest loads once a file is found.
import type { Plugin, PluginCall, PluginRun } from "../../../lib/plugin.ts";
import { idleWhen } from "../../dispatch/api/idle_plugins.ts";
import { chooseFiles, findFiles } from "./choose.ts";
import { FILE_AND_PROFILE_OPTIONS, FILE_OPTIONS, givenOption } from "./options.ts";
import type { RunReader } from "./reader.ts";
import { checkSettings, type ConfigSettings } from "./settings.ts";

/**
 * Creates the plugin that reads the values of options from config files. The command line and environment variables win
 * over a file, and a file wins over a default.
 *
 * It adds the global options `--config=<file>`, which reads only that file, and `--no-config`, which reads none. TOML
 * and YAML files require the package `confbox`.
 *
 * @example
 * ```ts
 * import { createRouter } from "docroute";
 * import { config } from "docroute/config";
 *
 * const files = ["tool.toml", { user: "tool/config.toml" }];
 * createRouter({ name: "tool", commands: [], plugins: [config({ files, exclude: ["--force"] })] });
 * ```
 */
export function config(settings: ConfigSettings): Plugin {
  checkSettings(settings);
  const { profiles } = settings;
  const exclude = [...settings.exclude ?? [], ...profiles ? ["--profile"] : []];
  const readers = new WeakMap<PluginRun, RunReader>();
  // `docroute manual` reads `exclude` and `profiles`, for the JSON Schema.
  const plugin: Plugin & Pick<ConfigSettings, "exclude" | "profiles"> = {
    name: "config",
    options: profiles ? FILE_AND_PROFILE_OPTIONS : FILE_OPTIONS,
    exclude,
    profiles,
    values(call, run) {
      if (isCompletion(call, run)) return undefined;
      const choice = chooseFiles(settings, call, run);
      const profile = profiles ? givenOption("profile", call) : undefined;
      if (!choice.files.length && !choice.isContradictory && !profile) return undefined;
      return import("./reader.ts").then(({ createReader }) => {
        if (!readers.has(run)) readers.set(run, createReader(run, { exclude, profiles }));
        return readers.get(run)!.valuesFor(call, choice, profile);
      });
    },
    // It gives nothing. A misspelled key may be why something is missing, and such a run may never reach middleware.
    supply: (missing, run) => readers.get(run)?.warnOfMissing(missing).then(() => undefined),
    middleware: (context, next, run) => readers.get(run)?.warn(context).then(() => next()) ?? next(),
  };
  const namesFile = ({ config, profile }: Record<string, unknown>) =>
    config !== undefined || profiles && profile !== undefined;
  return idleWhen(
    plugin,
    (run, inherited) => !inherited.some(namesFile) && !findFiles(settings.files, settings, run).length,
  );
}

/** A shell runs this command as it starts, in any folder, so no file may break it. */
function isCompletion({ command }: PluginCall, { router: { settings } }: PluginRun): boolean {
  return command.length === 1 && command[0] === "completion" &&
    (!!settings.completion || !!settings.plugins?.some(({ name }) => name === "completion"));
}
