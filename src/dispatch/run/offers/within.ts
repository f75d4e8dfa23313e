import { type Argv, REQUESTS, requestsFor } from "../../../match/argv.ts";
import { matchArgv } from "../../../match/match.ts";
import { variablesIn } from "../../../match/sources.ts";
import type { Element } from "../../../usage/grammar.ts";
import { splitAtSpaces } from "../../../usage/strings.ts";
import type { BaseContext } from "../../api/context.ts";
import type { App } from "../../routing/app.ts";
import { type Part, readCommandLine, sortWords, takeOutInherited } from "../../routing/command_line.ts";
import { keysOf, type ParsedUsage, viewOf } from "../../routing/parsed_usage.ts";
import type { Candidate, GroupStep } from "../../routing/route.ts";
import { loadEntry, loadGroups } from "../load.ts";
import { validatePart } from "../validate.ts";
import { leadingOptions, nextOptions, nextPositionals } from "./next.ts";
import { merge, type Offer, offerValues, type Suggestion } from "./offer.ts";

/** What may be typed in place of `word`, after the words `before`? */
export interface Question {
  app: App;
  before: readonly string[];
  groups: GroupStep[];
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
  { app, before, groups }: Pick<Question, "app" | "before" | "groups">,
  candidate?: Candidate,
  start = "",
): Element | undefined {
  const { options } = sortWords(app, [...before, start + PROBE], candidate?.groups ?? groups, candidate);
  return [...options].find(([, { values }]) => values.at(-1) === PROBE)?.[0];
}

/** What one command's text and the global options allow; with no candidate, the global options alone. */
export async function offerWithin(question: Question, candidate?: Candidate): Promise<Offer> {
  const { app, before, word, context, wantsOptions } = question;
  const groups = candidate?.groups ?? question.groups;
  await loadGroups(groups);
  const loaded = candidate && await loadEntry(candidate.entry);
  const line = candidate && readCommandLine(app, before, candidate);
  const own = line?.own.argv ?? sortWords(app, before, groups);
  const inherited = line?.inherited ?? takeOutInherited(app, groups, own);

  async function valuesOf(element: Element, typed: string): Promise<Offer> {
    const owner = [loaded, ...groups.map(({ entry }) => entry.loaded)].find((each) =>
      each?.grammar.elements.includes(element)
    );
    const key = (owner && keysOf(owner)[owner.grammar.elements.indexOf(element)]) ?? "";
    const completers = owner?.command.complete ?? {};
    if (!Object.hasOwn(completers, key)) return offerValues(element, typed);
    const globals = await globalsOf(inherited, context);
    const { stdin, env, signal, sourceOf } = context;
    const silence = { write() {} };
    const quiet = globals &&
      {
        command: candidate?.words ?? splitAtSpaces(owner!.names[0]!),
        globals,
        stdout: silence,
        stderr: silence,
        sourceOf,
        stdin,
        env,
        signal,
      };
    return offerValues(element, typed, completers[key], quiet);
  }

  for (const start of new Set(["", word[0] === "-" ? word.slice(0, word.indexOf("=") + 1) : ""])) {
    const option = awaitedOption(question, candidate, start);
    if (!option || option.valueMayFollow && !start && word[0] === "-") continue;
    const offer = await valuesOf(option, word.slice(start.length));
    return {
      ...offer,
      awaitsWord: true,
      suggestions: offer.suggestions.map((each) => ({ ...each, value: start + each.value })),
    };
  }

  const takesOptions = !sortWords(app, [...before, `--${PROBE}`], groups, candidate).positionals.includes(
    `--${PROBE}`,
  );
  const offers: Offer[] = [];
  if (wantsOptions && takesOptions) offers.push({ suggestions: optionsFor(question, loaded, own, inherited) });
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
  { app, word, isUnnamed }: Question,
  loaded: ParsedUsage | undefined,
  own: Argv,
  inherited: readonly Part[],
): Suggestion[] {
  const spell = (options: readonly Element[]) =>
    options.filter(({ hidden }) => !hidden).flatMap(({ spellings, description }) =>
      spellings.map((value) => ({ value, description }))
    );
  const declared = loaded?.grammar.elements.filter(({ kind }) => kind === "option") ?? [];
  const suggestions = loaded
    ? spell(nextOptions(loaded.grammar, own, isUnnamed ? leadingOptions(loaded.grammar) : declared))
    : [];
  // What every command takes would crowd a list that the user did not ask for.
  if (!word) return suggestions;

  const shared = inherited.flatMap(({ usage, argv }) =>
    usage.grammar.elements.filter((option) => option.repeatable || !argv.options.has(option))
  );
  const requests = requestsFor(true, app.settings.version).filter((value) => value !== "-h" && !own.request);
  const taken = declared.flatMap(({ name, placeholder, spellings }) =>
    REQUESTS.includes(name) && !placeholder ? [] : spellings
  );
  const others = [...spell(shared), ...requests.map((value) => ({ value }))];
  return [...suggestions, ...others.filter(({ value }) => !taken.includes(value))];
}

/** The global options as a handler would get them, or nothing if they are faulty. */
async function globalsOf(parts: readonly Part[], { env }: BaseContext): Promise<Record<string, unknown> | undefined> {
  const globals = {};
  for (const { usage, argv } of parts) {
    const match = matchArgv(usage.grammar, argv, variablesIn(env));
    if (match.kind === "mismatch") return undefined;
    const values = viewOf(usage, match.values);
    if ((await validatePart(usage, match, values)).length) return undefined;
    Object.assign(globals, values);
  }
  return globals;
}
