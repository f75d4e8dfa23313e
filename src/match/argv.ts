import type { Element } from "../usage/grammar.ts";
import { affirm } from "../usage/negation.ts";

/** Options by each of their spellings. */
export type Spellings = ReadonlyMap<string, Element>;

/** One option of a command line, with a value for each time that it was given, or with all the words of its tuples. */
export interface Given {
  /** The spelling that the user chose, in full. */
  spelling: string;
  values: (string | boolean)[];
}

/** A positional word. `null` is the `--` that ended the options. */
export type Positional = string | null;

/** What is wrong with a word by itself, whatever the patterns say. `explain.ts` puts it into words. */
export type BadWord =
  | { code: "unknown-option"; word: string; within: string; spellings: Spellings; requests: readonly string[] }
  | { code: "ambiguous-option"; word: string; fits: string[] }
  | { code: "missing-value"; word: string; next?: string; wordCount?: number }
  | { code: "unexpected-value"; word: string; isFlag?: boolean }
  | { code: "too-many-words" };

/** A command line, sorted into a bag of options and a sequence of positional words. */
export interface Argv {
  options: Map<Element, Given>;
  positionals: Positional[];
  /** Where each positional word stood in the command line. */
  places: number[];
  /** The positional words that follow an unknown option, and so may be its value. */
  possibleValues: number[];
  /** Where each unknown option stood in the command line. */
  unknownPlaces: number[];
  /** The command line ends before this option has all its words. */
  unfinished?: Element;
  /** `--help` or `--version` was asked for. */
  request?: "help" | "version";
  /** The first bad word. */
  badWord?: BadWord;
}

/** How to read a command line. */
export interface Reading {
  abbreviations?: boolean;
  repeats?: "error" | "last";
  optionsAsValues?: boolean;
  /** Entry n has the options that are known after n positional words. The last entry holds for the rest of the line. */
  spellings: readonly Spellings[];
  /** Which of `-h`, `--help` and `--version` are requests. */
  requests: readonly string[];
  /** After the command's own words, the first positional word ends the options. */
  optionsFirst?: boolean;
  /** The options end right after the command's own words. */
  passThrough?: boolean;
}

const HELP_REQUESTS = ["-h", "--help"];

/** The options that a parser may answer by itself. */
export const REQUESTS = [...HELP_REQUESTS, "--version"];

export function requestsFor(help: boolean, version: string | undefined): string[] {
  return REQUESTS.filter((request) => HELP_REQUESTS.includes(request) ? help : version !== undefined);
}

export const MOST_WORDS = 1e6;

/** Where two options share a spelling, the later one has it. */
export function spellingsOf(elements: readonly Element[]): Spellings {
  const spellings = new Map<string, Element>();
  for (const element of elements) for (const spelling of element.spellings) spellings.set(spelling, element);
  return spellings;
}

export function emptyArgv(): Argv {
  return { options: new Map(), positionals: [], places: [], possibleValues: [], unknownPlaces: [] };
}

