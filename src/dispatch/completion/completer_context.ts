// What a completer is given: the values that a handler would get, as far as the command line is typed.
import { commandDepth } from "../../match/greedy.ts";
import { matchArgv } from "../../match/match.ts";
import { disputedIn } from "../../match/sources/disputes.ts";
import type { Lookup } from "../../match/sources/fallback_value.ts";
import { type SharedOptions, shareFallbacks } from "../../match/sources/shared.ts";
import { type Environment, variablesIn } from "../../match/sources/variables.ts";
import type { Element } from "../../usage/grammar.ts";
import type { CompleterContext } from "../api/completer.ts";
import type { PluginRun } from "../api/router.ts";
import { findSource, type ResolvedText } from "../context/value_source.ts";
import { gatherValues, type LineToFill } from "../plugin_hooks/gather_values.ts";
import type { App } from "../routing/app.ts";
import type { Part } from "../routing/parts.ts";
import { validatePart } from "../validation/validate.ts";
import { originsSoFar, valuesSoFar } from "./so_far.ts";

type Values = Record<string, unknown>;

/** A command line as far as the word at the cursor. */
export interface Unfinished extends LineToFill {
  app: App;
  run: PluginRun;
  shared: SharedOptions;
  /** The words of the command in `own` are not all typed yet, so the user may mean another. */
  isUnnamed?: boolean;
}

/** `owner` is the text whose completer is asked for `element`. Gives nothing if the inherited options are faulty. */
export async function contextFor(
  line: Unfinished,
  owner: Part,
  element: Element,
): Promise<CompleterContext<Values, Values> | undefined> {
  const { app, run, command, own, inherited, shared } = line;
  const gathered = await gatherValues(app, run, variablesIn(run.context.env), line);
  // A file that cannot be read must not take the suggestions away, as there is nowhere to report it.
  const sources: Lookup = (each, depth) => gathered(each, depth)?.error ? undefined : gathered(each, depth);
  const texts = await resolveTexts(line, sources, owner, element);
  if (!texts) return undefined;

  const globals = Object.assign({}, ...texts.slice(0, inherited.length).map(({ values }) => values));
  const ofOwner = owner === own ? undefined : texts[inherited.indexOf(owner)]!;
  const { stdin, env, signal } = run.context;
  const args = { ...own && texts.at(-1)!.values, ...ofOwner && valuesSoFar(ofOwner.usage, ofOwner.origins, env) };
  const silence = { write() {} };
  const sourceOf = (name: string) => findSource(texts, name, shared);
  return { command, args, globals, stdout: silence, stderr: silence, sourceOf, stdin, env, signal };
}

/** The inherited texts and then the command's own. These are the steps of `attempt`, for a line that is not finished. */
async function resolveTexts(
  line: Unfinished,
  sources: Lookup,
  owner: Part,
  element: Element,
  withheld: readonly Element[] = [],
): Promise<ResolvedText[] | undefined> {
  const { own, inherited, shared, run: { context: { env } } } = line;
  const lookup = shareFallbacks(shared, sources, withheld);
  const origins = own && originsSoFar(own, lookup, own.usage.grammar.elements.includes(element) ? element : undefined);
  const depth = origins?.fit && commandDepth(origins.fit);
  const texts: ResolvedText[] = [];
  for (const part of inherited) {
    const text = await resolveInherited(part, (each) => lookup(each, depth), env, owner !== own);
    if (!text) return undefined;
    texts.push(text);
  }
  if (origins) texts.push({ usage: own.usage, origins, values: valuesSoFar(own.usage, origins, env) });
  const disputed = disputedIn(texts.map((text) => text.origins), shared);
  return disputed.length ? resolveTexts(line, sources, owner, element, withheld.concat(disputed)) : texts;
}

/**
 * One text of inherited options, through its schema. Gives nothing if they are faulty. While one of them is being typed,
 * a required one `mayBeMissing`.
 */
async function resolveInherited(
  part: Part,
  lookup: Lookup,
  env: Environment,
  mayBeMissing: boolean,
): Promise<ResolvedText | undefined> {
  const { usage, argv } = part;
  const match = matchArgv(usage.grammar, argv, lookup);
  if (match.kind === "mismatch" && (match.problem || !mayBeMissing)) return undefined;
  const origins = match.kind === "match" ? match : originsSoFar(part, lookup);
  const values = valuesSoFar(usage, origins, env);
  const typed = usage.keys.filter((_, index) => argv.options.has(usage.grammar.elements[index]!));
  const issues = await validatePart(usage, origins, values);
  const isFaulty = issues.some(({ name }) => !mayBeMissing || name !== undefined && typed.includes(name));
  return isFaulty ? undefined : { usage, origins, values };
}
