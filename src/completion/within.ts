import type { BaseContext } from "../dispatch/context.ts";
import { keysOf, type Loaded, loadEntry } from "../dispatch/entry.ts";
import type { Candidate } from "../dispatch/route.ts";
import { readFor, type Tool, wordsFor } from "../dispatch/tool.ts";
import { applySchema } from "../dispatch/validate.ts";
import { matchWords } from "../match/match.ts";
import { lookupIn } from "../match/values.ts";
import { REQUESTS, requestsFor, type Words } from "../match/words.ts";
import { createView } from "../parser/view.ts";
import type { Element } from "../usage/grammar.ts";
import { leadingOptions, nextOptions, nextPositionals } from "./next.ts";
import { merge, type Offer, offerValues, type Suggestion } from "./offer.ts";

/** What may be typed in place of `word`, after the words `before`? */
export interface Question {
  tool: Tool;
  before: string[];
  word: string;
  context: BaseContext;
  wantsOptions: boolean;
  /** The command's own words are not all typed yet. */
  isUnnamed?: boolean;
}

/** Stands for the unfinished word, to see where the parser would put it. No real word can hold it. */
const PROBE = "\0";

/** The option whose value would come next: after `--speed`, or, with `start`, in `--speed=`. */
export function awaitedOption(
  tool: Tool,
  before: string[],
  loaded?: Loaded,
  length?: number,
  start = "",
): Element | undefined {
  const { options } = readFor(tool, [...before, start + PROBE], loaded, length);
  return [...options].find(([, { values }]) => values.at(-1) === PROBE)?.[0];
}

/** What one command's text and the global options allow; with no candidate, the global options alone. */
export async function offerWithin(question: Question, candidate?: Candidate): Promise<Offer> {
  const { tool, before, word, context, wantsOptions } = question;
  const loaded = candidate && await loadEntry(candidate.entry);
  const { own, global } = wordsFor(tool, before, loaded, candidate);

  async function valuesOf(element: Element, typed: string): Promise<Offer> {
    const key = (loaded && keysOf(loaded)[loaded.grammar.elements.indexOf(element)]) ?? "";
    const completers = loaded?.command.complete ?? {};
    if (!Object.hasOwn(completers, key)) return offerValues(element, typed);
    const globals = await globalsOf(tool, global, context);
    const { stdin, env, signal } = context;
    const silence = { write() {} };
    const quiet = globals &&
      { command: candidate!.words, globals, stdout: silence, stderr: silence, stdin, env, signal };
    return offerValues(element, typed, completers[key], quiet);
  }

  for (const start of new Set(["", word[0] === "-" ? word.slice(0, word.indexOf("=") + 1) : ""])) {
    const option = awaitedOption(tool, before, loaded, candidate?.length, start);
    if (!option) continue;
    const offer = await valuesOf(option, word.slice(start.length));
    return {
      ...offer,
      awaitsWord: true,
      suggestions: offer.suggestions.map((each) => ({ ...each, value: start + each.value })),
    };
  }

  const takesOptions = !readFor(tool, [...before, `--${PROBE}`], loaded, candidate?.length).positionals.includes(
    `--${PROBE}`,
  );
  const offers: Offer[] = [];
  if (wantsOptions && takesOptions) offers.push({ suggestions: optionsFor(question, loaded, own, global) });
  for (const element of new Set(loaded ? nextPositionals(loaded.grammar, own) : [])) {
    const { kind, name } = element;
    if (kind === "argument") {
      if (!wantsOptions || !takesOptions) offers.push({ ...await valuesOf(element, word), awaitsWord: true });
    } else if (name[0] !== "-" || word && (name === "-" || takesOptions)) {
      offers.push({ suggestions: [{ value: name }] });
    }
  }
  return merge(offers, word);
}

function optionsFor(
  { tool, word, isUnnamed }: Question,
  loaded: Loaded | undefined,
  own: Words,
  global: Words | undefined,
): Suggestion[] {
  const spell = (options: readonly Element[]) =>
    options.flatMap(({ spellings, description }) => spellings.map((value) => ({ value, description })));
  const declared = loaded?.grammar.elements.filter(({ kind }) => kind === "option") ?? [];
  const suggestions = loaded
    ? spell(nextOptions(loaded.grammar, own, isUnnamed ? leadingOptions(loaded.grammar) : declared))
    : [];
  // What every command takes would crowd a list that the user did not ask for.
  if (!word) return suggestions;

  const shared = tool.globals?.grammar.elements.filter((option) => option.repeatable || !global!.options.has(option)) ??
    [];
  const requests = requestsFor(true, tool.settings.version).filter((value) => value !== "-h" && !own.request);
  const taken = declared.flatMap(({ name, placeholder, spellings }) =>
    REQUESTS.includes(name) && !placeholder ? [] : spellings
  );
  const others = [...spell(shared), ...requests.map((value) => ({ value }))];
  return [...suggestions, ...others.filter(({ value }) => !taken.includes(value))];
}

/** The global options as a handler would get them, or nothing if they are faulty. */
async function globalsOf(
  { globals }: Tool,
  words: Words | undefined,
  { env }: BaseContext,
): Promise<Record<string, unknown> | undefined> {
  if (!globals || !words) return {};
  const match = matchWords(globals.grammar, { ...words, mistake: undefined }, lookupIn(env));
  if (typeof match === "function") return undefined;
  const values = createView(keysOf(globals))(match.values);
  return globals.schema && (await applySchema(globals.schema, values, () => undefined)).length ? undefined : values;
}
