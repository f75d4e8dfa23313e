// Lets a plugin give what a command line lacks.
import { type Argv, type Given, readArgv, requestsFor, spellingsOf } from "../../match/argv.ts";
import { bind } from "../../match/bind.ts";
import { closestOf, compareCloseness } from "../../match/closeness.ts";
import { badValueFault, explain } from "../../match/explain.ts";
import { searchForFit } from "../../match/sources/choose_line.ts";
import type { Lookup } from "../../match/sources/fallback_value.ts";
import { SOURCES } from "../../match/sources/precedence.ts";
import { findBadValue } from "../../match/values.ts";
import { optionWords } from "../../parser/backwards/layouts.ts";
import { quote, show } from "../../text/quote.ts";
import { mustExist } from "../../usage/allowed.ts";
import type { Element } from "../../usage/grammar.ts";
import type { ElementDescription } from "../api/description.ts";
import { type InputError, inputError } from "../api/errors.ts";
import type { Answer, Missing } from "../api/plugin_data.ts";
import type { PluginRun } from "../api/router.ts";
import { viewOf } from "../context/call.ts";
import type { GeneralRun } from "../context/run_state.ts";
import { helpFor } from "../help/pointer.ts";
import { summaryOf } from "../help/summary.ts";
import { entriesBelow, nextWords } from "../routing/below.ts";
import type { CommandLine } from "../routing/command_line.ts";
import { describeElements } from "../routing/describe_elements.ts";
import type { ParsedUsage } from "../routing/parsed_usage.ts";
import { type Part, takeOutInherited } from "../routing/parts.ts";
import { joinPath } from "../routing/paths.ts";
import type { Route } from "../routing/route.ts";
import type { Table } from "../routing/table.ts";
import { textsFor } from "../routing/texts.ts";
import { mayBeShown } from "../routing/visibility.ts";
import { type Attempt, isMismatch, isRequest, type MismatchedCommand } from "../select/attempt.ts";
import { pathFault } from "../validation/check_paths.ts";
import { validatePart } from "../validation/validate.ts";
import { fill, repeatsAlone } from "./fill.ts";
import { globalsSoFar } from "./gather_values.ts";

/** The next word for a route that stops short of any command. */
export async function askForCommand(
  run: GeneralRun,
  pluginRun: PluginRun,
  firstPass: Argv,
  { path, next, isHelp, groups }: Route,
): Promise<string | undefined> {
  if (isHelp || next !== undefined || firstPass.request || firstPass.badWord) return undefined;
  const below = entriesBelow(run.app.table, path);
  const elements = nextWords(below, path).map((name): ElementDescription => {
    const entry = below.find(({ meta, paths }) => !meta.hidden && paths.includes(joinPath(path, name)));
    const traits = { optionalValue: false, negatable: false, repeatable: false };
    return { kind: "command", name, key: name, spellings: [], ...traits, description: entry && summaryOf(entry) };
  });
  const inherited = takeOutInherited(textsFor(run.app, groups), { ...firstPass, options: new Map(firstPass.options) });
  if (!elements.length || await hasInvalidTypedInput(run, inherited)) return undefined;
  const globals = globalsSoFar(inherited, run.variables, run.env);
  return (await ask(run, pluginRun, { elements, globals, check: () => Promise.resolve(undefined) }))?.element.name;
}

/** One missing element, and the command that lacks it. */
interface MissingElement {
  lacking: MismatchedCommand;
  usage: ParsedUsage;
  element: Element;
  description: ElementDescription;
}

/** Asks the plugins for one element after another, while missing elements are all that is wrong. Gives the new attempts. */
export async function askForMissing(
  run: GeneralRun,
  pluginRun: PluginRun,
  route: Route,
  attempts: Attempt[],
): Promise<Attempt[] | InputError> {
  const [first] = findMissing(attempts, run.app.table, route);
  const badPath = first && typedPathError(run, first.lacking.line);
  if (badPath) return badPath;
  if (first && await hasInvalidTypedInput(run, first.lacking.line.inherited, first.lacking.line.own)) return attempts;
  for (let found; (found = findMissing(attempts, run.app.table, route)).length;) {
    const all: MissingElement[] = found;
    const { line, sources } = all[0]!.lacking;
    const missingFor = ({ element }: Answer) => all.filter(({ description }) => description.name === element.name);
    const answer = await ask(run, pluginRun, {
      elements: [...new Map(all.map(({ description }) => [description.name, description])).values()],
      globals: globalsSoFar(line.inherited, sources, run.env),
      check: (answer) => problemWith(run, answer, missingFor(answer)[0]!),
    });
    if (!answer) break;
    attempts = missingFor(answer).map(({ lacking, element }) => fill(lacking, element, answer.values ?? []));
    const call = attempts.find(({ kind }) => kind === "call");
    if (call) return [call];
  }
  return attempts;
}

function findMissing(attempts: Attempt[], table: Table, route: Route): MissingElement[] {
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
      return missing.filter(({ hidden }) => !hidden).map((element) => {
        const description = descriptions[usage.grammar.elements.indexOf(element)]!;
        description.repeatable &&= element.kind === "option" ||
          usage.grammar.lines.some(({ pattern }) => repeatsAlone(element, pattern));
        return { lacking, usage, element, description };
      });
    });
}

