// An option takes one word, or as many as `[words: …]` says, however many placeholders it shows.
import type { Description } from "../../usage/descriptions.ts";
import type { Element } from "../../usage/grammar.ts";
import { readOptionWord } from "../../usage/option_word.ts";
import { splitHead } from "../../usage/signature.ts";
import { isArgumentName } from "../../usage/strings.ts";
import type { Token } from "../../usage/tokens.ts";
import { error, type Finding, note } from "./finding.ts";
import { offer, replace, rewrite } from "./fixes.ts";
import { Prose } from "./prose.ts";
import type { Reading } from "./reading.ts";
import { headOf, tailOf } from "./signatures.ts";
import { spanAt, tokenSpan } from "./spans.ts";
import { findBrackets } from "./tags/brackets.ts";

/** Placeholders that follow the first. Words in capitals count only where no prose goes on after them. */
const FURTHER =
  /^(?:(?: <[^<>]+>)+(?=(?:\.\.\.)?(?:$| {2}|\t|,| [A-Z[]))|(?: [A-Z][A-Z\d_]*)+(?=(?:\.\.\.)?(?:$| {2}|\t|, -)))/;
/** argparse's `--tag TAG [TAG ...]` */
const ANY_NUMBER = /^ \[(<[^<>]+>|[A-Z][A-Z\d_]*) ?(\.\.\.)?\](\.\.\.)?/;

export function wrongWordCounts({ described, lines, forms, options }: Reading): Finding[] {
  const faulty = new Set<Element>();
  const inDescriptions = [...described].flatMap(([description, option]) => {
    const finding = option.kind === "option" && option.placeholder && countInDescription(description, option, lines);
    if (finding) faulty.add(option);
    return finding || [];
  });
  const inUsage = forms.flatMap(({ tokens }) =>
    tokens.flatMap(({ text }, index) => {
      const option = options.get(readOptionWord(text).spelling);
      return option?.placeholder && !option.optionalValue && !faulty.has(option) &&
          countInUsage(tokens, index, option) || [];
    })
  );
  return [...inDescriptions, ...inUsage];
}

function countInDescription(description: Description, option: Element, lines: readonly string[]): Finding | undefined {
  const { name, wordCount } = option;
  const tail = tailOf(description, lines);
  const afterHead = { line: description.line, column: description.column + headOf(description, lines).length };
  const spanOf = (written: string) => spanAt({ ...afterHead, column: afterHead.column + 1 }, written.length - 1);
  const [anyNumber, , ...dots] = ANY_NUMBER.exec(tail) ?? [];
  if (anyNumber && !option.separator) {
    const message = `${anyNumber.trim()} is prose, as ${name} takes a fixed number of words; ` +
      `write ${option.placeholder}... to let it repeat, or add [separator: ,]`;
    const fix = offer(`Write ${option.placeholder}...`, replace(spanAt(afterHead, anyNumber.length), "..."));
    return error("word-count", spanOf(anyNumber), message, dots.some(Boolean) ? fix : undefined);
  }
  const further = FURTHER.exec(tail)?.[0] ?? "";
  const shown = splitHead(option.placeholder! + further).length;
  // One placeholder may stand for all the words.
  if (shown === 1 || shown === wordCount || !further && !wordCount) return undefined;

  const meant = `[words: ${shown}]`;
  const prose = new Prose(description, lines);
  const tag = findBrackets(prose.text).find((bracket) => /^(words|nargs)$/.test(bracket.name));
  if (!tag) {
    const end = spanAt(prose.span(0, prose.text.length).end, 0);
    const gap = prose.text.length > further.length + "...".length ? " " : "  ";
    const message = `${name} takes one word, and ${further.trim()} is prose; add ${meant}`;
    return error("word-count", spanOf(further), message, offer(`Add ${meant}`, replace(end, gap + meant)));
  }
  // A tag that is not read has a finding of its own.
  if (!wordCount) return undefined;
  const message = `${name} takes ${wordCount}, but shows ${shown} words; write ${meant}, or change the placeholders`;
  const fix = offer(`Write ${meant}`, prose.edit(tag.start, tag.end, meant));
  return error("word-count", prose.span(tag.start, tag.end), message, fix);
}

function countInUsage(tokens: readonly Token[], index: number, option: Element): Finding | undefined {
  const { name, wordCount = 1 } = option;
  const { spelling, placeholder } = readOptionWord(tokens[index]!.text);
  let last = index;
  while (isArgumentName(tokens[last + 1]?.text ?? "")) last++;
  const shown = [...placeholder ? [placeholder] : [], ...tokens.slice(index + 1, last + 1).map(({ text }) => text)];
  const declared = splitHead(option.placeholder!);
  const at = tokenSpan(tokens[index]!, tokens[last]);

  const hasOwnBrackets = tokens[index - 1]?.text === "[" && tokens[last + 1]?.text === "]";
  if (hasOwnBrackets && shown.length > declared.length) {
    const message = `${shown.at(-1)} is an argument of its own, not a word of ${name}; ` +
      `if it is one, describe ${name} ${shown.join(" ")} with [words: ${shown.length}]`;
    return (wordCount > 1 ? error : note)("word-count", at, message);
  }
  if (shown[0] !== declared[0] || declared.every((word, place) => word === shown[place])) return undefined;
  const meant = `${spelling} ${option.placeholder}`;
  const kept = shown.filter((word) => !declared.includes(word));
  const message = `${name} takes ${wordCount} words, which are not those that stand here; write ${meant}`;
  return error("word-count", at, message, rewrite(at, [meant, ...hasOwnBrackets ? [] : kept].join(" ")));
}
