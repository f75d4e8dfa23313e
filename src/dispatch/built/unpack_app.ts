// Makes an app from what the build has prepared, and reads no text for it.
import type { Grammar } from "../../usage/grammar.ts";
import type { AnyCommand, CommandModule } from "../api/command.ts";
import type { BaseSettings } from "../api/router.ts";
import { type App, apps } from "../routing/app.ts";
import { commandIn } from "../routing/modules.ts";
import { pluginsOf } from "../routing/short_forms.ts";
import type { LoadedCommand, RouteEntry } from "../routing/table.ts";
import { link } from "./link.ts";
import type { PackedApp, PackedEntry, PackedText } from "./packed.ts";
import { signatureOfModule } from "./signature.ts";

/** `packed` must have been packed from settings with the same signature. */
export function unpackApp(settings: BaseSettings, packed: PackedApp): App {
  const plugins = pluginsOf(settings);
  const items = [...settings.commands, ...plugins.flatMap((plugin) => [...plugin.commands?.(settings.name) ?? []])];
  const entries = packed.entries.map((entry, index) => unpackEntry(entry, index, commandIn(items[index])));
  const byPath = new Map<string, RouteEntry[]>();
  for (const [path, indexes] of packed.paths) byPath.set(path, indexes.map((index) => entries[index]!));
  const globals = packed.globals.map((text) => {
    const plugin = plugins[text.plugin];
    const own = plugin ? { text: plugin.options! } : { schema: settings.schema, text: settings.options ?? "" };
    return { ...text, plugin, grammar: unpackGrammar(text.grammar), ...own };
  });
  const app = {
    settings,
    plugins,
    globals,
    table: { entries, byPath, groups: entries.filter(({ isGroup }) => isGroup) },
  };
  apps.set(settings, app);
  return app;
}

function unpackEntry(packed: PackedEntry, index: number, meta: AnyCommand): RouteEntry {
  const { isGroup, isBuiltIn, names, paths, text } = packed;
  const loaded = meta.usage === undefined ? undefined : unpackCommand(text!, meta);
  return {
    meta,
    index,
    isGroup,
    isBuiltIn,
    names,
    paths,
    loaded,
    read: (module, entry) => readLazy(packed, module, entry),
  };
}

/** A module whose text is not the one that the build saw is read now. */
function readLazy(
  { text, signature }: PackedEntry,
  module: CommandModule,
  entry: RouteEntry,
): LoadedCommand | Promise<LoadedCommand> {
  if (text && signature === signatureOfModule(module)) return unpackCommand(text, commandIn(module));
  return import("../routing/entry.ts").then((reader) => reader.readLazy(module, entry));
}

function unpackCommand(text: PackedText, command: AnyCommand): LoadedCommand {
  let grammar: Grammar | undefined;
  return {
    ...text,
    command,
    schema: command.schema,
    get grammar() {
      return grammar ??= unpackGrammar(text.grammar);
    },
  };
}

function unpackGrammar(json: string): Grammar {
  const grammar: Grammar = JSON.parse(json);
  for (const { pattern } of grammar.lines) link(pattern, grammar.elements);
  return grammar;
}