async function ask({ app }: GeneralRun, pluginRun: PluginRun, missing: Missing): Promise<Answer | undefined> {
  for (const plugin of app.plugins) {
    const answer = await plugin.supply?.(missing, pluginRun);
    if (!answer) continue;
    const { element, values = [] } = answer;
    // With any other answer the element would still be missing, and would be asked for again and again.
    const lacksValue = element.placeholder && !element.optionalValue && !values.length;
    if (missing.elements.includes(element) && !lacksValue) return answer;
    throw new TypeError(`the plugin ${quote(plugin.name)} must supply a missing element, with its value`);
  }
  return undefined;
}

/** If every value has a fallback, a line that only lacks values fits, and shows which element takes each word. */
const ANY_FALLBACK: Lookup = ({ kind }) =>
  kind === "command" ? undefined : { kind: "env", from: "", rank: [SOURCES.variables, 0], words: [true] };

/** A typed path that does not exist is told at once, and not after the user has answered the questions. */
function typedPathError(run: GeneralRun, { inherited, own, candidate }: CommandLine): InputError | undefined {
  for (const { usage, argv } of [...inherited, own]) {
    const fit = usage.grammar.elements.some(mustExist) && searchForFit(usage.grammar, argv, ANY_FALLBACK);
    if (!fit) continue;
    const origins = { typed: bind(argv, fit), fallbacks: new Map() };
    const [found] = [...origins.typed.keys()].flatMap((element) => pathFault(run, element, origins) ?? []);
    if (found) return inputError(found, "", helpFor(run.app, candidate));
  }
  return undefined;
}

/** Whether something that was typed is refused, so that no answer could make the command line whole. */
async function hasInvalidTypedInput(run: GeneralRun, inherited: readonly Part[], own?: Part): Promise<boolean> {
  for (const { usage, argv } of inherited.concat(own ?? [])) {
    const fit = searchForFit(usage.grammar, argv, ANY_FALLBACK);
    if (!fit && usage !== own?.usage) return true;
    const typed = fit ? bind(argv, fit) : argv.options;
    if ((await problemsIn(run, usage, typed)).length) return true;
  }
  return false;
}

async function problemWith(run: GeneralRun, { values = [] }: Answer, gap: MissingElement): Promise<string | undefined> {
  const { usage, element, description: { name, repeatable } } = gap;
  if (!element.placeholder || !values.length && !element.optionalValue) return undefined;
  const { wordCount = 1 } = element;
  if (values.length > wordCount && !repeatable) {
    return `${show(name)} takes ${wordCount > 1 ? `${wordCount} values` : "one value"}`;
  }
  // If the answer is only one item of a list, the list's schema cannot judge it yet.
  const judge = repeatable === !!element.repeatable ? usage : { ...usage, schema: undefined };
  const given = { spelling: name, values: values.length ? [...values] : [true] };
  const typed = new Map([[element, given]]);
  const [problem = pathFault(run, element, { typed, fallbacks: new Map() })?.message] = await problemsIn(
    run,
    judge,
    typed,
  );
  if (problem !== undefined) return problem;

  const isMisread = element.kind === "option" ? isMisreadTuple(run, gap, values) : isMisreadArgument(gap, values);
  return isMisread ? `the command line would not read that as ${show(name)}` : undefined;
}

function isMisreadArgument({ lacking, element }: MissingElement, values: readonly string[]): boolean {
  const result = fill(lacking, element, values);
  if (result.kind !== "call") return false;
  const taken = result.match.typed.get(element)?.values.slice(-values.length) ?? [];
  return values.some((value, index) => value !== taken[index]);
}

/**
 * Only the first word of a tuple can be joined to its option, so no command line has an option as a later word. A secret
 * may be anything, as it is never spelled out.
 */
function isMisreadTuple({ app }: GeneralRun, { lacking, element }: MissingElement, values: readonly string[]): boolean {
  if (!element.wordCount || element.secret) return false;
  const { own, inherited } = lacking.line;
  const options = [...inherited, own].flatMap(({ usage: { grammar } }) => [...grammar.unusable, ...grammar.elements]);
  const { abbreviations, optionsAsValues, version } = app.settings;
  return !!readArgv(optionWords(element, values), {
    spellings: [spellingsOf([...options, element])],
    requests: requestsFor(true, version),
    abbreviations,
    optionsAsValues,
  }).badWord;
}

/** What the tags and the schema refuse of some elements by themselves. */
async function problemsIn(run: GeneralRun, usage: ParsedUsage, typed: ReadonlyMap<Element, Given>): Promise<string[]> {
  const origins = { typed, fallbacks: new Map() };
  const { elements } = usage.grammar;
  const badValue = findBadValue(elements, origins);
  if (badValue) return [badValueFault(badValue).message];
  const keys = usage.keys.filter((_, index) => typed.has(elements[index]!));
  try {
    const issues = await validatePart(usage, origins, viewOf(usage, origins, run.env));
    return issues.filter(({ name }) => keys.includes(name!)).map(({ message }) => message);
  } catch {
    // A rule across fields may count on one that is still missing. It runs again when all are there.
    return [];
  }
}
