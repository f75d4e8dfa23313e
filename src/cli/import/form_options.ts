// Ties the options of a usage line to their descriptions, and gives each its value.
import { affirm, negate } from "../../usage/negation.ts";
import { isArgumentName } from "../../usage/strings.ts";
import { consistentFacts } from "./facts.ts";
import { type FormNode, type Group, isOptionWord, type Word, wordsIn } from "./form_tree.ts";
import { type Dialect, isLong, type OptionBlock } from "./model.ts";
import { bareName, placeholderFor } from "./names.ts";
import { readOptionWord } from "./option_head.ts";
import { wordPlaceholder } from "./several_words.ts";
import { pairFormat } from "./type_names.ts";
import { readValue } from "./values.ts";

/** The options by each spelling. Those that only a usage line names are added as they are met. */
export type KnownOptions = Map<string, OptionBlock>;

/** The options that a word names: several for `-abc`. */
export function optionsOfWord(word: string, known: KnownOptions): OptionBlock[] {
  const part = readOptionWord(word);
  if (!part) return [];
  const { spelling } = part;
  const affirmed = known.get(affirm(spelling) ?? "");
  const found = known.get(spelling) ?? known.get(`-${spelling}`) ?? (affirmed?.negatable ? affirmed : undefined);
  if (found && part.negatable && !found.value && !known.has(negate(spelling))) found.negatable = true;
  if (found) return [found];
  const letters = isLong(spelling) ? [] : [...spelling.slice(1)].filter((letter) => letter !== "-");
  if (letters.length > 1) {
    const first = known.get(`-${letters[0]}`);
    return first?.value ? [first] : letters.flatMap((letter) => optionsOfWord(`-${letter}`, known));
  }
  const { value, facts } = readValue(part, spelling, "other");
  const option: OptionBlock = {
    kind: "option",
    spellings: [spelling],
    value,
    facts: consistentFacts(facts, value, () => {}),
    prose: [],
    negatable: part.negatable && !value,
  };
  known.set(spelling, option);
  return [option];
}

/** Learns what only the shape of the lines says about options that have no description. */
export function declareFromShape(
  nodes: readonly FormNode[],
  known: KnownOptions,
  described: ReadonlySet<OptionBlock>,
): void {
  for (const group of nodes.filter((node): node is Group => !("word" in node))) {
    pairSpellings(group, known);
    for (const sequence of group.alternatives) {
      declareFromShape(sequence, known, described);
      const [head, value, ...rest] = sequence;
      if (!head || !value || rest.length || !isValue(value)) continue;
      // `[-t <branch>]` and `[(-m | --message) <text>]`
      for (const option of leadingOptions(head, known).filter((each) => !described.has(each))) {
        if (option.value) continue;
        option.value = { placeholder: placeholderFor(value.word) };
        option.facts.format = pairFormat(value.word);
      }
    }
  }
}

function isValue(node: FormNode): node is Word {
  return "word" in node && (isArgumentName(node.word) || /^\w/.test(node.word));
}

/** `-q | --quiet` is one option. */
function pairSpellings({ alternatives }: Group, known: KnownOptions): void {
  const words = alternatives.map(([only, ...rest]) => isOptionWord(only) && !rest.length ? only.word : "");
  words.forEach((short, index) => {
    const long = words[index + 1] ?? "";
    const spelling = readOptionWord(long)?.spelling ?? "";
    const isPair = /^-\w$/.test(short) && isLong(spelling) &&
      (words.length === 2 || spelling.includes(short.toLowerCase()));
    if (!isPair || known.has(short) || known.has(spelling)) return;
    const option = optionsOfWord(long, known)[0]!;
    option.spellings.unshift(short);
    known.set(short, option);
  });
}

/** The options of `-m` or `(-m | --message)`, if the next word may be their value. */
function leadingOptions(node: FormNode, known: KnownOptions): OptionBlock[] {
  if (!("word" in node) && (node.isOptional || node.alternatives.some((each) => each.length !== 1))) return [];
  const words = wordsIn([node]);
  const hasOwnValue = (word: string) =>
    readOptionWord(word)?.isAttached || !known.has(word) && known.get(word.slice(0, 2))?.value;
  if (!words.every((each) => isOptionWord(each) && !hasOwnValue(each.word))) return [];
  return words.flatMap(({ word }) => optionsOfWord(word, known).slice(-1));
}

export function nameIn(node: FormNode): string {
  return wordsIn([node]).map(({ word }) => word).join();
}

/** The nodes after an option that stand for its values. */
export function valuesAfter(
  nodes: readonly FormNode[],
  index: number,
  known: KnownOptions,
  dialect: Dialect,
  inSquares: boolean,
): FormNode[] {
  const options = leadingOptions(nodes[index]!, known);
  const value = options.find((option) => option.value)?.value;
  if (!value) return [];
  const following = nodes.slice(index + 1);
  const end = following.findIndex((node) => wordsIn([node]).some((each) => isOptionWord(each) || each.word === "--"));
  const candidates = following.slice(0, end < 0 ? undefined : end);
  const [first, second] = candidates;
  if (!first) return [];
  const wordCount = options.find((option) => option.value)!.facts.wordCount;
  if (wordCount) {
    const words = candidates.slice(0, wordCount);
    const hasOwnNames = words.map((node) => wordPlaceholder(nameIn(node))).join(" ") === value.placeholder;
    const fillsBrackets = inSquares && !index && following.length === wordCount;
    // Otherwise one name may stand for all of the words, and an argument follow it.
    return dialect === "argparse" || hasOwnNames || fillsBrackets ? words : [first];
  }
  const isOwn = bareName(nameIn(first)) === bareName(value.placeholder);
  if (dialect !== "argparse") return isOwn || !value.optional && ("word" in first || !first.isOptional) ? [first] : [];
  // Inside its brackets all is the option's; a required option may be followed by the arguments.
  if (!index && end < 0 && !options.some(({ facts }) => facts.required)) return candidates;
  return second && nameIn(second) === nameIn(first) ? [first, second] : [first];
}