export function readArgv(words: readonly string[], reading: Reading): Argv {
  const { requests, abbreviations = true, optionsAsValues = true } = reading;
  const argv = emptyArgv();
  const { options, positionals } = argv;
  const lastStage = reading.spellings.length - 1;
  let stage = 0;
  let spellings = reading.spellings[stage]!;
  let index = 0;
  let afterUnknown = -1;
  // Looking up a prefix goes through every spelling, so the answer is kept in case a long line repeats the prefix.
  let abbreviated: Map<string, string[]> | undefined;

  function noteBadWord(badWord: BadWord): void {
    argv.badWord ??= badWord;
  }

  /**
   * `attached` is the value that is written in the same word, as in `--speed=10`. For a stack such as `-abc`, `within`
   * is the whole stack, and only the letter that `isLast` can take the next word as its value.
   */
  function take(spelling: string, attached: string | undefined, within = spelling, isLast = true): void {
    const option = spellings.get(spelling);
    if (option?.wordCount) takeTuple(option, spelling, attached);
    else if (option?.placeholder) takeValue(option, spelling, attached, isLast);
    else if (requests.includes(option?.name ?? spelling)) takeRequest(option, spelling, attached);
    else if (!option) noteUnknown(spelling, attached, within);
    else if (option.negatable || attached !== undefined) takeSwitch(option, spelling, attached);
    else add(option, spelling, true);
  }

  function takeRequest(option: Element | undefined, spelling: string, attached: string | undefined): void {
    if (attached !== undefined) return noteBadWord({ code: "unexpected-value", word: spelling });
    if (argv.request !== "help") argv.request = (option?.name ?? spelling) === "--version" ? "version" : "help";
    if (option) takeSwitch(option, spelling, undefined);
  }

  function noteUnknown(spelling: string, attached: string | undefined, within: string): void {
    if (attached === undefined) afterUnknown = index + 1;
    argv.unknownPlaces.push(index);
    argv.badWord ??= { code: "unknown-option", word: spelling, within, spellings, requests };
  }

  /** A flag that may be turned off: `--no-color` or `--rm=false`. */
  function takeSwitch(option: Element, spelling: string, attached: string | undefined): void {
    const isOn = attached === undefined || attached === "true";
    if (!isOn && attached !== "false") return noteBadWord({ code: "unexpected-value", word: spelling, isFlag: true });
    add(option, spelling, option.negatable && isNegation(spelling, option, spellings) ? !isOn : isOn);
  }

  function takeValue(option: Element, spelling: string, attached: string | undefined, isLast: boolean): void {
    if (attached !== undefined) return add(option, spelling, attached);
    const next = words[index + 1] ?? "--";
    const isOptionNext = next === "--" || looksLikeOption(next, spellings);
    if (option.optionalValue) {
      add(option, spelling, option.valueMayFollow && isLast && !isOptionNext ? words[++index]! : true);
    } else if (next === "--") noteBadWord({ code: "missing-value", word: spelling });
    else if (optionsAsValues || !isOptionNext) add(option, spelling, words[++index]!);
    else noteOptionAsValue(option, spelling, next);
  }

  function noteOptionAsValue({ secret }: Element, spelling: string, next: string): void {
    noteBadWord({ code: "missing-value", word: spelling, next: secret ? undefined : next.split("=", 1)[0] });
  }

  /** With several words it is easy to forget one, so an option is never taken in its place. */
  function takeTuple(option: Element, spelling: string, attached: string | undefined): void {
    const { wordCount } = option;
    const tuple = attached === undefined ? [] : [attached];
    while (tuple.length < wordCount!) {
      const next = words[index + 1];
      if (next === undefined) argv.unfinished = option;
      if (next === undefined || isKnownOption(next)) {
        return noteBadWord({ code: "missing-value", word: spelling, wordCount });
      }
      tuple.push(words[++index]!);
    }
    add(option, spelling, tuple.shift()!);
    options.get(option)!.values.push(...tuple);
  }

  function isKnownOption(word: string): boolean {
    if (!looksLikeOption(word, spellings)) return false;
    const isKnown = (spelling: string) => spellings.has(spelling) || requests.includes(spelling);
    if (!optionsAsValues || word === "--") return true;
    if (word[1] === "-") {
      const typed = word.split("=", 1)[0]!;
      return isKnown(typed) || abbreviations && lookUp(typed).length > 0;
    }
    // `-hello` is no stack of options, though it starts as `-h` does.
    for (const letter of word.slice(1)) {
      if (!isKnown(`-${letter}`)) return false;
      if (spellings.get(`-${letter}`)?.placeholder) break;
    }
    return true;
  }

  function add(option: Element, spelling: string, value: string | boolean): void {
    const given = options.get(option);
    if (given && !replaces(option, given, value)) given.values.push(value);
    else options.set(option, { spelling, values: [value] });
  }

  function replaces(option: Element, earlier: Given, value: string | boolean): boolean {
    return option.negatable || value === false || earlier.values[0] === false ||
      reading.repeats === "last" && !option.repeatable;
  }

  function takeLong(word: string): void {
    const equals = word.indexOf("=");
    const typed = equals < 0 ? word : word.slice(0, equals);
    const mayBePrefix = abbreviations && typed !== "--" && !spellings.has(typed) && !requests.includes(typed);
    const fits = mayBePrefix ? lookUp(typed) : [];
    if (fits.length > 1) noteBadWord({ code: "ambiguous-option", word: typed, fits });
    else take(fits[0] ?? typed, equals < 0 ? undefined : word.slice(equals + 1));
  }

  function lookUp(prefix: string): string[] {
    const key = `${stage}${prefix}`;
    const fits = (abbreviated ??= new Map()).get(key) ?? spellingsFrom(prefix, spellings);
    abbreviated.set(key, fits);
    return fits.length ? fits : requests.filter((request) => request.startsWith(prefix));
  }

  /** Help wins over one slip, as in `-xh`. But `-phone` is a word that happens to have an `h`, and so is an error. */
  function takeStack(word: string): void {
    const { request, unknownPlaces: { length: earlier } } = argv;
    takeShorts(word);
    if (argv.unknownPlaces.length > earlier + 1 && word !== "-help") argv.request = request;
  }

  function takeShorts(word: string): void {
    let end = 1;
    for (const letter of word.slice(1)) {
      const option = spellings.get(`-${letter}`);
      end += letter.length;
      const hasEquals = word[end] === "=" && end + 1 < word.length;
      if (hasEquals || end < word.length && option?.placeholder && (!option.optionalValue || option.valueMayFollow)) {
        return take(`-${letter}`, word.slice(hasEquals ? end + 1 : end), word);
      }
      take(`-${letter}`, undefined, word, end === word.length);
    }
  }

  if (words.length > MOST_WORDS) return { ...argv, badWord: { code: "too-many-words" } };
  for (let optionsEnded = false; index < words.length; index++) {
    const word = words[index]!;
    optionsEnded ||= !!reading.passThrough && stage === lastStage;
    if (!optionsEnded && word !== "--" && looksLikeOption(word, spellings)) {
      if (spellings.has(word)) take(word, undefined);
      else if (word[1] === "-") takeLong(word);
      else takeStack(word);
      continue;
    }
    const isSeparator: boolean = !optionsEnded && word === "--";
    if (afterUnknown === index && !isSeparator) argv.possibleValues.push(positionals.length);
    positionals.push(isSeparator ? null : word);
    argv.places.push(index);
    optionsEnded ||= isSeparator || !!reading.optionsFirst && stage === lastStage;
    if (stage < lastStage) spellings = reading.spellings[++stage]!;
  }
  return argv;
}

