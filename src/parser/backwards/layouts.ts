// Where the options and the `--` may stand among the positional words.
import type { Given, Positional } from "../../match/argv.ts";
import type { Element, Grammar } from "../../usage/grammar.ts";
import { negate } from "../../usage/option_word.ts";

/** One use of an option. Its value is joined to it, so that no value can be taken for anything else. */
export function optionWords({ name, negatable, spellings }: Element, value: string | boolean): string[] {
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
  const typed = [...options].flatMap(([option, { values }]) => values.flatMap((value) => optionWords(option, value)));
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
