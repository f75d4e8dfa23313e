// What an argument or an option may have as its value.
import { matchArgv } from "../../match/match.ts";
import { type Lookup, variablesIn } from "../../match/sources.ts";
import type { Element } from "../../usage/grammar.ts";
import type { AnyCommand, Completer, Completion } from "../api/command.ts";
import type { BaseContext } from "../api/context.ts";
import type { App } from "../routing/app.ts";
import type { Part } from "../routing/command_line.ts";
import type { LoadedCommand } from "../routing/entry.ts";
import { keysOf, type ParsedUsage, viewOf } from "../routing/parsed_usage.ts";
import type { Twins } from "../routing/shared_options.ts";
import { validatePart } from "../validation/validate.ts";
import type { Offer, Suggestion } from "./offer.ts";
import { valuesSoFar } from "./so_far.ts";

type Values = Record<string, unknown>;

/** A command line as far as the word at the cursor. */
export interface Unfinished {
  app: App;
  context: BaseContext;
  /** The words that name the command, as far as they are typed. */
  command: readonly string[];
  /** Missing until a command is named. */
  own?: Part;
  inherited: readonly Part[];
  twins: Twins;
}

export async function offerValues(line: Unfinished, element: Element, word: string): Promise<Offer> {
  const family = line.twins.get(element) ?? [element];
  for (const member of family) {
    const part = [line.own, ...line.inherited].find((each) => each?.usage.grammar.elements.includes(member));
    const completer = part && completerOf(line.app, part.usage, member);
    if (!completer) continue;
    // The user is in the middle of typing, so there is nowhere to report a failure.
    return { suggestions: await ask(completer, line, part, element, word).catch(() => []) };
  }
  const { choices, type, placeholder = "" } = family.find(({ choices, type }) => choices || type) ?? element;
  if (choices || type) return { suggestions: choices?.map((value) => ({ value })) ?? [] };
  return { suggestions: [], paths: namesFolder(placeholder) ? "folders" : "files" };
}

function completerOf(
  { globals, settings }: App,
  usage: ParsedUsage | LoadedCommand,
  element: Element,
): Completer<never, never> | undefined {
  const isRouters = globals.some((each) => each === usage && !each.plugin);
  const completers: AnyCommand["complete"] = "command" in usage
    ? usage.command.complete
    : isRouters
    ? settings.complete
    : undefined;
  const key = keysOf(usage)[usage.grammar.elements.indexOf(element)]!;
  return completers && Object.hasOwn(completers, key) ? completers[key] : undefined;
}

/** `<outDir>` and `FOLDER`, but not `<file-or-dir>`. */
function namesFolder(placeholder: string): boolean {
  const words = placeholder.replace(/([a-z])([A-Z])/g, "$1 $2").toLowerCase().split(/[^a-z]+/);
  return words.some((word) => /^(dirs?|director(y|ies)|folders?)$/.test(word)) &&
    !(words.includes("or") && words.some((word) => /^files?$/.test(word)));
}

/** `owner` is the text that the completer belongs to. */
async function ask(
  completer: Completer<never, never>,
  { context, command, own, inherited }: Unfinished,
  owner: Part,
  element: Element,
  word: string,
): Promise<Suggestion[]> {
  const { stdin, env, signal, sourceOf } = context;
  const lookup = variablesIn(env);
  const globals = await globalsOf(inherited, lookup, owner !== own);
  if (!globals) return [];
  const isOwn = own?.usage.grammar.elements.includes(element);
  const args = {
    ...own && valuesSoFar(own, lookup, isOwn ? element : undefined),
    ...owner === own ? {} : valuesSoFar(owner, lookup),
  };
  const silence = { write() {} };
  const quiet = { command, args, globals, stdout: silence, stderr: silence, sourceOf, stdin, env, signal };
  return [...await completer(word, quiet as never)].flatMap(suggestionsOf);
}

function suggestionsOf(completion: Completion): Suggestion[] {
  const suggestion = typeof completion === "string" ? { value: completion } : completion;
  return typeof suggestion.value === "string" ? [suggestion] : [];
}

/**
 * The inherited options as a handler would get them, or nothing if they are faulty. While one of them is being typed, a
 * required one `mayBeMissing`.
 */
async function globalsOf(parts: readonly Part[], lookup: Lookup, mayBeMissing: boolean): Promise<Values | undefined> {
  const globals = {};
  for (const part of parts) {
    const { usage, argv } = part;
    const match = matchArgv(usage.grammar, argv, lookup);
    if (match.kind === "mismatch" && (match.problem || !mayBeMissing)) return undefined;
    const values = match.kind === "match" ? viewOf(usage, match.values) : valuesSoFar(part, lookup);
    const origins = match.kind === "match" ? match : { typed: argv.options, supplied: new Map() };
    const given = keysOf(usage).filter((_, index) => argv.options.has(usage.grammar.elements[index]!));
    const issues = await validatePart(usage, origins, values);
    if (issues.some(({ name }) => !mayBeMissing || name !== undefined && given.includes(name))) return undefined;
    Object.assign(globals, values);
  }
  return globals;
}
