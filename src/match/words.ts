import type { Element } from "../usage/grammar.ts";
import { show } from "../usage/quote.ts";
import { type Fault, fault } from "./fault.ts";
import { didYouMean, suggest } from "./suggest.ts";

/** Options by each of their spellings. */
export type Spellings = ReadonlyMap<string, Element>;

/** One option of a command line, with a value for each time that it was given. */
export interface Given {
  /** The spelling that the user chose, in full. */
  spelling: string;
  values: (string | boolean)[];
}

/** A positional word. `null` is the `--` that ended the options. */
export type Positional = string | null;

/** A command line, sorted into a bag of options and a sequence of positional words. */
export interface Words {
  options: Map<Element, Given>;
  positionals: Positional[];
  /** The positional words that follow an unknown option, and so may be its value. */
  doubtful: number[];
  /** `--help` or `--version` was asked for. */
  request?: "help" | "version";
  /** The first mistake. A function, as it is often not needed and suggestions take time. */
  mistake?: () => Fault;
}

/** How to read a command line. */
export interface Reading {
  spellings: Spellings;
  /** Which of `-h`, `--help` and `--version` are requests. */
  requests: readonly string[];
  abbreviations: boolean;
  optionsFirst?: boolean;
  /** The words that name a router's command: how many there are, and the options that count before the last. */
  route?: { length: number; spellings: Spellings };
}

/** The options that a parser may answer by itself. */
export const REQUESTS = ["-h", "--help", "--version"];

export function requestsFor(help: boolean, version: string | undefined): string[] {
  return REQUESTS.slice(help ? 0 : 2, version === undefined ? 2 : 3);
}

const MOST_WORDS = 1e6;

/** Where two options share a spelling, the later one has it. */
export function spellingsOf(elements: readonly Element[]): Spellings {
  const spellings = new Map<string, Element>();
  for (const element of elements) for (const spelling of element.spellings) spellings.set(spelling, element);
  return spellings;
}

