// Prepares a router at build time. unpack.ts is the inverse.
import type { RouterSettings } from "../api/router.ts";
import { loadEntry } from "../routing/load.ts";
import type { ParsedUsage } from "../routing/parsed_usage.ts";
import type { PreparedText } from "../routing/prepare.ts";
import { appOf } from "../routing/read_app.ts";
import { isLazy } from "../routing/route.ts";
import type { RouteEntry } from "../routing/table.ts";
import type { PackedApp, PackedEntry, PackedText } from "./packed.ts";
import { itemsOf, signatureOf, signatureOfItem } from "./signature.ts";

/** Loads every lazy command. `onUnloadable` is told of one that fails, which the built tool then tries by itself. */
export async function packApp(settings: RouterSettings, onUnloadable: (error: unknown) => void): Promise<PackedApp> {
  const { plugins, globals, table } = appOf(settings);
  const signature = signatureOf(settings, plugins, itemsOf(settings, plugins));
  for (const entry of table.entries) await loadEntry(entry).catch(onUnloadable);
  return {
    signature,
    entries: table.entries.map(packEntry),
    globals: globals.map((text) => ({ ...packText(text), plugin: plugins.indexOf(text.plugin!) })),
    paths: [...table.byPath].map(([path, entries]) => [path, entries.map(({ index }) => index)]),
  };
}

function packEntry(entry: RouteEntry): PackedEntry {
  const { isGroup, isBuiltIn, names, paths, loaded } = entry;
  const signature = loaded && isLazy(entry) ? JSON.stringify(signatureOfItem(loaded.command)) : undefined;
  return { isGroup, isBuiltIn, names, paths, text: loaded && packText(loaded), signature };
}

function packText(text: ParsedUsage & Partial<PreparedText>): PackedText {
  const { grammar, keys, needsChecks, owner, isGroup = false, openings = [], names = [] } = text;
  const indexes = new Map(grammar.elements.map((element, index) => [element, index]));
  const json = JSON.stringify(grammar, (key, value) => key === "element" ? indexes.get(value) : value);
  return { keys, needsChecks, owner, isGroup, openings, names, grammar: json };
}
