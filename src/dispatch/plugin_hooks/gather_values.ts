import { type Lookup, NOTHING_SUPPLIED, type Supplied } from "../../match/sources.ts";
import { originsBeforeMatch, valueOf } from "../../match/values.ts";
import { quote } from "../../text/quote.ts";
import type { Element } from "../../usage/grammar.ts";
import type { PluginCall, PluginValue } from "../api/plugin_data.ts";
import type { PluginRun } from "../api/router.ts";
import type { RunState } from "../context/run_state.ts";
import type { CommandLine, Part } from "../routing/command_line.ts";
import { describeElements, keysOf, viewOf } from "../routing/parsed_usage.ts";

/** Asks each plugin for values, and gives a lookup in which a variable wins, then the earlier plugin. */
export async function gatherValues(
  { app, variables }: RunState,
  pluginRun: PluginRun,
  { candidate, own, inherited }: CommandLine,
): Promise<Lookup> {
  const call: PluginCall = {
    command: candidate.words,
    elements: describeElements(own.usage),
    inherited: inherited.flatMap(({ usage }) => describeElements(usage)),
    globals: Object.assign({}, ...inherited.map((part) => valuesSoFar(part, variables))),
  };
  const descriptions = [...call.elements, ...call.inherited];
  const elements = [own, ...inherited].flatMap(({ usage }) => usage.grammar.elements);

  const gathered = new Map<Element, Supplied>();
  for (const [index, plugin] of app.plugins.entries()) {
    if (!plugin.values) continue;
    const globals = {
      ...call.globals,
      ...typedFor(inherited[app.globals.findIndex((each) => each.plugin === plugin)]),
    };
    for (const given of await plugin.values({ ...call, globals }, pluginRun) ?? []) {
      const element = elements[descriptions.indexOf(given.element)];
      if (!element) throw new TypeError(`the plugin ${quote(plugin.name)} gave a value for no element of the call`);
      if (!gathered.has(element)) gathered.set(element, toSupplied(element, given, index + 1));
    }
  }
  return (element) => variables(element) ?? gathered.get(element);
}

/** What was typed for a plugin's own options, which an inner option of the same flat name must not hide from it. */
function typedFor(part: Part | undefined): Record<string, unknown> {
  if (!part?.argv.options.size) return {};
  const { elements } = part.usage.grammar;
  const values = valuesSoFar(part, NOTHING_SUPPLIED);
  const keys = keysOf(part.usage).filter((_, index) => part.argv.options.has(elements[index]!));
  return Object.fromEntries(keys.map((key) => [key, values[key]]));
}

export function valuesSoFar({ usage, argv }: Part, variables: Lookup): Record<string, unknown> {
  const valueFor = (element: Element) => valueOf(element, originsBeforeMatch(element, argv.options, variables));
  return viewOf(usage, usage.grammar.elements.map(valueFor));
}

/** A count is kept as so many words, so it must have an end. */
const HIGHEST_COUNT = 1000;

function toSupplied(element: Element, given: PluginValue, pluginRank: number): Supplied {
  const { placeholder, repeatable, optionalValue } = element;
  const { value, from, key, rank = 0 } = given;
  // A plugin's own ranks all come before the next plugin's.
  const place = { kind: "config", from, key, rank: pluginRank + rank / (rank + 1) } as const;
  const isList = typeof value === "object";
  const problem = given.problem ?? (isList && !(placeholder && repeatable) ? "takes one value, not a list" : undefined);
  if (problem) return { ...place, words: [], problem };
  if (!placeholder && repeatable && /^\d+$/.test(`${value}`)) {
    if (Number(value) > HIGHEST_COUNT) return { ...place, words: [], problem: `must be at most ${HIGHEST_COUNT}` };
    return { ...place, words: Number(value) ? Array<true>(Number(value)).fill(true) : ["false"] };
  }
  return { ...place, words: optionalValue && value === true ? [true] : [value].flat().map(String) };
}
