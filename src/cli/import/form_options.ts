// Ties the options of a usage line to their descriptions, and gives each its value.
import { affirm, negate } from "../../usage/negation.ts";
import { isArgumentName } from "../../usage/strings.ts";
import { consistentFacts, mergeFacts } from "./facts.ts";
import { type FormNode, type Group, isOptionWord, type Word, wordsIn } from "./form_tree.ts";
import { type AddNote, type Dialect, isLong, nameOf, type OptionBlock } from "./model.ts";
import { bareName, placeholderFor } from "./names.ts";
import { type HeadPart, readOptionWord } from "./option_head.ts";
import { wordPlaceholder } from "./several_words.ts";
import { pairFormat } from "./type_names.ts";
import { readValue, type WrittenValue } from "./values.ts";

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
  if (found && !found.value && !found.negatable && /^\[?=(?!true|false)/.test(part.values[0] ?? "")) {
    const { value, facts } = valueInLine(part);
    Object.assign(found, { value, facts: consistentFacts(mergeFacts(facts, found.facts), value, () => {}) });
  }
  if (found) return [found];
  const letters = isLong(spelling) ? [] : [...spelling.slice(1)].filter((letter) => letter !== "-");
  if (letters.length > 1) {
    const first = known.get(`-${letters[0]}`);
    return first?.value ? [first] : letters.flatMap((letter) => optionsOfWord(`-${letter}`, known));
  }
  const { value, facts } = valueInLine(part);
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

/** In a usage line, `--log="a.txt"` shows an example, and not a default. */
function valueInLine(part: HeadPart): WrittenValue {
  const { value, facts } = readValue(part, part.spelling, "other");
  return { value, facts: { ...facts, default: undefined, defaultItems: undefined } };
}

/** Learns what only the shape of the lines says about the values of options. */
export function declareFromShape(
  nodes: readonly FormNode[],
  known: KnownOptions,
  described: ReadonlySet<OptionBlock>,
  note: AddNote,
): void {
  for (const group of nodes.filter((node): node is Group => !("word" in node))) {
    pairSpellings(group, known);
    for (const sequence of group.alternatives) {
      declareFromShape(sequence, known, described, note);
      const [head, ...values] = sequence;
      if (!head || !values.length || !values.every(isValue)) continue;
      // `[-t <branch>]`, `[(-m | --message) <text>]` and `[--size W H]`
      for (const option of leadingOptions(head, known).filter(({ value }) => !value)) {
        // Beside other alternatives, or with dots, a word after a described flag is more likely an argument.
        const isAlone = group.isOptional && group.alternatives.length === 1 && !values.some(({ repeats }) => repeats);
        if (!described.has(option)) declareValue(option, values, note);
        else if (isAlone && !option.negatable && !option.isSureFlag) {
          declareValue(option, values, note);
          note(`${nameOf(option)}: took its value from the usage line, as its description shows none`);
        }
      }
    }
  }
}

function declareValue(option: OptionBlock, values: readonly Word[], note: AddNote): void {
  const [first, ...others] = values.map(({ word }) => word);
  const isTuple = others.length > 0 && values.every(({ word, repeats }) => isArgumentName(word) && !repeats);
  if (isTuple) {
    option.value = { placeholder: values.map(({ word }) => wordPlaceholder(word)).join(" ") };
    option.facts.wordCount = values.length;
    note(
      `${nameOf(option)}: took ${[first, ...others].join(" ")} for its ${values.length} words, and not for arguments`,
    );
  } else {
    option.value = { placeholder: placeholderFor(first!) };
    option.facts.format = pairFormat(first!);
    if (others.length) note(`${nameOf(option)}: took only ${first} for its value`);
  }
  option.facts = consistentFacts(option.facts, option.value, note);
}

/** In `[--kind a|b]`, the bar parts the option's choices, and not the bracket. */
export function withJoinedChoices(form: string): string {
  return form.replace(/(?<=[[( ]--?[\w-]+ )[\w.-]+(\|\w[\w.-]*)+(?=[\]) ]|$)/g, "<$&>");
}

function isValue(node: FormNode): node is Word {
  return "word" in node && (isArgumentName(node.word) || /^\w/.test(node.word));
}

/** `-q | --quiet` is one option. */
function pairSpellings({ alternatives }: Group, known: KnownOptions): void {
  const words = alternatives.map(([only, ...rest]) => isOptionWord(only) && !rest.length ? only.word : "");
  if (words.length === 2 && isLong(words[0]!)) words.reverse();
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
  // In `[-e script | file]` and `[--json [file]]`, nothing else can stand beside the option.
  const isBeside = inSquares && !index && following.length === 1;
  if (dialect !== "argparse") {
    return isOwn || isBeside || !value.optional && ("word" in first || !first.isOptional) ? [first] : [];
  }
  // Inside its brackets all is the option's; a required option may be followed by the arguments.
  if (!index && end < 0 && !options.some(({ facts }) => facts.required)) return candidates;
  return second && nameIn(second) === nameIn(first) ? [first, second] : [first];
}
