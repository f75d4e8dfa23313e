import { isUpperCase, startsLowerCase } from "../text/words.ts";
import { negate } from "./negation.ts";
import { asOption, type OptionWord } from "./option_word.ts";
import { isArgumentName } from "./strings.ts";

/** The start of a description, which says what is described, and the prose after it. */
export interface Signature {
  /** The spellings of a described option. */
  options: OptionWord[];
  /** The name of a described argument. */
  argument?: string;
  /** The signature ends in `...`. */
  repeats?: boolean;
  shortNegation?: string;
  prose: string;
}

/**
 * Reads `-o FILE, --out=FILE  Prose`, or with a `wordCount` of 2, `--point <x> <y>  Prose`. Gives nothing if the text does
 * not start with an option.
 */
export function readOptionSignature(text: string, wordCount = 1): Signature | undefined {
  const gap = text.indexOf("  ");
  const head = gap < 0 ? text : text.slice(0, gap);
  const words = splitHead(head.replaceAll(",-", ", -").replaceAll("|-", " | -").replaceAll("/-", " / -"));
  const options: OptionWord[] = [];
  let last: OptionWord | undefined;
  let repeats = false;
  let index = 0;
  for (let ended = false; index < words.length && !ended; index++) {
    const { word, dots, colon } = stripMarks(words[index]!);
    const option = asOption(word);
    if (option) options.push(last = option);
    else if (!last) return undefined;
    else if (!isSeparator(word, words[index + 1])) {
      if (last.placeholder) {
        if (wordCount === 1 || !isArgumentName(word) || splitHead(last.placeholder).length >= wordCount) break;
        last.placeholder += ` ${word}`;
      } else if (isOptionalValue(word)) {
        Object.assign(last, { placeholder: word.slice(1, -1), optionalValue: true, valueMayFollow: true });
      } else if (isPlaceholder(colon ? `${word}:` : word, words[index + 1], gap >= 0)) last.placeholder = word;
      else break;
    }
    repeats ||= dots;
    ended = colon;
  }
  const rest = index < words.length ? words.slice(index).join(" ") : "";
  const signature = { options, repeats, prose: (rest + text.slice(head.length)).trimStart() };
  return head.includes("--no-") ? joinPair(signature) : signature;
}

/** `[<host>]` or `[HOST]` */
function isOptionalValue(word: string): boolean {
  return word[0] === "[" && word.endsWith("]") && isArgumentName(word.slice(1, -1));
}

/** Makes one negatable flag of `--debug / --no-debug`, in either order. */
function joinPair(signature: Signature): Signature {
  const { options } = signature;
  const longs = options.filter(({ spelling }) => spelling[1] === "-");
  const negates = (a: OptionWord, b?: OptionWord) => !!b && a.spelling === negate(b.spelling);
  const place = longs.findIndex((long, index) =>
    negates(long, longs[index + 1]) || negates(longs[index + 1] ?? long, long)
  );
  if (place < 0 || options.some(({ placeholder }) => placeholder)) return signature;

  const [first, second] = [longs[place]!, longs[place + 1]!];
  const [on, off] = negates(second, first) ? [first, second] : [second, first];
  // Two letters go with the two words in their order. One goes with the word that it stands before, or the first.
  const shorts = options.filter((word) => !longs.includes(word));
  const isBetween = (word: OptionWord) =>
    options.indexOf(word) > options.indexOf(first) && options.indexOf(word) < options.indexOf(second);
  const ofSecond = shorts.length > 1 ? shorts.at(-1) : shorts.find(isBetween);
  const shortOff = off === second ? ofSecond : shorts.find((word) => word !== ofSecond);
  on.negatable = true;
  return { ...signature, options: options.filter((word) => word !== off), shortNegation: shortOff?.spelling };
}

function isSeparator(word: string, next: string | undefined): boolean {
  return !word || word === "=" || next?.[0] === "-" && ["|", "/", "or"].includes(word);
}

/** Reads `<route>  Prose`, but not a sentence such as `<route> may be a river`. */
export function readArgumentSignature(text: string): Signature | undefined {
  const first = splitHead(text)[0]!;
  const { word, colon } = stripMarks(first);
  const rest = text.slice(first.length + 1);
  if (!isArgumentName(word) || !colon && startsLowerCase(rest)) return undefined;
  return { options: [], argument: word, prose: rest.trimStart() };
}

/** Splits at spaces, except inside `<input file>`. */
export function splitHead(head: string): string[] {
  const words: string[] = [];
  let open = false;
  for (const piece of head.split(" ")) {
    if (open) words[words.length - 1] += ` ${piece}`;
    else words.push(piece);
    const balance = piece.lastIndexOf("<") - piece.lastIndexOf(">");
    if (balance) open = balance > 0;
  }
  return words;
}

function stripMarks(written: string): { word: string; dots: boolean; colon: boolean } {
  const colon = written.endsWith(":");
  const bare = colon || written.endsWith(",") ? written.slice(0, -1) : written;
  const dots = bare.endsWith("...");
  return { word: dots ? bare.slice(0, -"...".length) : bare, dots, colon };
}

/** docopt takes any word after a spelling for a placeholder. So do we, unless prose plainly starts there. */
function isPlaceholder(word: string, next: string | undefined, gapFollows: boolean): boolean {
  if (word[0] === "<") return true;
  if (word.endsWith(":") || word === "-") return false;
  if (next === undefined) return gapFollows || !(isCapitalized(word) || word.endsWith("."));
  if (next === "..." || asOption(next)) return !isCapitalized(word);
  if (isUpperCase(word)) return word !== "A" && word !== "I" || !startsLowerCase(next);
  return word.includes("|") || word.includes("=") || startsLowerCase(word) && (gapFollows || isCapitalized(next));
}

function isCapitalized(word: string): boolean {
  return isUpperCase(word.charAt(0)) && !isUpperCase(word);
}
