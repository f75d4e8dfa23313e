// Sequences of elements that a pattern takes.
import type { Element, Pattern } from "../../usage/grammar.ts";

/** Past this many, combinations are sampled: each part is varied by itself. */
const MOST_COMBINATIONS = 64;
const RANDOM_SAMPLES = 96;
const MOST_ROUNDS = 3;

/** The shortest first. The same pattern always gives the same. */
export function derivationsOf(pattern: Pattern): Element[][] {
  const pick = dice();
  const all = [...combinations(pattern), ...Array.from({ length: RANDOM_SAMPLES }, () => derive(pattern, pick))];
  const distinct = new Map(all.map((elements) => [elements.map(({ name }) => name).join("\n"), elements]));
  return [...distinct.values()].sort((a, b) => a.length - b.length);
}

function combinations(pattern: Pattern): Element[][] {
  if ("element" in pattern) return [[pattern.element]];
  const parts = pattern.children.map(combinations);
  if (pattern.type === "Either") return parts.flat();
  if (pattern.type === "OneOrMore") {
    const once = parts[0]!;
    const repeated = once.slice(0, MOST_COMBINATIONS).filter(({ length }) => length < MOST_COMBINATIONS);
    return [...once, ...repeated.flatMap((round) => [[...round, ...round], [...round, ...round, ...round]])];
  }
  const choices = pattern.type === "Required" ? parts : parts.map((samples) => [[], ...samples]);
  if (choices.reduce((count, samples) => count * samples.length, 1) <= MOST_COMBINATIONS) {
    return choices.reduce((heads, tails) => heads.flatMap((head) => tails.map((tail) => [...head, ...tail])), [[]]);
  }
  return choices.flatMap((samples, varied) =>
    samples.map((sample) => choices.flatMap((others, index) => index === varied ? sample : others[0]!))
  );
}

function derive(pattern: Pattern, pick: (sides: number) => number): Element[] {
  if ("element" in pattern) return [pattern.element];
  const { type, children } = pattern;
  const each = (patterns: Pattern[]) => patterns.flatMap((child) => derive(child, pick));
  if (type === "Required") return each(children);
  if (type === "Either") return derive(children[pick(children.length)]!, pick);
  // A loop in a loop would multiply the words without end.
  if (type === "OneOrMore") {
    const first = each(children);
    return first.length > MOST_COMBINATIONS ? first : [...first, ...each(Array(pick(MOST_ROUNDS)).fill(children[0]))];
  }
  return each(children.filter(() => pick(2)));
}

/** Lehmer's generator, with the constants of Park and Miller. */
function dice(): (sides: number) => number {
  let state = 1;
  return (sides) => (state = state * 48271 % 0x7fffffff) % sides;
}
