// This file and those that it imports statically are there at every start. The rest loads once a file is found.
import type { Plugin, PluginCall, PluginRun } from "../../../lib/plugin.ts";
import { chooseFiles } from "./choose.ts";
import type { ConfigSettings } from "./settings.ts";
import type { RunReader } from "./reader.ts";

const OPTIONS = `--config=<file>  Read options from this file alone.
--no-config      Read no configuration file.`;

/**
 * Fills options from files. A file's value ranks below a typed one and a variable, and above a default.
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
  const { files, exclude = [] } = settings ?? {};
  if (!Array.isArray(files) || !Array.isArray(exclude)) {
    throw new TypeError('config takes lists, such as { files: ["tool.toml"], exclude: ["--force"] }');
  }
  const readers = new WeakMap<PluginRun, RunReader>();
  // `docroute manual` reads `exclude`, for the JSON Schema.
  const plugin: Plugin & Pick<ConfigSettings, "exclude"> = {
    name: "config",
    options: OPTIONS,
    exclude,
    values(call, run) {
      const choice = isCompletion(call, run) ? undefined : chooseFiles(settings, call, run);
      if (!choice?.paths.length) return undefined;
      return import("./reader.ts").then(({ createReader }) => {
        if (!readers.has(run)) readers.set(run, createReader(run, exclude));
        return readers.get(run)!.valuesFor(call, choice);
      });
    },
    middleware: (context, next, run) => readers.get(run)?.warn(context).then(() => next()) ?? next(),
  };
  return plugin;
}

/** A shell runs this command as it starts, in any folder, so no file may break it. */
function isCompletion({ command }: PluginCall, { router: { settings } }: PluginRun): boolean {
  return command.length === 1 && command[0] === "completion" &&
    (!!settings.completion || !!settings.plugins?.some(({ name }) => name === "completion"));
}
