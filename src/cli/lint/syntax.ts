import { splitLines } from "../../text/lines.ts";
import type { UsageSyntaxError } from "../../usage/syntax_error.ts";
import { reasonOf } from "../problems.ts";
import { error, type Finding, type Fix } from "./finding.ts";
import { offer, replace, rewrite } from "./fixes.ts";
import { Prose } from "./prose.ts";
import type { Layout } from "./reading.ts";
import { type Span, spanAt, tokenSpan, wordSpan } from "./spans.ts";
import { findBrackets } from "./tags/brackets.ts";

/** The finding for a text that cannot be read. The error has only a place, so the word is found from its message. */
export function syntaxFinding(thrown: UsageSyntaxError, text: string, layout: Layout | undefined): Finding {
  // The refused value ends the message, and may have quotes of its own.
  const reason = reasonOf(thrown).replace(/(?<=, not )"(.*".*)"$/, "'$1'");
  const lines = layout?.lines ?? splitLines(text);
  const word = wordSpan(lines, thrown);
  if (!layout) return error("syntax", headingOrFirstWord(lines, thrown, reason), reason);
  const advice = reason.includes(" cannot have ") ? "; remove one of them" : "";
  return error("syntax", faultyTag(thrown, reason, layout) ?? word, reason + advice, likelyFix(word, reason, layout));
}

function headingOrFirstWord(lines: readonly string[], at: UsageSyntaxError, reason: string): Span {
  if (reason.includes("is empty")) {
    return spanAt({ line: at.line, column: at.column - "usage".length }, "usage:".length);
  }
  const index = Math.max(lines.findIndex(Boolean), 0);
  return wordSpan(lines, { line: index + 1, column: Math.max(lines[index]!.search(/\S/), 0) + 1 });
}

function faultyTag({ line }: UsageSyntaxError, reason: string, { descriptions, lines }: Layout): Span | undefined {
  const description = descriptions.find((each) => each.line === line);
  if (!description) return undefined;
  const named = /^(?:the|each) (default|preset|range|choice) |cannot have (?:both )?\[(\w+)/.exec(reason);
  const name = named?.[1] ?? named?.[2];
  const tag = name && findBrackets(description.prose).find((bracket) => bracket.name.startsWith(name));
  return tag ? new Prose(description, lines).span(tag.start, tag.end) : undefined;
}

function likelyFix(word: Span, reason: string, { forms }: Layout): Fix | undefined {
  const [, closer] = /is never closed; add "(.)"/.exec(reason) ?? [];
  const tokens = forms.findLast(({ line }) => line <= word.line)?.tokens ?? [];
  const last = tokens.at(-1);
  if (closer && last) {
    return offer(`Add "${closer}" at the end`, replace(spanAt(tokenSpan(last).end, 0), closer));
  }
  if (reason.includes("closes nothing")) return offer("Remove the bracket", replace(word, ""));
  const [, mended] = /but none here; write "(.*)"$/.exec(reason) ?? [];
  // A stack such as `-vo` is longer than the one spelling that the message names.
  const isWholeWord = mended?.indexOf(" ") === word.end.column - word.column;
  return mended && isWholeWord ? rewrite(word, mended) : undefined;
}
