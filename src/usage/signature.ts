import { isOptionWord, type OptionWord, readOptionWord } from "./option_word.ts";
import { isArgumentName, isUpperCase, startsLowerCase } from "./words.ts";

/** The start of a description, which says what is described, and the prose after it. */
export interface Signature {
  /** The spellings of a described option. */
  options: OptionWord[];
  /** The name of a described argument. */
  argument?: string;
  /** The signature ends in `...`. */
  repeats?: boolean;
  prose: string;
}

/** Reads `-o FILE, --out=FILE  Prose`. Gives nothing if the text does not start with an option. */
export function readOptionSignature(text: string): Signature | undefined {
  const gap = text.indexOf("  ");
  const head = gap < 0 ? text : text.slice(0, gap);
  const words = splitHead(head.replaceAll(",-", ", -").replaceAll("|-", " | -").replaceAll("/-", " / -"));
  const options: OptionWord[] = [];
  let repeats = false;
  let index = 0;
  for (let ended = false; index < words.length && !ended; index++) {
    const last = options.at(-1);
    const next = words[index + 1];
    const { word, dots, colon } = stripMarks(words[index]!);
    if (isOptionWord(word)) options.push(readOptionWord(word));
    else if (!last) return undefined;
    else if (!word || word === "=" || next?.[0] === "-" && ["|", "/", "or"].includes(word)) {
      // Punctuation between spellings.
    } else if (!last.placeholder && isPlaceholder(colon ? `${word}:` : word, next, gap >= 0)) last.placeholder = word;
    else break;
    repeats ||= dots;
    ended = colon;
  }
  return { options, repeats, prose: (words.slice(index).join(" ") + text.slice(head.length)).trimStart() };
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
function splitHead(head: string): string[] {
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
  return { word: dots ? bare.slice(0, -3) : bare, dots, colon };
}

/** docopt takes any word after a spelling for a placeholder. So do we, unless prose plainly starts there. */
function isPlaceholder(word: string, next: string | undefined, gapFollows: boolean): boolean {
  if (word[0] === "<") return true;
  if (word.endsWith(":") || word === "-") return false;
  if (next === undefined) return gapFollows || !(isCapitalized(word) || word.endsWith("."));
  if (next === "..." || isOptionWord(next)) return !isCapitalized(word);
  if (isUpperCase(word)) return word !== "A" && word !== "I" || !startsLowerCase(next);
  return word.includes("|") || word.includes("=") || startsLowerCase(word) && (gapFollows || isCapitalized(next));
}

function isCapitalized(word: string): boolean {
  return isUpperCase(word.charAt(0)) && !isUpperCase(word);
}
