import type { Element, Pattern } from "../usage/grammar.ts";
import { canTake, type Input, timesGiven } from "./input.ts";

/**
 * Matches as docopt does: each part takes all that it can and never gives it back. This settles nearly every
 * command line, and its answer is the compatible one. Gives the element that took each positional word.
 */
export function matchGreedily(line: Pattern, input: Input): Element[] | undefined {
  const { positionals } = input;
  // Most lines are ruled out by their first word.
  const opener = "children" in line && line.children[0];
  if (opener && opener.type === "Command" && !canTake(opener.element, positionals[0])) return undefined;

  const taken: Element[] = [];
  const timesTaken = new Map<Element, number>();
  let position = 0;

  function advance(element: Element, by: number): void {
    if (element.kind === "option") timesTaken.set(element, (timesTaken.get(element) ?? 0) + by);
    else position += by;
  }

  function take(element: Element): void {
    taken.push(element);
    advance(element, 1);
  }

  function giveBack(mark: number): Element[] {
    const returned = taken.splice(mark);
    for (const element of returned) advance(element, -1);
    return returned;
  }

  function match(pattern: Pattern): boolean {
    input.spend(1);
    if ("element" in pattern) {
      const { element } = pattern;
      const fits = element.kind === "option"
        ? timesGiven(input, element) > (timesTaken.get(element) ?? 0)
        : canTake(element, positionals[position]);
      if (fits) take(element);
      return fits;
    }
    const { type, children } = pattern;
    let mark = taken.length;
    if (type === "Required") {
      if (children.every(match)) return true;
      giveBack(mark);
      return false;
    }
    if (type === "Either") {
      let longest: Element[] | undefined;
      for (const child of children) {
        if (match(child) && (!longest || taken.length - mark > longest.length)) longest = giveBack(mark);
        else giveBack(mark);
      }
      longest?.forEach(take);
      return !!longest;
    }
    if (type === "OneOrMore") {
      if (!match(children[0]!)) return false;
      while (taken.length > mark) {
        mark = taken.length;
        match(children[0]!);
      }
    } else children.forEach(match);
    return true;
  }

  if (!match(line) || position < positionals.length) return undefined;
  for (const [option, { values }] of input.options) if (timesTaken.get(option) !== values.length) return undefined;
  return taken.filter((element) => element.kind !== "option");
}
