/**
 * External commands: `tool foo` runs `tool-foo` from PATH.
 * Switch them on with `external: () => import("docroute/external")` in a router's settings.
 *
 * @module
 */
export { extension } from "../src/dispatch/external.ts";
