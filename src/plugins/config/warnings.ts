// Finds the keys of a file that do nothing, or most likely not what was meant.
import type { ElementDescription, PluginCall } from "../../../lib/plugin.ts";
import { fillableIn, keysOfOption, keysOfWord, negatedKeysOf } from "../../match/sources/file_keys.ts";
import { quote } from "../../text/quote.ts";
import { didYouMean, suggest } from "../../text/suggest.ts";
import { MANGLED_PATH_ADVICE, mayBeMangledPath } from "./mangled_path.ts";
import type { Outline } from "./outline.ts";
import { fullKey, type Section } from "./sections.ts";
import { NO_BREAK_SPACE, type Table, type Value } from "./tree.ts";

/** One line for each key of a section that no command can use. */
export function warningsIn(
  section: Section,
  call: PluginCall,
  excluded: readonly string[],
  outline: Outline,
): Promise<string[]> {
  const options = [...call.elements, ...call.inherited].filter(({ kind }) => kind === "option");
  const fillable = fillableIn(options, excluded);
  const known = fillable.flatMap(allKeysOf);
  const ofCall = options.flatMap(allKeysOf);
  const nextWord = call.command[section.depth];
  const suggestible = fillable.filter(({ hidden }) => !hidden).map((option) => keysOfOption(option)[0]!)
    .concat(nextWord ?? []);

  /** `start` is `server.` within the table that holds the nested form of `--server.port`. */
  async function checkTable(table: Table, start = ""): Promise<string[]> {
    const warnings: string[] = [];
    for (const [key, value] of table) {
      // Another command that fails to load may be the one that has the key, and must not stop this command.
      warnings.push(...await checkKey(start + key, value).catch(() => []));
    }
    return warnings;
  }

  async function checkKey(key: string, value: Value): Promise<string[]> {
    const isNextWord = nextWord !== undefined && keysOfWord(nextWord).includes(key);
    // YAML gives `null` for a section whose keys are all commented out.
    const mayBeSection = value === null || value instanceof Map;
    const leadsTo = (keys: readonly string[]) => mayBeSection && keys.some((each) => each.startsWith(`${key}.`));
    const checkNested = () => value instanceof Map ? checkTable(value, `${key}.`) : [];
    if (known.includes(key) && [value].flat().some((each) => typeof each === "string" && mayBeMangledPath(each))) {
      return [`the key ${quote(fullKey(section, key))} ${MANGLED_PATH_ADVICE}`];
    }
    if (key === "$schema" || isNextWord && mayBeSection || known.includes(key) && !leadsTo(ofCall)) return [];
    const ignored = (reason: string) => [`the key ${quote(fullKey(section, key))} is ignored, as ${reason}`];
    const isCommandWord = mayBeSection && await outline.hasCommand(call, section.depth, key);
    if (isCommandWord && (!value?.size || await outline.hasSection(call, section.depth, key))) return [];
    if (leadsTo(ofCall)) return checkNested();

    // To YAML such a space is no indentation, so the key has left its section.
    if (key.includes(NO_BREAK_SPACE)) return ignored("it has a no-break space");
    if (ofCall.includes(key)) return ignored("that option cannot be set in a file");

    // An outer section serves other commands too, and loading them all is worth it only for a likely typo.
    const suggestions = suggest(key, suggestible);
    const others = await outline.optionKeys(call, section.depth, nextWord === undefined || suggestions.length > 0);
    if (others && leadsTo(others)) return checkNested();
    if (isCommandWord) return ignored("that word has no section; move its keys one level up");
    if (!others || others.includes(key) && !(value instanceof Map)) return [];
    if (isNextWord) return ignored("a command's section must be a table");
    return [`unknown key ${quote(fullKey(section, key))}${didYouMean(suggestions)}`];
  }

  return checkTable(section.table);
}

function allKeysOf(option: ElementDescription): string[] {
  return [...keysOfOption(option), ...negatedKeysOf(option)];
}
