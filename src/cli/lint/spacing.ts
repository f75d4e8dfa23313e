// Two spaces part a description's head from its prose. With one, or with two too early, a word lands on the wrong side.
import { quote } from "../../text/quote.ts";
import { isUpperCase, startsLowerCase } from "../../text/words.ts";
import type { Description } from "../../usage/descriptions.ts";
import type { Element } from "../../usage/grammar.ts";
import { readOptionWord } from "../../usage/option_word.ts";
import { isArgumentName } from "../../usage/strings.ts";
import { readTags } from "../../usage/tags.ts";
import { error, type Finding } from "./finding.ts";
import { offer, replace } from "./fixes.ts";
import type { Reading } from "./reading.ts";
import { headOf, tailOf, VALUE_NOUNS } from "./signatures.ts";
import { spanAt } from "./spans.ts";

const VERBS =
  /^(use|show|print|enable|disable|skip|force|overwrite|run|allow|ignore|include|exclude|emit|write|read|keep|remove|delete|display|open|start|check|make|set|only|no|be|do|don't|output|generate|install|follow|prefer)$/;
const ACRONYMS =
  /^(JSON|YAML|TOML|XML|HTML|CSV|TSV|TLS|SSL|HTTPS?|SSH|ANSI|ASCII|TTY|CI|DNS|TCP|UDP|UTC|GUI|IPV[46]|NOT|NO|ALL)$/;

export function badSpacing(reading: Reading): Finding[] {
  const withValue = optionsWithValueInUsage(reading);
  return [...reading.described].flatMap(([description, option]) => {
    if (option.kind !== "option" || description.isDoubtful) return [];
    const [head, tail] = [headOf(description, reading.lines), tailOf(description, reading.lines)];
    const finding = earlyGap(description, option, head, tail) ??
      (option.placeholder
        ? !withValue.has(option) && proseAsPlaceholder(description, option, head, tail)
        : placeholderAsProse(description, option, head, tail));
    return finding || [];
  });
}

function optionsWithValueInUsage({ forms, options }: Reading): Set<Element | undefined> {
  return new Set(forms.flatMap(({ tokens }) =>
    tokens.map(({ text }, index) => {
      const { spelling, placeholder } = readOptionWord(text);
      const option = options.get(spelling);
      const next = tokens[index + 1]?.text ?? "";
      return placeholder || isArgumentName(next) || next === option?.placeholder ? option : undefined;
    })
  ));
}

/** `--force overwrite` and `--json JSON output` */
function proseAsPlaceholder(
  description: Description,
  option: Element,
  head: string,
  tail: string,
): Finding | undefined {
  const word = option.placeholder!;
  if (!head.endsWith(` ${word}`) || !/^\p{L}/u.test(word) || /[|=]/.test(word) || /^( {2}| ?\t)/.test(tail)) {
    return undefined;
  }
  // A placeholder that stands after each spelling, or that has a tag for values, is meant.
  const { env: _env, deprecated: _deprecated, isHidden: _isHidden, ...valueTags } = readTags(description.prose);
  const isOff = Object.keys(valueTags).length === 1 && /^(false|off|no)$/i.test(valueTags.default ?? "");
  if (Object.keys(valueTags).length && !isOff || head.split(word).length > 2 && head.includes(`${word},`)) {
    return undefined;
  }
  if (VALUE_NOUNS.test(word)) return undefined;

  const isNamesake = option.name.slice(2).toUpperCase().replaceAll("-", "_") === word;
  const next = tail.trimStart();
  const isProse = isUpperCase(word)
    ? ACRONYMS.test(word) && isNamesake && !!next || startsLowerCase(next) && (ACRONYMS.test(word) || !isNamesake)
    : next
    ? VERBS.test(word) || startsLowerCase(next)
    : !/^[^[]/.test(description.prose);
  if (!isProse) return undefined;
  const at = spanAt({ line: description.line, column: description.column + head.length - word.length }, word.length);
  const message = `${quote(word)} is read as a placeholder, so ${option.name} needs a value; ` +
    `put two spaces before the prose, or write ${option.name}=<${word.toLowerCase()}>`;
  return error("bad-spacing", at, message, offer("Put two spaces before the prose", replace(spanAt(at, 0), " ")));
}

/** `--out file to write` */
function placeholderAsProse(
  description: Description,
  option: Element,
  head: string,
  tail: string,
): Finding | undefined {
  const [, word = "", next = ""] = /^ ([a-z]+) (\S+)/.exec(tail) ?? [];
  // `--name name the run` is a sentence, as the word is a verb there.
  const isNoun = /^(to|of|for|where|which|that|used)$/.test(next) ||
    next === "the" && /^(file|dir|path|url|n|string)$/.test(word);
  if (!VALUE_NOUNS.test(word) || !isNoun || option.negatable) return undefined;
  const at = spanAt({ line: description.line, column: description.column + head.length + 1 }, word.length);
  const message = `${quote(word)} is read as prose, so ${option.name} is a flag; ` +
    `write ${option.name} <${word}> if it takes a value, and put two spaces before the prose`;
  return error("bad-spacing", at, message, offer(`Write ${option.name} <${word}>`, replace(at, `<${word}> `)));
}

/** `--out  <file>  Where` and `-o  --out  Where` */
function earlyGap(description: Description, option: Element, head: string, tail: string): Finding | undefined {
  const [, gap, word, rest] = /^( {2,}|[ \t]*\t *)(<[^<>]+>|[A-Z][A-Z_]+|--?[a-z][\w-]*)(.*)$/.exec(tail) ?? [];
  if (!gap || !word) return undefined;
  const isSpelling = word[0] === "-";
  const endsHead = isSpelling
    ? /^([= ](<[^<>]+>|[A-Z_]+))?( {2}|\t|$)/.test(rest!)
    : !option.placeholder && (word[0] === "<" ? /^(\.\.\.)?( {2}|\t|$| [A-Z])/ : /^( {2}|\t)/).test(rest!);
  if (!endsHead) return undefined;
  const start = { line: description.line, column: description.column + head.length };
  const at = spanAt({ ...start, column: start.column + gap.length }, word.length);
  const effect = isSpelling ? `is no spelling of ${option.name}` : `${option.name} is a flag`;
  const message = `${word} comes after two spaces, so it is prose and ${effect}; put one space before it`;
  return error(
    "bad-spacing",
    at,
    message,
    offer(`Put one space before ${word}`, replace(spanAt(start, gap.length), " ")),
  );
}
