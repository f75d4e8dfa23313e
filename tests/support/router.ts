import { createRouter } from "../../mod.ts";
import { invoke } from "docroute/testing";
import { words } from "./parse.ts";

/** A command that prints its label, its words and its values as JSON. */
export function echo(label, patterns, rest = {}) {
  const usage = patterns.includes("Usage:")
    ? patterns
    : `About ${label}.\n\nUsage:\n  t ${patterns.split("; ").join("\n  t ")}\n`;
  const handler = (args, { stdout, command, globals }) =>
    stdout.write(JSON.stringify({ label, command, args, globals }));
  return { usage, handler, ...rest };
}

/** A lazy entry that notes each load in `loads`. */
export function lazy(name, patterns, loads = [], rest = {}) {
  return {
    name,
    summary: `About ${name}.`,
    load: () => (loads.push(name), Promise.resolve(echo(name, patterns))),
    ...rest,
  };
}

/** Gives a function that runs a line through a router named `t`. `said` is what an `echo` command printed. */
export function tool(commands, settings = {}) {
  const router = createRouter({ name: "t", commands, ...settings });
  return async (line, options) => {
    const result = await invoke(router, words(line), options);
    return Object.defineProperties(result, {
      said: { get: () => JSON.parse(result.stdout || JSON.stringify(result.stderr)) },
      error: { get: () => result.stderr.split("\n")[0].replace(/^t: /, "") },
    });
  };
}
