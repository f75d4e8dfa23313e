// Calls the plugins' `values` hooks.
import { type Lookup, NO_FALLBACKS } from "../../match/sources/fallback_value.ts";
import { lookupIn, type ValueFromPlugin } from "../../match/sources/lookup.ts";
import { originsBeforeMatch, sourceOf } from "../../match/sources/origins.ts";
import type { Environment } from "../../match/sources/variables.ts";
import { quote } from "../../text/quote.ts";
import type { PluginCall } from "../api/plugin_data.ts";
import type { PluginRun } from "../api/router.ts";
import { viewOf } from "../context/call.ts";
import type { App } from "../routing/app.ts";
import { describeElements } from "../routing/describe_elements.ts";
import type { Part } from "../routing/parts.ts";

/** A command line that is about to be matched, or one that is being completed. */
export interface LineToFill {
  /** The words that name the command, as far as they are typed. */
  command: readonly string[];
  /** Missing until a command is named. */
  own?: Part;
  inherited: readonly Part[];
}

/** Asks each plugin for its values, and gives a lookup for those and the variables. */
export async function gatherValues(app: App, run: PluginRun, variables: Lookup, line: LineToFill): Promise<Lookup> {
  const { command, own, inherited } = line;
  const env = (name: string) => run.context.env[name];
  const ofInherited = inherited.flatMap(({ usage }) => describeElements(usage));
  const ofCommand = own ? describeElements(own.usage) : [];
  const elements = inherited.concat(own ?? []).flatMap(({ usage }) => usage.grammar.elements);
  const byDescription = new Map([...ofInherited, ...ofCommand].map((each, index) => [each, elements[index]!]));
  const call: PluginCall = {
    command,
    elements: ofCommand,
    inherited: ofInherited,
    globals: globalsSoFar(inherited, variables, env),
    sourceOf(option) {
      const element = byDescription.get(option);
      const typed = new Map(inherited.flatMap(({ argv }) => [...argv.options]));
      return element && sourceOf(element, originsBeforeMatch([element], typed, variables));
    },
  };

  const byPlugin: ValueFromPlugin[][] = [];
  for (const plugin of app.plugins) {
    if (!plugin.values) continue;
    const ownOptions = inherited[app.globals.findIndex((each) => each.plugin === plugin)];
    const values = await plugin.values({ ...call, globals: { ...call.globals, ...typedIn(ownOptions, env) } }, run);
    byPlugin.push([...values ?? []].map((given) => {
      const element = byDescription.get(given.element);
      if (!element) throw new TypeError(`the plugin ${quote(plugin.name)} gave a value for no element of the call`);
      const { value, from, key, rank, minCommandWords: depth, problem, error, isExplicit } = given;
      return { element, value, from, key, rank, depth, problem, error, isExplicit };
    }));
  }
  return lookupIn(variables, byPlugin);
}

/** What was typed for a plugin's own options. A group's option of the same flat name must not hide it from the plugin. */
function typedIn(part: Part | undefined, env: Environment): Record<string, unknown> {
  if (!part?.argv.options.size) return {};
  const { elements } = part.usage.grammar;
  const values = globalsSoFar([part], NO_FALLBACKS, env);
  const keys = part.usage.keys.filter((_, index) => part.argv.options.has(elements[index]!));
  return Object.fromEntries(keys.map((key) => [key, values[key]]));
}

/** The values of inherited options by flat name, before any command has matched. */
export function globalsSoFar(inherited: readonly Part[], lookup: Lookup, env: Environment): Record<string, unknown> {
  const globals = {};
  for (const { usage, argv } of inherited) {
    const { elements } = usage.grammar;
    const origins = originsBeforeMatch(elements, argv.options, lookup);
    Object.assign(globals, viewOf(usage, origins, env));
  }
  return globals;
}
