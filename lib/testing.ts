/**
 * Runs a tool inside a test, and collects its output.
 *
 * @module
 */
export { type Invocation, invoke, type InvokeSettings } from "../src/testing/invoke.ts";
