// Packs an app for the general path. unpack_app.ts is the inverse.
import type { App } from "../routing/app.ts";
import type { ParsedUsage } from "../routing/parsed_usage.ts";
import type { PreparedText } from "../routing/prepare.ts";
import { isLazy } from "../routing/route.ts";
import type { RouteEntry } from "../routing/table.ts";
import type { PackedApp, PackedEntry, PackedText } from "./packed.ts";
import { signatureOfModule } from "./signature.ts";

export function packApp({ plugins, globals, table }: App): PackedApp {
  return {
    entries: table.entries.map(packEntry),
    globals: globals.map((text) => ({ ...packText(text), plugin: plugins.indexOf(text.plugin!) })),
    paths: [...table.byPath].map(([path, entries]) => [path, entries.map(({ index }) => index)]),
  };
}

function packEntry(entry: RouteEntry): PackedEntry {
  const { isGroup, isBuiltIn, names, paths, loaded } = entry;
  const signature = loaded && isLazy(entry) ? signatureOfModule(loaded.command) : undefined;
  return { isGroup, isBuiltIn, names, paths, text: loaded && packText(loaded), signature };
}

function packText(text: ParsedUsage & Partial<PreparedText>): PackedText {
  const { grammar, keys, needsChecks, owner, isGroup = false, openings = [], names = [] } = text;
  const indexes = new Map(grammar.elements.map((element, index) => [element, index]));
  const json = JSON.stringify(grammar, (key, value) => key === "element" ? indexes.get(value) : value);
  return { keys, needsChecks, owner, isGroup, openings, names, grammar: json };
}
