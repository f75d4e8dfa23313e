// Preparing: reads a router's texts and builds its table, or throws. `docroute build` does this ahead of time.
import { quote } from "../../text/quote.ts";
import { UsageSyntaxError } from "../../usage/syntax_error.ts";
import type { CommandModule, LazyCommand } from "../api/command.ts";
import type { BaseSettings, Plugin } from "../api/router.ts";
import { checkSchema } from "../schema/check.ts";
import type { Schema } from "../schema/standard_schema.ts";
import { type App, apps, type GlobalOptions } from "./app.ts";
import { buildTable } from "./build_table.ts";
import { readEntry } from "./entry.ts";
import { prepareOptions } from "./prepare.ts";
import { pluginsOf } from "./short_forms.ts";
import type { Table } from "./table.ts";

/** The app of a router, which another copy of docroute may have made. */
export function appOf(settings: BaseSettings): App {
  return apps.get(settings) ?? readApp(settings);
}

export function readApp(settings: BaseSettings): App {
  const { name, commands, options, schema } = settings;
  if (!Array.isArray(commands)) throw new UsageSyntaxError("a router needs a list of commands");
  const plugins = pluginsOf(settings);
  const globals: GlobalOptions[] = [];
  const entries = commands.map((command, index) => readEntry(command, index, false));
  for (const plugin of plugins) {
    checkPlugin(plugin);
    if (plugin.options) {
      globals.push({ ...readGlobals(plugin.options, undefined, `the plugin ${quote(plugin.name)}`), plugin });
    }
    for (const command of commandsOf(plugin, name)) entries.push(readEntry(command, entries.length, true));
  }
  if (options || schema) globals.push(readGlobals(options ?? "", schema, "the router"));
  const app = { settings, plugins, table: buildTable(entries), globals };
  for (const topic of Object.keys(settings.topics ?? {})) checkTopic(topic, app.table);
  apps.set(settings, app);
  return app;
}

function checkTopic(topic: string, { byPath }: Table): void {
  if (byPath.has(topic)) throw new UsageSyntaxError(`${quote(topic)} is both a command and a help topic`);
}

function checkPlugin(plugin: Plugin | undefined): void {
  if (typeof plugin === "object" && typeof plugin?.name === "string") return;
  const advice = typeof plugin === "function" ? "; call the function that makes it" : "";
  throw new UsageSyntaxError(`a plugin must be an object with a name${advice}`);
}

/** The table of commands is built at once, so this hook cannot be awaited as the others are. */
function commandsOf(plugin: Plugin, programName: string): readonly (CommandModule | LazyCommand)[] {
  const commands = plugin.commands?.(programName) ?? [];
  if (typeof commands === "object" && Symbol.iterator in commands) return commands;
  const advice = "it cannot be async, so give lazy entries for what must be loaded";
  throw new UsageSyntaxError(`commands() of the plugin ${quote(plugin.name)} must return a list; ${advice}`);
}

function readGlobals(text: string, schema: Schema | undefined, owner: string): GlobalOptions {
  const prepared = prepareOptions(text, owner);
  if (schema) checkSchema(schema, prepared.keys, owner);
  return { ...prepared, schema, owner, text };
}
