// An option that several texts of one command line have, in the same shape, is one option.
import type { Element, Grammar } from "../../usage/grammar.ts";

/** For each option that has twins: all of them, itself included, the innermost first. */
export type Twins = ReadonlyMap<Element, readonly Element[]>;

/** `grammars` go from the outermost in. */
export function findTwins(grammars: readonly Grammar[]): Twins {
  const twins = new Map<Element, Element[]>();
  const outer: Element[] = [];
  for (const { elements } of grammars) {
    for (const inner of outer.length ? elements : []) {
      const twin = outer.findLast((other) => areOneOption(inner, other));
      if (!twin) continue;
      const family = [inner, ...twins.get(twin) ?? [twin]];
      for (const member of family) twins.set(member, family);
      // One value has one secrecy. That this outlasts the command line errs on the safe side.
      if (family.some(({ secret }) => secret)) { for (const member of family) member.secret = true; }
    }
    if (grammars.length > 1) { for (const element of elements) if (element.kind === "option") outer.push(element); }
  }
  return twins;
}

/** A shared letter is not enough: `-p, --publish` is not `-p, --project`. But a bare `[-p]` has no other meaning. */
function areOneOption(inner: Element, outer: Element): boolean {
  const isNamedAlike = inner.name === outer.name ||
    inner.spellings.some((spelling) =>
      outer.spellings.includes(spelling) && (spelling[1] === "-" || inner.description === undefined)
    );
  return isNamedAlike && shapeOf(inner) === shapeOf(outer);
}

function shapeOf({ placeholder, optionalValue, negatable, repeatable }: Element): string {
  return `${[placeholder, optionalValue, negatable, repeatable].map(Boolean)}`;
}