export function readWords(argv: readonly string[], reading: Reading): Words {
  const { requests, route } = reading;
  const words: Words = { options: new Map(), positionals: [], doubtful: [] };
  const { options, positionals } = words;
  let { spellings } = reading;
  let index = 0;
  let afterUnknown = 0;
  // Looking a prefix up takes every spelling, and a long line may repeat it.
  let abbreviated: Map<string, string[]> | undefined;

  const complain = (code: Fault["code"], word: string, problem: string) => {
    words.mistake ??= () => fault(code, `${show(word)} ${problem}`, word);
  };

  function passUnknown(spelling: string, attached: string | undefined, within: string): void {
    const known = spellings;
    words.mistake ??= () => unknownOption(spelling, within, [...known.keys(), ...requests]);
    if (attached === undefined) afterUnknown = index + 1;
  }

  /** `attached` is the value in the option's own word. `within` is that word, if it holds more options. */
  function take(spelling: string, attached: string | undefined, within = spelling): void {
    const option = spellings.get(spelling);
    const name = option?.name ?? spelling;
    const isRequest = !option?.placeholder && requests.includes(name);
    if (!option && !isRequest) return passUnknown(spelling, attached, within);
    let value: string | boolean | undefined = attached;
    if (!option?.placeholder) {
      if (attached !== undefined) return complain("unexpected-value", spelling, "does not take a value");
      if (isRequest && words.request !== "help") words.request = name === "--version" ? "version" : "help";
      value = !(option?.negatable && isNegation(spelling, option));
    } else if (option.optionalValue) value ??= true;
    else if (value === undefined) {
      if ((argv[index + 1] ?? "--") === "--") return complain("missing-value", spelling, "needs a value");
      value = argv[++index]!;
    }
    if (!option) return;
    const given = options.get(option);
    if (given && !option.negatable) given.values.push(value);
    else options.set(option, { spelling, values: [value] });
  }

  function takeLong(word: string): void {
    const equals = word.indexOf("=");
    const typed = equals < 0 ? word : word.slice(0, equals);
    const mayBeShort = reading.abbreviations && typed.length > 2 && !spellings.has(typed) && !requests.includes(typed);
    const fits = mayBeShort && spellings.size ? lookUp(typed) : [];
    if (mayBeShort && !fits.length) {
      for (const request of requests) {
        if (request.startsWith(typed)) fits.push(request);
      }
    }
    if (fits.length < 2) take(fits[0] ?? typed, equals < 0 ? undefined : word.slice(equals + 1));
    else words.mistake ??= () => ambiguousOption(typed, fits);
  }

  function lookUp(prefix: string): string[] {
    const key = `${spellings === reading.spellings}${prefix}`;
    const fits = (abbreviated ??= new Map()).get(key) ?? completions(prefix, spellings);
    abbreviated.set(key, fits);
    return fits;
  }

  function takeShorts(word: string): void {
    let end = 1;
    for (const letter of word.slice(1)) {
      const option = spellings.get(`-${letter}`);
      end += letter.length;
      const hasEquals = word[end] === "=" && end + 1 < word.length;
      if (hasEquals || end < word.length && option?.placeholder && !option.optionalValue) {
        return take(`-${letter}`, word.slice(hasEquals ? end + 1 : end), word);
      }
      take(`-${letter}`, undefined, word);
    }
  }

  if (argv.length > MOST_WORDS) {
    words.mistake = () => fault("too-many-words", "the command line has over 1,000,000 words");
    return words;
  }
  for (let optionsEnded = false; index < argv.length; index++) {
    const word = argv[index]!;
    const inRoute = !!route && positionals.length < route.length;
    spellings = inRoute ? route.spellings : reading.spellings;
    const isOption = !optionsEnded && word[0] === "-" && word !== "-" &&
      !("0123456789.".includes(word[1]!) && isNumber(word, spellings));
    if (!isOption) {
      if (afterUnknown && afterUnknown === index) words.doubtful.push(positionals.length);
      positionals.push(word);
      optionsEnded ||= !!reading.optionsFirst && !inRoute;
    } else if (word === "--") {
      positionals.push(null);
      optionsEnded = true;
    } else if (spellings.has(word)) take(word, undefined);
    else if (word[1] === "-") takeLong(word);
    else takeShorts(word);
  }
  return words;
}

function isNegation(spelling: string, { spellings }: Element): boolean {
  return spelling.startsWith("--no-") && spellings.includes(`-${spelling.slice(4)}`);
}

/** `-5`, `-.5` or `-1e3`, unless an option is named by its first digit. */
function isNumber(word: string, spellings: Spellings): boolean {
  return !spellings.has(word.slice(0, 2)) &&
    /^-(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i.test(word);
}

/** The long spellings that start with `prefix`, one for each meaning. */
function completions(prefix: string, spellings: Spellings): string[] {
  const fits: string[] = [];
  let isOneOption = true;
  for (const spelling of spellings.keys()) {
    if (!spelling.startsWith(prefix)) continue;
    fits.push(spelling);
    const option = spellings.get(spelling)!;
    isOneOption &&= !option.negatable && option === spellings.get(fits[0]!);
  }
  return isOneOption ? fits.slice(0, 1) : fits.sort();
}

function ambiguousOption(typed: string, fits: string[]): Fault {
  return fault("ambiguous-option", `${show(typed)} is ambiguous: ${fits.map(show).join(", ")}`, typed, fits);
}

function unknownOption(spelling: string, within: string, known: string[]): Fault {
  const suggestions = suggest(within, known);
  const place = within === spelling ? "" : ` in ${show(within)}`;
  return fault(
    "unknown-option",
    `unknown option ${show(spelling)}${place}${didYouMean(suggestions)}`,
    spelling,
    suggestions,
  );
}
