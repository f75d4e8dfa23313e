import type { BaseSettings, Plugin } from "../api/router.ts";
import type { ParsedUsage } from "./parsed_usage.ts";
import type { Table } from "./table.ts";

/** A router's settings, read and checked. */
export interface App {
  settings: BaseSettings;
  plugins: readonly Plugin[];
  table: Table;
  /** The texts of global options: the plugins', then the router's, whose spellings win. */
  globals: readonly GlobalOptions[];
}

export interface GlobalOptions extends ParsedUsage {
  text: string;
  /** The plugin that added them. */
  plugin?: Plugin;
}

/** The app of each router that has been made. */
export const apps: WeakMap<BaseSettings, App> = new WeakMap();
