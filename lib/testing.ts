/**
 * Runs a router in process, for tests.
 *
 * @module
 */
export { type Invocation, invoke } from "../src/testing/invoke.ts";
