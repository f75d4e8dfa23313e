// Decides what each word of a foreign usage line is.
import { isArgumentName } from "../../usage/strings.ts";
import { type KnownOptions, nameIn, optionsOfWord, valuesAfter } from "./form_options.ts";
import { type FormNode, type Group, isOptionWord, type Word, wordsIn } from "./form_tree.ts";
import { type AddNote, type Dialect, isLong, nameOf } from "./model.ts";
import { bareName, placeholderFor, standsForOptions } from "./names.ts";
import { isOptional, leavesOf, optional, optionsIn, type Part, partText } from "./pattern.ts";

export interface FormSetting {
  known: KnownOptions;
  /** The bare names under a heading for arguments. */
  describedArguments: ReadonlySet<string>;
  /** The help marks its arguments with `<>` or capitals, or has several lines, so a bare word is a command. */
  hasCommands: boolean;
  /** The help has no other usage line, and its library does not say that bare words are arguments. */
  isOnlyLine: boolean;
  /** So many words at the start of each line are known to be the command's. */
  pathLength: number;
  dialect: Dialect;
  note: AddNote;
}

/** `file.js`, `folder_name` and `glob1` stand for arguments. */
const FILE_NAME = /\.[a-z]+$|_(name|path|file|dir|id|ur[il])$|^(arg|dir|file|glob|input|path|pattern|url)\d$/;

const KIND_OF_FILE = /^(file|filename|dir|directory|folder|glob|pattern|url)s?$/;

interface Place extends FormSetting {
  /** The second and later values of an option with no fixed number of words become arguments. */
  keepsLaterValues: boolean;
}

export function understandForm(nodes: readonly FormNode[], setting: FormSetting): Part[] {
  const words = pathOf(nodes, setting);
  const path = words.map((name): Part => ({ kind: "command", name }));
  const next = nodes[words.length];
  if (isBareWord(next) && !setting.hasCommands && setting.dialect === "other" && !setting.pathLength) {
    const isSure = setting.describedArguments.has(next.word) || FILE_NAME.test(next.word) ||
      standsForOptions(next.word);
    if (!isSure) setting.note(`took ${next.word} for an argument; if it is a command, drop the angle brackets`);
  }
  const read = (keepsLaterValues: boolean, note: AddNote) =>
    readSequence(nodes.slice(words.length), { ...setting, keepsLaterValues, note }, false);
  // Beside other arguments, it would be unclear which word is whose.
  const holders = read(true, () => {}).filter((part) =>
    leavesOf([part]).some(({ kind }) => kind === "argument" || kind === "command")
  );
  const parts = read(holders.length < 2, setting.note);
  const shortcut = parts.find(({ kind }) => kind === "shortcut");
  return [...path, ...parts.filter((part) => part.kind !== "shortcut" || part === shortcut)];
}

/** The bare words that open the line. */
function pathOf(
  nodes: readonly FormNode[],
  { describedArguments, hasCommands, pathLength, dialect }: FormSetting,
): string[] {
  const path = wordsIn(nodes.slice(0, pathLength)).map(({ word }) => word);
  for (const node of nodes.slice(pathLength)) {
    if (
      !isBareWord(node) || describedArguments.has(node.word) || FILE_NAME.test(node.word) ||
      standsForOptions(node.word) && nodes.length === 1
    ) {
      break;
    }
    path.push(node.word);
  }
  const hasOptionsAfter = wordsIn(nodes.slice(path.length)).some((each) =>
    isOptionWord(each) || standsForOptions(each.word)
  );
  // A word that is required before an optional argument is more likely a command, as in `tool init [folder]`.
  const next = nodes[path.length];
  const hasOptionalAfter = !!next && !("word" in next) && next.isOptional && path.length === pathLength + 1 &&
    !KIND_OF_FILE.test(path.at(-1)!) && !wordsIn([next]).some(({ word }) => word === path.at(-1));
  return hasCommands || hasOptionsAfter || hasOptionalAfter && dialect !== "argparse"
    ? path
    : path.slice(0, pathLength);
}

function isBareWord(node: FormNode | undefined): node is Word & { repeats?: false } {
  return !!node && "word" in node && !node.repeats && /^[\p{L}\d][\p{L}\d_.:-]*$/u.test(node.word) &&
    !isArgumentName(node.word);
}

function readSequence(nodes: readonly FormNode[], place: Place, inSquares: boolean, isChoice = false): Part[] {
  const parts: Part[] = [];
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index]!;
    const opensOptions = inSquares && !index && wordsIn(nodes.slice(1)).some((each) => isOptionWord(each));
    // `tool [options] files`
    const endsLine = place.isOnlyLine && !inSquares && !isChoice && index === nodes.length - 1 &&
      parts.at(-1)?.kind === "shortcut" && place.hasCommands && isBareWord(node) &&
      (KIND_OF_FILE.test(node.word) || /[^su]s$/.test(node.word));
    if (endsLine) place.note(`took ${node.word} for an argument; if it is a command, drop the angle brackets`);
    const isCommand = isChoice || opensOptions ||
      !inSquares && !endsLine && place.hasCommands && place.dialect !== "argparse";
    const read = "word" in node ? readWord(node, place, isCommand) : readGroup(node, place, inSquares);
    if (!isChoice && !opensOptions && "word" in node && read[0]?.kind === "command" && isBareWord(node)) {
      place.note(`took ${node.word} for a word that is typed as it stands; if it is an argument, write <${node.word}>`);
    }
    const values = valuesAfter(nodes, index, place.known, place.dialect, inSquares);
    const [option] = "word" in node && !node.word.includes("=") ? optionsIn(read) : [];
    const next = nodes[index + 1];
    // In `[--json [file]]` and `[--kind (a|b)]`, the brackets may hold the option's value.
    if (option && inSquares && !index && !values.length && nodes.length === 2 && next && !("word" in next)) {
      if (!wordsIn([next]).some(isOptionWord)) place.note(`did not take what follows ${nameOf(option)} for its value`);
    }
    index += values.length;
    const hasFixedWords = optionsIn(read).some(({ facts }) => facts.wordCount);
    const repeats = values.at(hasFixedWords ? -1 : 0)?.repeats;
    if (repeats && read[0] && place.dialect !== "argparse") read[0].repeats = true;
    const laterValues = hasFixedWords ? [] : values.slice(1).filter((value) => nameIn(value) !== nameIn(values[0]!));
    for (const part of [...read, ...place.keepsLaterValues ? readSequence(laterValues, place, true) : []]) {
      append(parts, part);
    }
    // argparse's `{up,down} ...`
    const last = parts.at(-1);
    if (
      place.dialect === "argparse" && last?.kind === "group" && last.repeats &&
      leavesOf([last]).every(({ kind }) => kind === "command")
    ) {
      last.repeats = false;
      parts.push(optional({ kind: "argument", name: "<args>", repeats: true }));
    }
  }
  return parts;
}

