/**
 * Runs a router in process, for tests.
 *
 * @module
 */
export { type Invocation, invoke, type InvokeSettings } from "../src/testing/invoke.ts";
