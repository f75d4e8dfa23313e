/**
 * Provides the types and functions for writing a plugin of your own. Start with {@link Plugin}.
 *
 * @module
 */
export type { ElementDescription } from "../src/dispatch/api/description.ts";
export type { Answer, Missing, PluginCall, PluginValue } from "../src/dispatch/api/plugin_data.ts";
export type { Plugin, PluginRun } from "../src/dispatch/api/router.ts";
export { describeMatch } from "../src/dispatch/plugin_hooks/describe_match.ts";
export { completeWord } from "../src/dispatch/completion/complete.ts";
export { spellOut } from "../src/dispatch/plugin_hooks/spell_out.ts";
export type { Offer } from "../src/dispatch/completion/offer.ts";
