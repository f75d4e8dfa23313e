// Ways to say "several" that do not make anything repeat.
import type { Position } from "../../text/position.ts";
import { error, type Finding } from "./finding.ts";
import { rewrite } from "./fixes.ts";
import type { Reading } from "./reading.ts";
import { headOf } from "./signatures.ts";
import { findSpan, spanAt } from "./spans.ts";

/** Each form, what to write in its place, and whether it can mean nothing else. */
const FORMS: [written: RegExp, meant: string, isCertain: boolean][] = [
  [/<([^<>]*[^<>,. ]) ?(?:\.{2,3}|…)>(?:\.\.\.)?/g, "<$1>...", true],
  [/<(?:\.\.\.|…)([^<>]+)>/g, "<$1>...", true],
  [/\[=(<[^<>]+>|[A-Z_]+)(?:\.\.\.|…)\]/g, "[=$1]...", false],
  [
    /(<[^<>]+>|(?<![\w-])-*\w[\w-]*|[\])])? ?…(?![^<>]*>)(?!\])|(<[^<>]+>|(?<![\w-])\w[\w-]*) ?…(?=\](?<!\[=.*))/g,
    "$1$2...",
    true,
  ],
  [/(<[^<>]+>)(?:\.\.|\+)(?=$|[\s\])])/g, "$1...", false],
  [/(<[^<>]+>)\*(?=$|[\s\])])/g, "[$1...]", false],
];

export function wrongDots(reading: Reading): Finding[] {
  const { lines, section, described, grammar } = reading;
  // With a separator, `<tags...>` does take several items.
  const lists = grammar.elements.filter(({ separator }) => separator).map(({ placeholder }) => placeholder!);
  const inUsage = lines.slice(section.start, section.end).flatMap((source, index) =>
    dotsIn(source, { line: section.start + index + 1, column: 1 }, lists)
  );
  const inDescriptions = [...described.keys()].flatMap((description) =>
    dotsIn(headOf(description, lines), description, lists)
  );
  return [...inUsage, ...inDescriptions, ...idleDots(reading)];
}

function dotsIn(source: string, { line, column }: Position, lists: readonly string[]): Finding[] {
  if (!/\.\.|[…*+]/.test(source)) return [];
  return FORMS.flatMap(([form, replacement, isCertain]) =>
    [...source.matchAll(form)].flatMap((found) => {
      const [written] = found;
      if (!written.includes("…") && lists.some((list) => written.includes(list))) return [];
      const meant = replacement.replace(/\$(\d)/g, (_, group) => found[group] ?? "");
      const at = spanAt({ line, column: column + found.index }, written.length);
      const problem = /^<.*>(\.\.\.)?$|^\[=/.test(written) ? "takes one word" : "does not repeat";
      const orElse = written[0] === "[" ? ", or add [separator: ,]" : "";
      const message = `${written} ${problem}; write ${meant} for several${orElse}`;
      return error("dots-in-name", at, message, rewrite(at, meant, isCertain));
    })
  );
}

/** Dots in a description count only for an option that `[options]` takes. */
function idleDots({ described, lines, grammar }: Reading): Finding[] {
  return [...described].flatMap(([description, element]) => {
    const hasDots = description.signature.repeats ||
      element.kind === "argument" && headOf(description, lines).endsWith("...");
    if (!hasDots || element.repeatable || element.negatable || grammar.unusable.includes(element)) return [];
    const message =
      `${element.name} does not repeat, as the usage line names it without dots; write "..." after it there`;
    return error("idle-dots", findSpan(lines, description, "..."), message);
  });
}
