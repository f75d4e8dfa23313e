// Where the options and the `--` may stand among the positional words.
import type { Given, Positional } from "../../match/argv.ts";
import type { Element, Grammar } from "../../usage/grammar.ts";
import { toTuples } from "../../usage/items.ts";
import { negate } from "../../usage/negation.ts";

/** The words that give an option these values. */
export function optionWords(option: Element, values: readonly (string | boolean)[]): string[] {
  if (!option.wordCount) return values.flatMap((value) => oneUse(option, value));
  return toTuples(values.map(String), option.wordCount).flatMap(([first, ...rest]) =>
    first![0] === "-" ? [...oneUse(option, first!), ...rest] : [option.name, first!, ...rest]
  );
}

/** The value is joined to the option, so that no value can be taken for anything else. */
function oneUse({ name, negatable, spellings }: Element, value: string | boolean): string[] {
  if (value === true) return [name];
  if (value === false) {
    return [negatable ? spellings.find((each) => spellings.some((on) => each === negate(on)))! : `${name}=false`];
  }
  // `-x=` would give "=".
  return value || name[1] === "-" ? [`${name}=${value}`] : [name, value];
}

/** Command lines for these options and positional words, the most readable first. */
export function* layoutsFor(
  { elements }: Grammar,
  options: ReadonlyMap<Element, Given>,
  positionals: readonly Positional[],
): Generator<string[]> {
  const typed = [...options].flatMap(([option, { values }]) => optionWords(option, values));
  const firstArgument = positionals.findIndex((word) =>
    word === null || word[0] === "-" || !elements.some(({ kind, name }) => kind === "command" && name === word)
  );
  const afterCommands = firstArgument < 0 ? positionals.length : firstArgument;
  for (const words of withSeparators(positionals)) {
    const separator = words.indexOf(null);
    const end = separator < 0 ? words.length : separator;
    // At the end, an optional value has no word to take. At the start, `optionsFirst` still reads them.
    for (const place of new Set(typed.length ? [Math.min(afterCommands, end), end, 0] : [0])) {
      yield [...words.slice(0, place), ...typed, ...words.slice(place)].map((word) => word ?? "--");
    }
  }
}

/** The words as they are, then with a `--` at each place that is early enough to guard them. */
function* withSeparators(positionals: readonly Positional[]): Generator<readonly Positional[]> {
  yield positionals;
  if (positionals.includes(null)) return;
  const firstDash = positionals.findIndex((word) => word![0] === "-" && word !== "-");
  // Further back, a pattern that would take the `--` at one place takes it at all.
  for (const place of new Set([Math.max(firstDash, 0), firstDash - 1, 1, 0])) {
    if (place >= 0 && place <= Math.max(firstDash, 0)) yield positionals.toSpliced(place, 0, null);
  }
}
