// Small random grammars, each with one mutation, and what an exhaustive search says of that.
import fc from "fast-check";
import { createParser } from "../../mod.ts";
import { grammar, pattern, usageOf } from "./grammars.ts";

const POSITIONALS = ["go", "stop", "v"];
const OPTIONS = ["-a", "-b", "--cold", "--dir=d"];
const [MOST_POSITIONALS, MOST_OPTIONS] = [4, 3];

function sequences(length) {
  return length ? sequences(length - 1).flatMap((head) => POSITIONALS.map((word) => [...head, word])) : [[]];
}

function bags(size, from = 0) {
  const longer = (option, index) => bags(size - 1, from + index).map((rest) => [option, ...rest]);
  return size ? [[], ...OPTIONS.slice(from).flatMap(longer)] : [[]];
}

/** Options have no order, so this is every command line up to that size. */
const ALL_LINES = Array.from({ length: MOST_POSITIONALS + 1 }, (_, length) => sequences(length)).flat()
  .flatMap((words) =>
    bags(MOST_OPTIONS).map((options) => [...words.map((w, n) => w === "v" ? `v${n}` : w), ...options])
  );

/** What each name was given, whatever its shape. */
export function meaningOf(parser, words) {
  const { dictionary } = parser.parse(words);
  const given = Object.entries(dictionary ?? {}).filter(([name]) => name !== "--")
    .map(([name, value]) => [name, typeof value === "boolean" ? Number(value) : value ?? []].flat())
    .filter((entry) => entry.length > 1 && entry[1] !== 0);
  return dictionary && JSON.stringify(given.sort());
}

export function breaks(older, newer) {
  const [before, after] = [createParser(older), createParser(newer)];
  return ALL_LINES.some((words) => {
    const meaning = meaningOf(before, words);
    return meaning && meaning !== meaningOf(after, words);
  });
}

const childrenOf = (node) => node.all ?? node.optional ?? node.either;
const listsIn = (nodes) => [nodes, ...nodes.flatMap((node) => listsBelow(node))];
const listsBelow = (node) => node.many ? listsBelow(node.many) : childrenOf(node) ? listsIn(childrenOf(node)) : [];

const MUTATIONS = [
  (list, place, fresh) => list.splice(place, 0, fresh),
  (list, place, fresh) => list.splice(place, 0, { optional: [fresh] }),
  (list, place, fresh) => list.splice(place, 1, fresh),
  (list, place, fresh) => list.splice(place, 1, { either: [fresh, list[place] ?? fresh] }),
  (list, place) => list.length > 1 && list.splice(place, 1),
  (list, place) => list[place] && list.splice(place, 1, { optional: [list[place]] }),
  (list, place) => list[place] && list.splice(place, 1, { many: list[place] }),
  (list, place) =>
    list[place] && list.splice(place, 1, list[place].many ?? { all: childrenOf(list[place]) ?? [list[place]] }),
  (list) => list.reverse(),
];

function mutate([lines, fresh, dice]) {
  const copy = structuredClone(lines);
  const lists = copy.flatMap(({ all }) => listsIn(all));
  const list = lists[dice[0] % lists.length];
  if (dice[1] % 10 === 9) copy.splice(dice[2] % (copy.length + 1), dice[0] % 2, { all: [fresh] });
  else MUTATIONS[dice[1] % 10](list, dice[2] % Math.max(list.length, 1), fresh);
  return [usageOf(lines), usageOf(copy)];
}

/** `[older, newer]`, as usage texts that differ. */
export function mutatedTexts(count, seed) {
  const pairs = fc.tuple(grammar, pattern, fc.array(fc.nat(1000), { minLength: 3, maxLength: 3 })).map(mutate)
    .filter(([older, newer]) => older !== newer && newer.length < 120);
  return fc.sample(pairs, { seed, numRuns: count, unbiased: true });
}
