import { type Argv, emptyArgv, REQUESTS } from "../../match/argv.ts";
import { matchArgv } from "../../match/match.ts";
import type { Element, Grammar, Pattern, UsageLine } from "../../usage/grammar.ts";
import { sureElements } from "../../usage/occurrences.ts";
import { error, type Finding } from "./finding.ts";
import { lineSpan } from "./spans.ts";

/** Past this many, combinations are sampled: each part is varied by itself. */
const MOST_COMBINATIONS = 256;
/** Enough to tell `<a>...` from any fixed number of arguments that a person would write out. */
const ROUNDS = [1, 2, 12];

export function unreachableLines(grammar: Grammar): Finding[] {
  return grammar.lines.slice(1).flatMap((line) => {
    const hider = hiderOf(line, grammar)?.source.replace(/\s+/g, " ");
    if (!hider) return [];
    const message =
      `this line never matches, as "${hider}" above takes its words; move it above that line, or remove it`;
    return [error("unreachable-line", lineSpan(line), message)];
  });
}

/** For a line that never gets a command line, as earlier ones take them all: the first that does. */
export function hiderOf(line: UsageLine, grammar: Grammar): UsageLine | undefined {
  // The parser answers a line such as `tool --help` before it matches anything.
  if ([...sureElements(line.pattern)].some(({ name }) => REQUESTS.includes(name))) return undefined;
  let hider: UsageLine | undefined;
  // With no elements to give values to, a choice or a variable cannot refuse a sample.
  const patternsOnly = { ...grammar, elements: [] };
  for (const sample of samplesOf(line.pattern)) {
    const match = matchArgv(patternsOnly, wordsOf(sample), () => undefined);
    if (match.kind === "mismatch" || match.fit.line.line >= line.line) return undefined;
    hider ??= match.fit.line;
  }
  return hider;
}

/** Command lines that a pattern takes, as elements. */
function samplesOf(pattern: Pattern): Element[][] {
  if ("element" in pattern) return [[pattern.element]];
  const parts = pattern.children.map(samplesOf);
  if (pattern.type === "Either") return parts.flat();
  if (pattern.type === "OneOrMore") {
    const repeated = (sample: Element[]) =>
      ROUNDS.filter((rounds) => rounds === 1 || sample.length * rounds < 200).map((rounds) =>
        Array<Element[]>(rounds).fill(sample).flat()
      );
    return [...parts[0]!.flatMap(repeated), [...parts[0]![0]!, ...parts[0]!.at(-1)!]].slice(0, 4 * MOST_COMBINATIONS);
  }
  const choices = pattern.type === "Required" ? parts : parts.map((samples) => [[], ...samples]);
  if (choices.reduce((count, samples) => count * samples.length, 1) <= MOST_COMBINATIONS) {
    return choices.reduce((heads, tails) => heads.flatMap((head) => tails.map((tail) => [...head, ...tail])), [[]]);
  }
  const withOnly = (varied: number, sample: Element[]) =>
    choices.flatMap((samples, index) => index === varied ? sample : samples[0]!);
  return [
    ...choices.flatMap((samples, index) => samples.map((sample) => withOnly(index, sample))),
    choices.flatMap((samples) => samples.at(-1)!),
  ];
}

function wordsOf(sample: Element[]): Argv {
  const words = emptyArgv();
  for (const element of sample) {
    // An argument's name stands for its value, as no command can be spelled like it.
    if (element.kind !== "option") words.positionals.push(element.name === "--" ? null : element.name);
    else {
      const values = [...words.options.get(element)?.values ?? [], true];
      words.options.set(element, { spelling: element.name, values });
    }
  }
  return words;
}
