// Random patterns as trees, with their text, the command lines that they take, and a naive matcher.
import fc from "fast-check";

export const SEED = 20261221;

const COMMANDS = ["go", "stop"];
const ARGUMENTS = ["<x>", "<y>", "Z"];
const FLAGS = ["-a", "-b", "--cold"];
const VALUED = "--dir";

export const { pattern } = fc.letrec((tie) => {
  const children = (minLength) => fc.array(tie("pattern"), { minLength, maxLength: 3 });
  return {
    pattern: fc.oneof(
      { maxDepth: 3, depthSize: "medium" },
      fc.constantFrom(...COMMANDS, ...ARGUMENTS, ...FLAGS, VALUED),
      fc.record({ all: children(1) }),
      fc.record({ optional: children(1) }),
      fc.record({ either: children(2) }),
      fc.record({ many: tie("pattern") }),
    ),
  };
});

/** One to three usage lines. */
export const grammar = fc.array(fc.record({ all: fc.array(pattern, { maxLength: 3 }) }), {
  minLength: 1,
  maxLength: 3,
});

export const anyWords = fc.array(fc.constantFrom(...COMMANDS, "v", "w", ...FLAGS, `${VALUED}=d`), { maxLength: 5 });

export function render(node) {
  if (typeof node === "string") return node === VALUED ? `${VALUED}=<d>` : node;
  if (node.all) return `(${node.all.map(render).join(" ")})`;
  if (node.optional) return `[${node.optional.map(render).join(" ")}]`;
  if (node.either) return `(${node.either.map(render).join(" | ")})`;
  return node.many.many ? `(${render(node.many)})...` : `${render(node.many)}...`;
}

export const usageOf = (lines) => `Usage:\n${lines.map(({ all }) => `  p ${all.map(render).join(" ")}\n`).join("")}`;

/** A command line that `node` takes. `pick(n)` gives a number below `n`. */
export function derive(node, pick) {
  const each = (nodes) => nodes.flatMap((child) => derive(child, pick));
  if (typeof node === "string") {
    return [node === VALUED ? `${VALUED}=d${pick(3)}` : ARGUMENTS.includes(node) ? `v${pick(9)}` : node];
  }
  if (node.all) return each(node.all);
  if (node.optional) return each(node.optional.filter(() => pick(2)));
  if (node.either) return derive(node.either[pick(node.either.length)], pick);
  return each(Array(1 + pick(2)).fill(node.many));
}

/** `[lines, words]`: a grammar and a command line that it takes. */
export const grammarWithWords = fc.tuple(grammar, fc.array(fc.nat(), { minLength: 40, maxLength: 40 })).map(
  ([lines, dice]) => {
    let thrown = 0;
    return [lines, derive({ either: lines }, (sides) => dice[thrown++ % dice.length] % sides)];
  },
);

/** Tries every way, with no cleverness. A state is the words that are left. */
export function naivelyAccepts(lines, words) {
  const unique = (states) => [...new Map(states.map((state) => [state.join(" "), state])).values()];
  const through = (node, states) => unique(states.flatMap((state) => rests(node, state)));
  function rests(node, left) {
    if (typeof node === "string") {
      const index = left.findIndex((word) => node[0] === "-" ? word.split("=")[0] === node : word[0] !== "-");
      const fits = index >= 0 && (!COMMANDS.includes(node) || left[index] === node);
      return fits ? [left.toSpliced(index, 1)] : [];
    }
    if (node.all) return node.all.reduce((states, child) => through(child, states), [left]);
    if (node.optional) return node.optional.reduce((states, child) => [...states, ...through(child, states)], [left]);
    if (node.either) return node.either.flatMap((child) => rests(child, left));
    let states = rests(node.many, left);
    for (const _ of left) states = unique([...states, ...through(node.many, states)]);
    return states;
  }
  return rests({ either: lines }, words).some((left) => !left.length);
}
