// Whether an example would be refused. Where that is not sure, it passes.
import type { Router } from "../../../mod.ts";
import type { App } from "../../dispatch/routing/app.ts";
import { loadEntry } from "../../dispatch/routing/load.ts";
import { appOf } from "../../dispatch/routing/read_app.ts";
import type { Fault } from "../../match/fault.ts";
import { outcomeOf } from "../diff/outcome.ts";
import { error, type Finding } from "../lint/finding.ts";
import type { Example } from "./find.ts";

/** The router's app, with every module loaded. */
export async function wholeApp({ settings }: Router): Promise<App> {
  const app = appOf(settings);
  for (const entry of app.table.entries) await loadEntry(entry);
  return app;
}

/** `isExcused` tells the faults that may be none in the real tool. */
export async function judge(
  app: App,
  { at, words }: Example,
  isExcused: (fault: Fault) => boolean = (fault) => isExcusedByPlugins(app, words, fault),
): Promise<Finding[]> {
  const outcome = await outcomeOf(app, { words });
  if (outcome.kind !== "refused") return [];
  const fault = outcome.fault();
  const mayBeSet = fault.code.startsWith("missing-") && hasVariable(app, fault.word);
  return mayBeSet || isExcused(fault) ? [] : [error("bad-example", at, `this example is refused: ${fault.message}`)];
}

function hasVariable({ table }: App, name: string | undefined): boolean {
  return table.entries.some(({ loaded }) => loaded!.grammar.elements.some((each) => each.name === name && each.env));
}

/** A file may give an option, a question anything that is missing, and another program a whole command. */
function isExcusedByPlugins({ plugins }: App, words: string[], { code, word, suggestions }: Fault): boolean {
  if (code === "missing-option" && plugins.some((plugin) => plugin.values)) return true;
  // The config plugin has that hook only to print its warnings.
  const mayAsk = plugins.some(({ name, supply }) => supply && name !== "config");
  if (code.startsWith("missing-") && code !== "missing-value" && mayAsk) return true;
  const isFirstWord = word === words.find((each) => each[0] !== "-" && each !== "help");
  return code === "unknown-command" && isFirstWord && !suggestions.length &&
    plugins.some(({ name }) => name === "external");
}
