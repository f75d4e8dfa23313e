// A signature holds all that preparing depends on, so two routers with one signature are prepared alike.
import type { CommandModule, LazyCommand } from "../api/command.ts";
import type { BaseSettings, Plugin } from "../api/router.ts";
import { commandIn } from "../routing/modules.ts";

export function signatureOf(settings: BaseSettings): string {
  const { name, version, commands, plugins, options, schema, topics, completion, external } = settings;
  const { abbreviations, repeats, optionsAsValues } = settings;
  return JSON.stringify([
    [options, keysIn(schema), keysIn(topics), !completion, !external],
    [version === undefined, abbreviations, repeats, optionsAsValues],
    commands?.map?.(traitsOf),
    plugins?.map((plugin) => traitsOfPlugin(plugin, name)),
  ]);
}

/** For the module of a lazy entry. */
export function signatureOfModule(module: CommandModule): string {
  return JSON.stringify(traitsOf(module));
}

/** The settings may be faulty, which only preparing them again can tell. */
function traitsOf(item: CommandModule | LazyCommand): unknown[] {
  const { usage, handler, schema, aliases, deprecated, optionsFirst, passThrough, name, group, load } = Object(
    commandIn(item),
  );
  return [
    usage,
    typeof handler,
    keysIn(schema),
    aliases,
    deprecated,
    optionsFirst,
    passThrough,
    name,
    group,
    typeof load,
  ];
}

function traitsOfPlugin(plugin: Plugin | undefined, program: string): unknown[] {
  return [typeof plugin, plugin?.name, plugin?.options, Array.from(plugin?.commands?.(program) ?? [], traitsOf)];
}

function keysIn(object: object | undefined): string[] | undefined {
  return object && Object.keys(object);
}
