import { type Argv, REQUESTS, requestsFor } from "../../match/argv.ts";
import { withoutSecretTag } from "../../text/printable.ts";
import { splitAtSpaces } from "../../text/words.ts";
import type { Element } from "../../usage/grammar.ts";
import type { PluginRun } from "../api/router.ts";
import type { App } from "../routing/app.ts";
import { readCommandLine, sortWords } from "../routing/command_line.ts";
import { loadEntry, loadGroups } from "../routing/load.ts";
import type { ParsedUsage } from "../routing/parsed_usage.ts";
import { type Part, takeOutInherited } from "../routing/parts.ts";
import type { Candidate, GroupStep } from "../routing/route.ts";
import { textsFor } from "../routing/texts.ts";
import type { Unfinished } from "./completer_context.ts";
import { leadingOptions, nextOptions, nextPositionals, withCommandWords } from "./next.ts";
import { merge, type Offer, optionPrefixOf, type Suggestion, withPrefix } from "./offer.ts";
import { offerValues } from "./values.ts";

/** What may be typed in place of `word`, after the words `before`? */
export interface Question {
  app: App;
  before: readonly string[];
  groups: GroupStep[];
  word: string;
  run: PluginRun;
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
  const { options, unfinished } = sortWords(app, [...before, start + PROBE], candidate?.groups ?? groups, candidate);
  return [...options].find(([, { values }]) => values.at(-1) === PROBE)?.[0] ?? unfinished;
}

/** What one command's text and the global options allow; with no candidate, the global options alone. */
export async function offerWithin(question: Question, candidate?: Candidate): Promise<Offer> {
  const { app, before, word, run, wantsOptions, isUnnamed } = question;
  const groups = candidate?.groups ?? question.groups;
  await loadGroups(groups);
  if (candidate) await loadEntry(candidate.entry);
  const texts = textsFor(app, groups, candidate);
  const line = candidate && readCommandLine(app, before, candidate);
  const own = line?.own.argv ?? sortWords(app, before, groups);
  const inherited = line?.inherited ?? takeOutInherited(texts, own);
  const usage = line && { ...line.own.usage, grammar: withCommandWords(line.own.usage.grammar, line.minCommandWords) };
  const unfinished: Unfinished = {
    app,
    run,
    command: candidate?.words ?? splitAtSpaces(groups.at(-1)?.entry.names[0] ?? ""),
    own: usage && { usage, argv: own },
    inherited,
    shared: texts.shared,
    isUnnamed,
  };

  const stacks = stacksIn(word);
  for (const prefix of new Set(["", ...stacks, optionPrefixOf(word) ?? ""])) {
    const option = awaitedOption(question, candidate, prefix);
    if (!option || option.valueMayFollow && !prefix && word[0] === "-") continue;
    const values = withPrefix(await offerValues(unfinished, option, word.slice(prefix.length)), prefix);
    const offer = { ...values, awaitsWord: true };
    if (!stacks.includes(prefix)) return offer;
    // `-na` may be `-n` with a value, or the start of `-name`.
    return merge([offer, { suggestions: optionsFor(question, usage, own, inherited) }], word);
  }

  const takesOptions = !sortWords(app, [...before, `--${PROBE}`], groups, candidate).positionals.includes(
    `--${PROBE}`,
  );
  const offers: Offer[] = [];
  if (wantsOptions && takesOptions) offers.push({ suggestions: optionsFor(question, usage, own, inherited) });
  for (const element of new Set(usage ? nextPositionals(usage.grammar, own) : [])) {
    const { kind, name } = element;
    if (kind === "argument") {
      if (wantsOptions && takesOptions) continue;
      const offer = await offerValues(unfinished, element, word);
      // A word that is passed on may be another program's option.
      offers.push({ ...offer, prefix: offer.prefix ?? (offer.paths && optionPrefixOf(word)), awaitsWord: true });
    } else if (name[0] !== "-" || word && (name === "-" || takesOptions)) {
      offers.push({ suggestions: [{ value: name }] });
    }
  }
  return merge(offers, word);
}

/**
 * The starts of a word after which a short option's value may be attached: `-vreu` → `-v`, `-vr`, `-vre`, `-vreu`.
 * A lone `-r` has none, as Tab completes it as an option.
 */
function stacksIn(word: string): string[] {
  const letters = /^-[^-]./su.test(word) ? word.slice(1).split("=", 1)[0]! : "";
  // A letter that takes a value ends the stack, so only its first use counts.
  return [...new Set(letters)]
    .map((letter) => `-${letters.slice(0, letters.indexOf(letter))}${letter}`)
    .filter((stack) => word[stack.length] !== "=");
}

/** Each spelling of the options that are worth offering. */
function spell(options: readonly Element[]): Suggestion[] {
  return options.filter(({ hidden, deprecated }) => !hidden && !deprecated).flatMap((option) => {
    const { spellings, description, optionalValue, valueMayFollow } = option;
    // After a space, the value of `--log[=<level>]` would be read as an argument.
    const ending = optionalValue && !valueMayFollow ? { space: false } : {};
    return spellings.map((value) => ({ value, description: description && withoutSecretTag(description), ...ending }));
  });
}

function optionsFor(
  { app, word, isUnnamed }: Question,
  loaded: ParsedUsage | undefined,
  own: Argv,
  inherited: readonly Part[],
): Suggestion[] {
  const declared = loaded?.grammar.elements.filter(({ kind }) => kind === "option") ?? [];
  const suggestions = loaded
    ? spell(nextOptions(loaded.grammar, own, isUnnamed ? leadingOptions(loaded.grammar) : declared))
    : [];
  // The inherited options would crowd the list, so they are offered only once a dash is typed.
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
