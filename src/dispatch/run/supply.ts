// Lets a plugin give what a command line lacks.
import type { Argv } from "../../match/argv.ts";
import { closestOf, compareCloseness } from "../../match/closeness.ts";
import { badValueFault, explain } from "../../match/explain.ts";
import { findBadValue, valueOf } from "../../match/values.ts";
import type { Element } from "../../usage/grammar.ts";
import { quote } from "../../usage/quote.ts";
import type { ElementDescription } from "../api/description.ts";
import type { Answer, Missing } from "../api/plugin_data.ts";
import type { PluginRun } from "../api/router.ts";
import { summaryOf } from "../help/summary.ts";
import { joinPath } from "../routing/openings.ts";
import { describeElements, keysOf, type ParsedUsage, viewOf } from "../routing/parsed_usage.ts";
import { entriesBelow, nextWords, type Route } from "../routing/route.ts";
import type { Table } from "../routing/table.ts";
import { mayBeShown } from "../routing/visibility.ts";
import { type Attempt, attempt, isMismatch, isRequest, type MismatchedCommand } from "./attempt.ts";
import type { RunState } from "./state.ts";
import { validatePart } from "./validate.ts";

/** The next word for a route that stops short of any command. */
export async function supplyCommand(
  run: RunState,
  pluginRun: PluginRun,
  firstPass: Argv,
  { path, next, isHelp }: Route,
): Promise<string | undefined> {
  if (isHelp || next !== undefined || firstPass.request || firstPass.badWord) return undefined;
  const below = entriesBelow(run.app.table, path);
  const elements = nextWords(below, path).map((name): ElementDescription => {
    const entry = below.find(({ meta, paths }) => !meta.hidden && paths.includes(joinPath(path, name)));
    const traits = { optionalValue: false, negatable: false, repeatable: false };
    return { kind: "command", name, key: name, spellings: [], ...traits, description: entry && summaryOf(entry) };
  });
  if (!elements.length) return undefined;
  return (await ask(run, pluginRun, { elements, check: () => Promise.resolve(undefined) }))?.element.name;
}

/** One missing element, and the command that lacks it. */
interface Gap {
  lacking: MismatchedCommand;
  usage: ParsedUsage;
  element: Element;
  description: ElementDescription;
}

/** Asks while the closest commands only lack something. Gives the attempts as they stand then. */
export async function supplyElements(
  run: RunState,
  pluginRun: PluginRun,
  route: Route,
  attempts: Attempt[],
): Promise<Attempt[]> {
  for (let gaps; (gaps = gapsIn(attempts, run.app.table, route)).length;) {
    const all: Gap[] = gaps;
    const gapsFor = ({ element }: Answer) => all.filter(({ description }) => description.name === element.name);
    const answer = await ask(run, pluginRun, {
      elements: [...new Map(all.map(({ description }) => [description.name, description])).values()],
      check: (answer) => problemWith(answer, gapsFor(answer)[0]!),
    });
    if (!answer) break;
    attempts = gapsFor(answer).map((gap) => fill(gap, answer));
    const call = attempts.find(({ kind }) => kind === "call");
    if (call) return [call];
  }
  return attempts;
}

function gapsIn(attempts: Attempt[], table: Table, route: Route): Gap[] {
  const mismatches = attempts.filter(isMismatch);
  const explained = mismatches.filter(({ line }) => mayBeShown(table, route, line.candidate))
    .map((lacking) => ({ lacking, ...explain(lacking.mismatch) }));
  if (!explained.length || attempts.some(isRequest) || mismatches.some(({ mismatch }) => mismatch.problem)) return [];
  const best = closestOf(explained);
  if (!best.missing) return [];
  return explained.filter(({ closeness }) => !compareCloseness(closeness, best.closeness))
    .flatMap(({ lacking, missing = [] }) => {
      const { usage } = lacking.part;
      const descriptions = describeElements(usage);
      return missing.map((element) => {
        return { lacking, usage, element, description: descriptions[usage.grammar.elements.indexOf(element)]! };
      });
    });
}

async function ask({ app }: RunState, pluginRun: PluginRun, missing: Missing): Promise<Answer | undefined> {
  for (const plugin of app.plugins) {
    const answer = await plugin.supply?.(missing, pluginRun);
    if (!answer) continue;
    const { element, values = [] } = answer;
    // Anything else would leave the gap open, and be asked for without end.
    if (missing.elements.includes(element) && (!element.placeholder || values.length)) return answer;
    throw new TypeError(`the plugin ${quote(plugin.name)} must supply a missing element, with its value`);
  }
  return undefined;
}

function fill({ lacking: { line, part, mismatch }, element }: Gap, { values = [] }: Answer): Attempt {
  const { options, positionals } = part.argv;
  if (element.kind === "option") {
    const earlier = options.get(element)?.values.filter((value) => value !== false) ?? [];
    options.set(element, { spelling: element.name, values: [...earlier, ...element.placeholder ? values : [true]] });
  } else if (element.placeholder) positionals.push(...values);
  else positionals.push(element.name === "--" ? null : element.name);
  return attempt(line, mismatch.lookup);
}

async function problemWith({ values = [] }: Answer, { usage, element }: Gap): Promise<string | undefined> {
  if (!element.placeholder) return undefined;
  const origins = { typed: new Map([[element, { spelling: element.name, values: [...values] }]]), supplied: new Map() };
  const badValue = findBadValue([element], origins);
  if (badValue) return badValueFault(badValue).message;
  const { elements } = usage.grammar;
  const key = keysOf(usage)[elements.indexOf(element)];
  const issues = await validatePart(usage, origins, viewOf(usage, elements.map((each) => valueOf(each, origins))));
  return issues.find(({ name }) => name === key)?.message;
}
