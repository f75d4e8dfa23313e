import { type Match, matchArgv, type Mismatch } from "../../match/match.ts";
import type { Lookup } from "../../match/sources/fallback_value.ts";
import type { SharedOptions } from "../../match/sources/shared.ts";
import type { Element, Pattern, UsageLine } from "../../usage/grammar.ts";
import { occurrences } from "../../usage/occurrences.ts";
import { countCommandWords } from "../routing/command_words.ts";
import type { Part } from "../routing/parts.ts";

/** Matches one text. Gives nothing if every line takes the words, but none with `minCommandWords` command words. */
export function matchPart(
  part: Part,
  shared: SharedOptions,
  lookup: Lookup,
  minCommandWords = 0,
): Match | Mismatch | undefined {
  for (let { lines } = part.usage.grammar; lines.length;) {
    const strict = matchArgv(part.usage.grammar, part.argv, lookup, lines);
    const result = strict.fit || !shared.size ? strict : matchWidened(part, lines, shared, lookup) ?? strict;
    const { fit } = result;
    if (!fit || !minCommandWords || countCommandWords(fit) >= minCommandWords) return result;
    lines = lines.filter(({ line }) => line !== fit.line.line);
  }
  return undefined;
}

/** A shared option may be typed with any usage line. `args` gets its value only on a line that has the option. */
function matchWidened(
  { usage: { grammar }, argv }: Part,
  lines: UsageLine[],
  shared: SharedOptions,
  lookup: Lookup,
): Match | Mismatch | undefined {
  const given = [...argv.options.keys()].filter((option) => shared.has(option));
  const lacked = lines.map(({ pattern }) => given.filter((option) => !occurrences(pattern).has(option)));
  if (!lacked.flat().length) return undefined;

  const widened = lines.map((line, index) => ({ ...line, pattern: allowing(lacked[index]!, line.pattern) }));
  const result = matchArgv(grammar, argv, lookup, widened);
  if (result.kind === "mismatch") return result;
  const unwanted = lacked[widened.indexOf(result.fit.line)]!;
  const typed = new Map([...result.typed].filter(([element]) => !unwanted.includes(element)));
  return { ...result, typed };
}

function allowing(options: Element[], pattern: Pattern): Pattern {
  const children = options.map((element): Pattern => ({ type: "OneOrMore", children: [{ type: "Option", element }] }));
  return { type: "Required", children: [pattern, { type: "Optional", children }] };
}