function looksLikeOption(word: string, spellings: Spellings): boolean {
  // Looking at the second character first spares most command lines the compiling of a regular expression.
  return word[0] === "-" && word !== "-" && !("0123456789.".includes(word[1]!) && isNegativeNumber(word, spellings));
}

/** Whether a spelling turns a flag off. A shared flag has spellings from several texts, so `spellings` is asked too. */
function isNegation(spelling: string, option: Element, spellings: Spellings): boolean {
  const positive = affirm(spelling);
  return spelling === option.shortNegation ||
    !!positive && (option.spellings.includes(positive) || spellings.get(positive) === option);
}

/** `-5`, `-.5` or `-1e3`, unless an option is named by its first digit. */
function isNegativeNumber(word: string, spellings: Spellings): boolean {
  return !spellings.has(word.slice(0, 2)) &&
    /^-(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i.test(word);
}

/** The long spellings that start with `prefix`, one for each meaning. A hidden option must be typed in full. */
function spellingsFrom(prefix: string, spellings: Spellings): string[] {
  const fits = [...spellings.keys()].filter((spelling) =>
    spelling.startsWith(prefix) && !spellings.get(spelling)!.hidden
  );
  const first = spellings.get(fits[0]!);
  const turnsOff = (spelling: string) => !!first!.negatable && isNegation(spelling, first!, spellings);
  const hasOneMeaning = fits.every((each) => spellings.get(each) === first && turnsOff(each) === turnsOff(fits[0]!));
  return hasOneMeaning ? fits.slice(0, 1) : fits.sort();
}
