// Some values have no words: an empty list, an item that holds its separator, or a tuple with `--help` in it. A call
// gives those to the router directly, as a plugin's values.
import type { ElementDescription, PluginCall, PluginValue } from "../../../lib/plugin.ts";
import type { BaseContext } from "../../../mod.ts";
import { readNumber } from "../../usage/allowed.ts";
import { findAlteredItem, throwAlteredItem } from "./items.ts";
import { areOne } from "./lines.ts";
import type { Input, Tool, Uses } from "./tool.ts";

/** The inputs that words would not carry unchanged. */
export function inputsWithoutWords(tool: Tool, given: ReadonlyMap<Input, Uses>): Input[] {
  const inherited = tool.scopes.flatMap(({ options }) => options);
  const spellings = [...tool.command.elements, ...tool.globalOptions, ...inherited].flatMap((each) => each.spellings);
  const mayBeOption = (word: string) =>
    word[0] === "-" && word !== "-" &&
    (readNumber(word, "number") === undefined || spellings.includes(word.slice(0, 2)));
  return [...given].filter(([input, uses]) => {
    const { element } = input;
    if (!uses.length) return !!element.placeholder;
    if (element.kind !== "option") return false;
    // Each declaration of a shared option splits the words by its own separator.
    const declarations = [element, ...inherited.filter((other) => areOne(element, other))];
    for (const each of declarations) {
      const altered = findAlteredItem(each, uses);
      if (altered === undefined) continue;
      // A plugin's list has no way to say that an optional value was left out.
      return !uses.includes(true) || throwAlteredItem({ ...input, element: each }, altered);
    }
    return looseWordsOf(element, uses).some(mayBeOption);
  }).map(([input]) => input);
}

/** Only the first word of an option's tuple can be joined to the option. These are the others. */
export function looseWordsOf({ kind, wordCount }: ElementDescription, uses: Uses): string[] {
  return kind === "option" && wordCount ? uses.filter((_, index) => index % wordCount).map(String) : [];
}

/** These win over every variable and file, also for the options that are shared with the inputs. */
export function pluginValuesFor(direct: ReadonlyMap<Input, Uses>, call: PluginCall): PluginValue[] {
  return [...direct].flatMap(([input, uses]) =>
    elementsOf(input, call).map((element) => ({ element, value: uses.map(String), from: "the call", isExplicit: true }))
  );
}

function elementsOf({ element, scope }: Input, { elements, inherited }: PluginCall): ElementDescription[] {
  if (element.kind !== "option") return elements.filter(({ name }) => name === element.name);
  // An input is the innermost of the options that are one.
  const own = elements.filter((each) => scope ? areOne(each, element) : each.name === element.name);
  return [...own, ...inherited.filter((each) => areOne(element, each))];
}

/** Unlike words, a plugin's value chooses no usage line, and is dropped if the line that matched has no place for it. */
export function findDropped(direct: ReadonlyMap<Input, Uses>, { sourceOf }: BaseContext): Input | undefined {
  return [...direct].find(([{ key, element, scope }, uses]) => {
    const isGlobal = scope && !scope.words.length;
    if (!uses.length || isGlobal) return false;
    // If an inner element has taken the flat name, there is no asking what became of the value.
    return key !== element.key || sourceOf(key)?.kind !== "typed";
  })?.[0];
}