/** `a [a ...]` → `a...` */
function append(parts: Part[], part: Part): void {
  const last = parts.at(-1);
  const [only, ...others] = leavesOf([part]);
  const repeatsLast = last?.kind === "argument" && only?.kind === "argument" && !others.length &&
    only.name === last.name &&
    (only.repeats || part.repeats);
  if (repeatsLast) last.repeats = true;
  else parts.push(part);
}

function readWord(node: Word, place: Place, isCommand: boolean): Part[] {
  const { word, repeats } = node;
  if (word === "-" || word === "--") return [{ kind: "command", name: word }];
  if (word[0] === "-") {
    return optionsOfWord(word, place.known).map((option) => ({
      kind: "option",
      option,
      isShort: !isLong(word) && !option.negatable,
      repeats,
    }));
  }
  const name = bareName(word);
  if (standsForOptions(word) && !place.describedArguments.has(name)) return [{ kind: "shortcut" }];
  if (isCommand && isBareWord(node) && !place.describedArguments.has(name) && !FILE_NAME.test(word)) {
    return [{ kind: "command", name: word }];
  }
  if (!/[\p{L}\d]/u.test(word)) return [];
  if (word[0] === "<" ? />.*[<[]/.test(word) : /[[(]/.test(word)) {
    place.note(`${word} is now one argument, ${placeholderFor(word)}`);
  }
  return [{ kind: "argument", name: placeholderFor(word), repeats }];
}

function readGroup(group: Group, place: Place, inSquares: boolean): Part[] {
  const words = wordsIn([group]).map(({ word }) => word);
  if (group.isOptional && standsForOptions(words.join(" ")) && words.every((word) => /^[\w<]/.test(word))) {
    return [{ kind: "shortcut" }];
  }
  if (group.isOptional && words.length > 1 && /^options?$/.test(words[0]!) && /^option/.test(words[1]!)) {
    return [{ kind: "shortcut" }];
  }
  // `[(-o|--output=)json|yaml]` only repeats a description, and `[+toolchain]` would take any first word.
  if (words[0]?.startsWith("(-") || group.isOptional && /^\+[a-z]+$/.test(words.join(" "))) {
    place.note(`dropped the brackets that start with ${words[0]} from the usage line`);
    return [];
  }
  const isChoice = group.alternatives.length > 1 &&
    group.alternatives.every(([first]) => isBareWord(first) || isOptionWord(first)) &&
    group.alternatives.some(([first]) => isBareWord(first));
  // `[file|dir|glob]` is one argument of several kinds.
  if (isChoice && words.length === group.alternatives.length && words.some((word) => KIND_OF_FILE.test(word))) {
    const argument: Part = { kind: "argument", name: `<${words.join("|")}>`, repeats: group.repeats };
    return [group.isOptional ? optional(argument) : argument];
  }
  const read = group.alternatives.map((nodes) =>
    readSequence(joinName(nodes, group), place, inSquares || group.isOptional, isChoice)
  );
  // `-v | --verbose` are one option.
  const keyOf = (parts: Part[]) =>
    parts.map((part) => partText(part.kind === "option" ? { ...part, isShort: false } : part)).join(" ");
  const alternatives = [
    ...new Map(read.filter((parts) => parts.length).map((parts) => [keyOf(parts), parts])).values(),
  ];
  // An argument would take `-` too.
  alternatives.sort((a, b) => Number(keyOf(b) === "-") - Number(keyOf(a) === "-"));
  const [only = [], ...others] = alternatives;
  if (others.length) return [{ kind: "group", isOptional: group.isOptional, alternatives, repeats: group.repeats }];
  if (only.every(isOptional) && !group.repeats) return only;
  if (!group.isOptional && !group.repeats) return only;
  if (only.length === 1) {
    const part = { ...only[0]!, repeats: only[0]!.repeats || group.repeats };
    return [group.isOptional && !isOptional(part) ? optional(part) : part];
  }
  // `[-abc]` is any of them.
  if (group.isOptional && words.length === 1) return only.map((part) => optional(part));
  return only.length ? [{ kind: "group", isOptional: group.isOptional, alternatives, repeats: group.repeats }] : [];
}

/** `[input file...]` is one name. */
function joinName(nodes: FormNode[], { isOptional }: Group): FormNode[] {
  const words = nodes.flatMap((node) => "word" in node && /^[a-z]+$/.test(node.word) ? [node] : []);
  if (!isOptional || nodes.length < 2 || words.length < nodes.length) return nodes;
  return [{ word: `<${words.map(({ word }) => word).join(" ")}>`, repeats: words.at(-1)!.repeats }];
}
