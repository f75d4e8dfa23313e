import type { Element, Pattern } from "../usage/grammar.ts";
import { occurrences } from "../usage/occurrences.ts";
import type { Input } from "./input.ts";
import { timesGiven } from "./words.ts";

/** A node of a {@link Plan}. One with an `element` takes it; one with no `next` is the end. */
export interface Step {
  id: number;
  /** Where to go from here, the preferred way first. */
  next: Step[];
  element?: Element;
  /** The element may be left out. */
  optional?: boolean;
  /** The step takes every use of its option at once. */
  takesAll?: boolean;
  /** If this step starts one of several alternatives: the first element of each of them, for "missing a or b". */
  rivals?: Element[];
}

/** A usage line as a graph, cut down to the ways that can take the options of one command line. */
export interface Plan {
  start: Step;
  size: number;
  /** The options that some step requires. Any other option can be taken at the first step that allows it. */
  required: Set<Element>;
  /** An option that the line has no place for. */
  foreign?: Element;
  /** An option that was given more often than the line allows, and the limit. */
  surplus?: [Element, number];
  /** Options that no one alternative takes together. */
  conflict?: Element[];
}

/**
 * Options have no order, so trying each both ways would cost 2ⁿ. Instead, an option that only one part of the line
 * can take is *due* there: that part stops being optional, and alternatives without the option are dropped.
 */
export function planLine(line: Pattern, input: Input): Plan {
  const plan = { size: 0, required: new Set() } as Plan;
  const step = (next: Step[], rest?: Partial<Step>): Step => ({ id: plan.size++, next, ...rest });

  function count(pattern: Pattern, options: ReadonlySet<Element>): Map<Element, number> {
    return options.size ? occurrences(pattern, (element) => (input.spend(1), options.has(element))) : new Map();
  }

  function planLeaf(element: Element, next: Step, optional?: boolean): Step {
    const isGiven = input.options.has(element);
    if (optional && !isGiven && element.kind === "option") return next;
    optional ||= !isGiven && input.hasFallback(element);
    if (!optional) plan.required.add(element);
    return step([next], { element, optional });
  }

  function planEither(children: Pattern[], next: Step, due: ReadonlySet<Element>): Step {
    const limits = children.map((child) => count(child, due));
    const fits = (options: Element[], index: number) =>
      options.every((option) => (input.spend(1), (limits[index]!.get(option) ?? 0) >= timesGiven(input, option)));
    const all = [...due];
    const outside = plan.conflict;
    let within: Element[] | undefined;
    let starts = children.flatMap((child, index) => {
      if (!fits(all, index)) return [];
      // A conflict deeper down rules out this alternative, not the line.
      plan.conflict = undefined;
      const start = planPattern(child, next, due);
      within ??= plan.conflict;
      return plan.conflict ? [] : [start];
    });
    plan.conflict = outside;
    if (!starts.length) {
      const clash = (a: Element) => all.find((b) => !children.some((_, index) => fits([a, b], index)));
      const first = all.find(clash);
      plan.conflict ??= within ?? (first ? [first, clash(first)!] : all);
      starts = children.map((child) => planPattern(child, next, new Set()));
    }
    const openers = starts.map((start) => pastFallbacks(start, next))
      .filter((start) => start !== next && start.element && !start.optional);
    const rivals = openers.map((opener) => opener.element!);
    for (const opener of openers) opener.rivals = rivals;
    return step(starts);
  }

  /** If a variable gives the `--id` of `--id --secret`, what that alternative lacks first is `--secret`. */
  function pastFallbacks(start: Step, end: Step): Step {
    while (start !== end && start.optional && input.hasFallback(start.element!)) start = start.next[0]!;
    return start;
  }

  function planLoop(body: Pattern, next: Step, due: ReadonlySet<Element>): Step {
    const again = step([]);
    const start = planPattern(body, again, new Set());
    again.next = [start, next];
    // In `(-a | -b)...` the options could be taken in any order, so only one order is planned.
    const alone = new Set(due);
    const dropAccompanied = (pattern: Pattern): void => {
      if ("element" in pattern) return;
      if (pattern.type !== "Required" || pattern.children.length < 2) pattern.children.forEach(dropAccompanied);
      else for (const option of count(pattern, alone).keys()) alone.delete(option);
    };
    if (alone.size) dropAccompanied(body);
    return alone.size ? [...alone].reduce((rest, element) => step([rest], { element, takesAll: true }), again) : start;
  }

  function planPattern(pattern: Pattern, next: Step, due: ReadonlySet<Element>): Step {
    input.spend(1);
    if ("element" in pattern) return planLeaf(pattern.element, next);
    const { type, children } = pattern;
    if (type === "Either") return planEither(children, next, due);
    if (type === "OneOrMore") return planLoop(children[0]!, next, due);

    const held = children.map((child) => [...count(child, due).keys()]);
    const holders = new Map<Element, number>();
    for (const option of held.flat()) holders.set(option, (holders.get(option) ?? 0) + 1);
    return children.reduceRight((rest, child, index) => {
      const dueHere = new Set(held[index]!.filter((option) => holders.get(option) === 1));
      if (type === "Required" || dueHere.size) return planPattern(child, rest, dueHere);
      input.spend(1);
      return "element" in child ? planLeaf(child.element, rest, true) : step([planPattern(child, rest, dueHere), rest]);
    }, next);
  }

  const due = new Set(input.options.keys());
  const limits = count(line, due);
  for (const option of due) {
    const limit = limits.get(option) ?? 0;
    if (timesGiven(input, option) <= limit) continue;
    due.delete(option);
    if (limit) plan.surplus ??= [option, limit];
    else plan.foreign ??= option;
  }
  plan.start = planPattern(line, step([]), due);
  return plan;
}
