// What an argument or an option may have as its value.
import type { MarkedHandler } from "../../output/contract.ts";
import { isPath } from "../../usage/allowed.ts";
import type { Element } from "../../usage/grammar.ts";
import { splitPair } from "../../usage/items.ts";
import { isJsonSwitch, namesFields } from "../../usage/json_switch.ts";
import type { AnyCommand } from "../api/command.ts";
import type { CompleterFunction, Completion } from "../api/completer.ts";
import type { App, GlobalOptions } from "../routing/app.ts";
import type { ParsedUsage } from "../routing/parsed_usage.ts";
import type { Part } from "../routing/parts.ts";
import type { LoadedCommand } from "../routing/table.ts";
import { contextFor, type Unfinished } from "./completer_context.ts";
import { type Offer, type Suggestion, withPrefix } from "./offer.ts";

/** After a separator, only the last item is completed, and the items before it are not offered again. */
export async function offerValues(line: Unfinished, element: Element, word: string): Promise<Offer> {
  const declarations = line.shared.get(element) ?? [element];
  const separator = declarations.find(({ separator }) => separator)?.separator ??
    (fieldsFor(line, element) && ",");
  const earlier = separator ? word.split(separator) : [word];
  const item = earlier.pop()!;
  const offer = await offerItems(line, element, declarations, item);
  const suggestions = offer.suggestions.filter(({ value }) => !earlier.includes(value));
  return withPrefix({ ...offer, suggestions }, word.slice(0, word.length - item.length));
}

async function offerItems(
  line: Unfinished,
  element: Element,
  declarations: readonly Element[],
  word: string,
): Promise<Offer> {
  for (const member of declarations) {
    const part = [line.own, ...line.inherited].find((each) => each?.usage.grammar.elements.includes(member));
    const completer = part && completerOf(line.app, part.usage, member);
    if (!completer) continue;
    // The user is in the middle of typing, so there is nowhere to report a failure.
    return { suggestions: await ask(completer, line, part, element, word).catch(() => []) };
  }
  const tagged = declarations.find(({ choices, type, format }) => choices || type || format);
  const fields = !tagged && fieldsFor(line, element);
  return fields ? { suggestions: fields.map((value) => ({ value })) } : offerByTags(tagged ?? element, word);
}

/** The fields to offer, if the element is a `--json` that takes fields. Only a command that is named has any. */
function fieldsFor({ own, isUnnamed }: Unfinished, element: Element): readonly string[] | undefined {
  if (!isJsonSwitch(element)) return undefined;
  const handler = isUnnamed ? undefined : (own?.usage as Partial<LoadedCommand> | undefined)?.command?.handler;
  const data = (handler as MarkedHandler | undefined)?.["~data"];
  if (data) return data.fields ?? [];
  // Any other command may use `--json[=<out>]` for the name of a file.
  return namesFields(element) || !handler && !/file|path/i.test(element.placeholder ?? "") ? [] : undefined;
}

function offerByTags(element: Element, word: string): Offer {
  const { choices = [], type, format, placeholder = "" } = element;
  if (format === "key=value") {
    const key = splitPair(word)?.[0];
    return { suggestions: key ? choices.map((choice) => ({ value: `${key}=${choice}` })) : [] };
  }
  if (isPath(element)) return { suggestions: [], paths: format === "directory" ? "folders" : "files" };
  if (choices.length || type || format) return { suggestions: choices.map((value) => ({ value })) };
  return { suggestions: [], paths: namesFolder(placeholder) ? "folders" : "files" };
}

function completerOf(
  { settings }: App,
  usage: GlobalOptions | LoadedCommand | ParsedUsage,
  element: Element,
): CompleterFunction<never, never> | undefined {
  const isOfPlugin = "plugin" in usage;
  const completers: AnyCommand["complete"] = "command" in usage
    ? usage.command.complete
    : isOfPlugin
    ? undefined
    : settings.complete;
  const key = usage.keys[usage.grammar.elements.indexOf(element)]!;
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
  completer: CompleterFunction<never, never>,
  line: Unfinished,
  owner: Part,
  element: Element,
  word: string,
): Promise<Suggestion[]> {
  const context = await contextFor(line, owner, element);
  return context ? [...await completer(word, context as never)].flatMap(suggestionsOf) : [];
}

function suggestionsOf(completion: Completion): Suggestion[] {
  const suggestion = typeof completion === "string" ? { value: completion } : completion;
  return typeof suggestion.value === "string" ? [suggestion] : [];
}
