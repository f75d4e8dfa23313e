// A signature holds all that preparing depends on, so two equal signatures are prepared alike.
import type { CommandModule, LazyCommand } from "../api/command.ts";
import type { Plugin, RouterSettings } from "../api/router.ts";
import { commandIn } from "../routing/load.ts";

type Item = CommandModule | LazyCommand;

/** The router's commands, and then those of its plugins. */
export function itemsOf({ name, commands }: RouterSettings, plugins: readonly Plugin[]): Item[] {
  const items: Item[] = [];
  return items.concat(commands, ...plugins.map((plugin) => plugin?.commands?.(name) ?? []));
}

export function signatureOf(settings: RouterSettings, plugins: readonly Plugin[], items: readonly Item[]): string {
  const { options, schema, topics } = settings;
  const ofPlugins = plugins.map((plugin) => [typeof plugin, plugin?.name, plugin?.options]);
  return JSON.stringify([options, keysIn(schema), keysIn(topics), ofPlugins, items.map(signatureOfItem)]);
}

export function signatureOfItem(item: Item): unknown[] {
  const { usage, handler, schema, aliases, name, group, load } = Object(commandIn(item));
  return [usage, typeof handler, keysIn(schema), aliases, name, group, typeof load];
}

function keysIn(object: object | undefined): string[] | undefined {
  return object && Object.keys(object);
}
