/**
 * Reads the values of options from JSON, JSONC, TOML and YAML files.
 *
 * @module
 */
export { config } from "../src/plugins/config/plugin.ts";
export type { ConfigSettings } from "../src/plugins/config/settings.ts";
