// Adds an element that a plugin has asked for to a command line, so that its values go to that element and to no other.
import type { Element, Pattern } from "../../usage/grammar.ts";
import { occurrences } from "../../usage/occurrences.ts";
import type { CommandLine } from "../routing/command_line.ts";
import type { Part } from "../routing/parts.ts";
import { type Attempt, attempt, type MismatchedCommand } from "../select/attempt.ts";

/**
 * The second and further values of each list, with their places, the last list first. They are added only once nothing
 * is missing. Otherwise the last value of `<src>...` would be read as the `<dst>` after it.
 */
const deferredValues = new WeakMap<CommandLine, [place: number, words: string[]][]>();

/** Attempts a copy of the command line that has the element. */
export function fill(lacking: MismatchedCommand, element: Element, values: readonly string[]): Attempt {
  const line = copyFor(element, lacking.line);
  const held = [...deferredValues.get(lacking.line) ?? []];
  const { positionals } = line.own.argv;
  if (element.kind === "option") addOption(line, element, values);
  else if (element.placeholder) {
    const { wordCount = 1 } = element;
    held.unshift([positionals.push(...values.slice(0, wordCount)), values.slice(wordCount)]);
  } else positionals.push(element.name === "--" ? null : element.name);

  const result = attempt(line, lacking.sources);
  if (result.kind !== "call") {
    deferredValues.set(line, held);
    return result;
  }
  for (const [place, words] of held) positionals.splice(place, 0, ...words);
  return attempt(line, lacking.sources);
}

/** The copy keeps only the usage lines that have the element, because answering for it has chosen those lines. */
function copyFor(element: Element, line: CommandLine): CommandLine {
  const { usage } = line.own;
  const lines = usage.grammar.lines.filter(({ pattern }) => occurrences(pattern).has(element));
  return {
    ...line,
    own: copyPart({ ...line.own, usage: lines.length ? { ...usage, grammar: { ...usage.grammar, lines } } : usage }),
    inherited: line.inherited.map(copyPart),
    asked: new Set([...line.asked, ...line.shared.get(element) ?? [element]]),
  };
}

function copyPart<Usage>({ usage, argv }: Part<Usage>): Part<Usage> {
  return { usage, argv: { ...argv, options: new Map(argv.options), positionals: [...argv.positionals] } };
}

function addOption({ own, inherited, shared }: CommandLine, option: Element, values: readonly string[]): void {
  const isOff = option.negatable && values[0] === "false";
  const added = option.placeholder && values.length ? values : [!isOff];
  for (const { usage, argv: { options } } of [own, ...inherited]) {
    for (const member of shared.get(option) ?? [option]) {
      if (!usage.grammar.elements.includes(member)) continue;
      const earlier = options.get(member)?.values.filter((value) => value !== false) ?? [];
      options.set(member, { spelling: option.name, values: [...earlier, ...added] });
    }
  }
}

/** Whether several values of an argument can stand side by side. In `(<key> <value>)...` they cannot. */
export function repeatsAlone(argument: Element, pattern: Pattern): boolean {
  if ("element" in pattern) return false;
  if (pattern.type === "OneOrMore") {
    const others = occurrences(pattern, (element) => element.kind !== "option" && element !== argument);
    if (!others.size && occurrences(pattern).has(argument)) return true;
  }
  return pattern.children.some((child) => repeatsAlone(argument, child));
}
