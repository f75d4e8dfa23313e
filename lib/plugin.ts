/**
 * What it takes to write a plugin.
 *
 * @module
 */
export type { ElementDescription } from "../src/dispatch/api/description.ts";
export type { Answer, Missing, PluginCall, PluginValue } from "../src/dispatch/api/plugin_data.ts";
export type { Plugin, PluginRun } from "../src/dispatch/api/router.ts";
export { describeMatch } from "../src/dispatch/run/describe_match.ts";
export { completeWord } from "../src/dispatch/run/offers/complete.ts";
export { spellOut } from "../src/dispatch/run/spell_out.ts";
export type { Offer } from "../src/dispatch/run/offers/offer.ts";
