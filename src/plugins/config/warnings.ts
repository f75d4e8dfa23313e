import type { PluginCall } from "../../../lib/plugin.ts";
import { fillableIn, keysOfOption, keysOfWord } from "../../match/sources/file_keys.ts";
import { quote } from "../../text/quote.ts";
import { didYouMean, suggest } from "../../text/suggest.ts";
import type { ConfigFile } from "./load.ts";
import type { Outline } from "./outline.ts";
import { fullKey, mayBeSection, type Section, sectionsFor } from "./sections.ts";
import { NO_BREAK_SPACE } from "./tree.ts";

/** One line for each key that does nothing, though it seems meant for the call. */
export async function warningsFor(
  files: readonly ConfigFile[],
  { command, elements, inherited }: PluginCall,
  excluded: readonly string[],
  outline: Outline,
): Promise<string[]> {
  const options = [...elements, ...inherited].filter(({ kind }) => kind === "option");
  const fillable = fillableIn(options, excluded);
  const known = fillable.flatMap(keysOfOption);
  const barred = options.flatMap(keysOfOption).filter((key) => !known.includes(key));
  const suggestible = fillable.filter(({ hidden }) => !hidden).map((option) => keysOfOption(option)[0]!);

  async function warningFor(section: Section, key: string): Promise<string | undefined> {
    const path = command.slice(0, section.keys.length);
    const nextWord = command[path.length];
    const isNextWord = nextWord !== undefined && keysOfWord(nextWord).includes(key);
    const isTable = mayBeSection(section.table.get(key));
    if (known.includes(key) || key === "$schema" || isNextWord && isTable) return undefined;
    const name = quote(fullKey(section, key));
    if (isTable && await outline.hasCommand(path, key)) return undefined;
    // To YAML such a space is no indentation, so the key has left its section.
    if (key.includes(NO_BREAK_SPACE)) return `the key ${name} is ignored, as it has a no-break space`;
    if (barred.includes(key)) return `the key ${name} is ignored, as that option cannot be set in a file`;
    const suggestions = suggest(key, nextWord ? [...suggestible, nextWord] : suggestible);
    // An outer section serves other commands too, and to load them all is worth it only for a likely slip.
    if (nextWord && !suggestions.length) return undefined;
    if (!isTable && (await outline.optionKeys(path)).includes(key)) return undefined;
    if (isNextWord) return `the key ${name} is ignored, as a command's section must be a table`;
    return `unknown key ${name}${didYouMean(suggestions)}`;
  }

  const warnings: string[] = [];
  for (const { path, root } of files) {
    for (const section of sectionsFor(root, command).reverse()) {
      for (const key of section.table.keys()) {
        // Another command that fails to load may be the one that has the key, and must not stop this one.
        const warning = await warningFor(section, key).catch(() => undefined);
        if (warning) warnings.push(`${path}: ${warning}`);
      }
    }
  }
  return warnings;
}
