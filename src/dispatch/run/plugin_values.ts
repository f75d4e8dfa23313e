import type { Lookup, Supplied } from "../../match/sources.ts";
import { valueOf } from "../../match/values.ts";
import type { Element } from "../../usage/grammar.ts";
import { quote } from "../../usage/quote.ts";
import type { PluginCall, PluginValue } from "../api/plugin_data.ts";
import type { PluginRun } from "../api/router.ts";
import type { CommandLine, Part } from "../routing/command_line.ts";
import { describeElements, viewOf } from "../routing/parsed_usage.ts";
import type { RunState } from "./state.ts";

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
    for (const given of await plugin.values?.(call, pluginRun) ?? []) {
      const element = elements[descriptions.indexOf(given.element)];
      if (!element) throw new TypeError(`the plugin ${quote(plugin.name)} gave a value for no element of the call`);
      if (!gathered.has(element)) gathered.set(element, toSupplied(element, given, index + 1));
    }
  }
  return (element) => variables(element) ?? gathered.get(element);
}

function valuesSoFar({ usage, argv }: Part, variables: Lookup): Record<string, unknown> {
  const valueFor = (element: Element) => {
    const variable = !argv.options.has(element) && variables(element);
    return valueOf(element, { typed: argv.options, supplied: new Map(variable ? [[element, variable]] : []) });
  };
  return viewOf(usage, usage.grammar.elements.map(valueFor));
}

function toSupplied({ placeholder, repeatable }: Element, { value, from }: PluginValue, rank: number): Supplied {
  const isCount = !placeholder && repeatable && Number.isInteger(value) && value as number > 0;
  const words = isCount ? Array<string>(value as number).fill("true") : [value].flat().map(String);
  return { kind: "config", from, rank, words };
}
