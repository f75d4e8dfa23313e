import type { Positional } from "../../match/argv.ts";
import { type Input, STATE_COST } from "../../match/input.ts";
import { planLine, type Step } from "../../match/plan.ts";
import type { Element, UsageLine } from "../../usage/grammar.ts";
import type { Wanted } from "./wanted.ts";

/** Some positional words, with how often each element has been used for them. Sequences share their starts. */
interface Sequence {
  word?: Positional;
  before?: Sequence;
  used: number[];
  longer: Map<Element, Sequence>;
  visited: Set<Step>;
}

/** `(a | b)...` has very many orders for the same counts, and the first few are as good as any. */
const MOST_ORDERS = 32;

/** The ways in which a line, given the options of `input`, can put the wanted commands and arguments in order. */
export function* sequencesFor(
  line: UsageLine,
  wanted: ReadonlyMap<Element, Wanted>,
  input: Input,
): Generator<Positional[]> {
  const plan = planLine(line.pattern, input);
  if (plan.foreign || plan.surplus || plan.conflict) return;
  const due = [...wanted].filter(([{ kind }, { words }]) => kind !== "option" && words.length);
  const places = new Map(due.map(([element], place) => [element, place]));
  const isWhole = ({ used }: Sequence) =>
    due.every(([, { words, mayBeLeftOut }], place) => used[place] === words.length || mayBeLeftOut && !used[place]);

  const orders = new Map<string, number>();
  const stack: [Step, Sequence][] = [[plan.start, { used: due.map(() => 0), longer: new Map(), visited: new Set() }]];
  for (let state; (state = stack.pop());) {
    const [step, sequence] = state;
    const { element, next, optional } = step;
    const key = `${step.id} ${sequence.used}`;
    if (sequence.visited.has(step) || orders.get(key) === MOST_ORDERS) continue;
    sequence.visited.add(step);
    orders.set(key, (orders.get(key) ?? 0) + 1);
    input.spend(STATE_COST / 2);

    if (!next.length && isWhole(sequence)) yield wordsOf(sequence);
    const ways: [Step, Sequence][] = [];
    const place = places.get(element!);
    if (place !== undefined && sequence.used[place]! < due[place]![1].words.length) {
      ways.push([next[0]!, extend(sequence, place, ...due[place]!)]);
    }
    if (!element || optional || input.options.has(element)) {
      const onward = next.map((each): [Step, Sequence] => [each, sequence]);
      // What may be left out is, unless a later word needs it in its place.
      if (element && wanted.get(element)!.mayBeLeftOut) ways.unshift(...onward);
      else for (const way of onward) ways.push(way);
    }
    for (const way of ways.reverse()) stack.push(way);
  }
}

function extend(before: Sequence, place: number, element: Element, { words }: Wanted): Sequence {
  let longer = before.longer.get(element);
  if (longer) return longer;
  const literal = element.name === "--" ? null : element.name;
  const word = element.placeholder ? words[before.used[place]!] as string : literal;
  longer = {
    word,
    before,
    used: before.used.with(place, before.used[place]! + 1),
    longer: new Map(),
    visited: new Set(),
  };
  before.longer.set(element, longer);
  return longer;
}

function wordsOf(last: Sequence): Positional[] {
  const words: Positional[] = [];
  for (let sequence = last; sequence.before; sequence = sequence.before) words.push(sequence.word as Positional);
  return words.reverse();
}
