// The settings `completion` and `external`, as plugins that load the real ones only when a run concerns them.
import type { LazyCommand } from "../api/command.ts";
import type { BaseContext } from "../api/context.ts";
import type { BaseSettings, Extension, Plugin } from "../api/router.ts";

type Load = () => Promise<Extension>;

export function pluginsOf({ plugins = [], completion, external }: BaseSettings): Plugin[] {
  return plugins.concat(completion ? lazyCompletion(completion) : [], external ? lazyExternal(external) : []);
}

function lazyCompletion(load: Load): Plugin {
  const name = "completion";
  return {
    name,
    commands: (programName) => [{
      name,
      summary: "Print a shell's completion script.",
      load: async () => ((await pluginIn(load)).commands!(programName)[0] as LazyCommand<BaseContext>).load(),
    }],
    takeOver: (run) => run.argv[0] === name ? pluginIn(load).then((plugin) => plugin.takeOver!(run)) : undefined,
  };
}

function lazyExternal(load: Load): Plugin {
  return {
    name: "external",
    takeOver: (run) =>
      !run.command.length && run.rest.length ? pluginIn(load).then((plugin) => plugin.takeOver!(run)) : undefined,
  };
}

async function pluginIn(load: Load): Promise<Plugin> {
  return (await load()).extension as Plugin;
}
