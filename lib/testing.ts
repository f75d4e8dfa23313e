/**
 * Runs a router in process, for tests.
 *
 * @module
 */
export { invoke } from "../src/dispatch/run/testing.ts";
