import type { ArgsToGive } from "../../infer/args_to_give.ts";
import { type Given, readArgv, spellingsOf } from "../../match/argv.ts";
import { convertedValue } from "../../match/convert.ts";
import { withinBudget } from "../../match/input.ts";
import { type Match, matchArgv } from "../../match/match.ts";
import { NO_FALLBACKS } from "../../match/sources/fallback_value.ts";
import { show } from "../../text/quote.ts";
import type { Element, Grammar, UsageLine } from "../../usage/grammar.ts";
import { occurrences, requires, sureElements } from "../../usage/occurrences.ts";
import { readUsage } from "../../usage/read_usage.ts";
import { layoutsFor } from "./layouts.ts";
import { sequencesFor } from "./sequences.ts";
import { isSameValue, type Wanted, wantedBy } from "./wanted.ts";

/**
 * Turns values back into the words of a command line, so that typed code can call a tool. The words do not include the
 * program's name. Parsing the words gives `args` again, provided that no environment variable adds a value.
 *
 * You may leave out of `args` any value that is absent or has its default. Set `optionsFirst` if the tool parses with
 * that setting. It is `false` by default.
 *
 * It throws a `TypeError` for an unknown name or a value of the wrong type. It throws a `RangeError` if no command line
 * can express the values, as when two options exclude each other and both are `true`.
 *
 * @typeParam Usage The type of the help text. It is inferred.
 *
 * @example
 * ```ts
 * import { toArgv } from "docroute/values";
 *
 * const words = toArgv("Usage: rm [--force] <file>...", { force: true, file: ["-x"] });
 * console.log(words.join(" ")); // --force -- -x
 * ```
 */
export function toArgv<const Usage extends string>(
  usage: Usage,
  args: NoInfer<ArgsToGive<Usage>>,
  { optionsFirst }: { optionsFirst?: boolean } = {},
): string[] {
  const grammar = readUsage(usage);
  const wanted = wantedBy(grammar, args as Record<string, unknown>);
  const reading = { spellings: [spellingsOf([...grammar.unusable, ...grammar.elements])], requests: [], optionsFirst };
  const parse = (words: string[]) => matchArgv(grammar, readArgv(words, reading), NO_FALLBACKS);
  const allWords = [...wanted.values()].flatMap(({ words }) => words.map(String));

  let nearest: Match | undefined;
  let gaveUp = false;
  for (const line of grammar.lines) {
    for (const options of optionBags(line, wanted)) {
      const found = withinBudget({ options, positionals: allWords }, NO_FALLBACKS, (input) => {
        for (const positionals of sequencesFor(line, wanted, input)) {
          for (const words of layoutsFor(grammar, options, positionals)) {
            input.spend(words.length);
            const match = parse(words);
            if (match.kind === "mismatch") continue;
            if (!firstDifference(grammar, match, wanted)) return words;
            nearest ??= match;
          }
        }
        return undefined;
      });
      if (found) return found;
      gaveUp ||= found === null;
    }
  }
  if (gaveUp) throw new RangeError("these values can be put in order in too many ways to try them all");
  throw new RangeError(`no command line gives these values: ${whyNot(grammar, wanted, nearest)}`);
}

/** The options that must be typed; then with those too that are at their default, which a line may insist on. */
function* optionBags({ pattern }: UsageLine, wanted: ReadonlyMap<Element, Wanted>): Generator<Map<Element, Given>> {
  const inLine = occurrences(pattern);
  const options = [...wanted].filter(([{ kind }, { words }]) => kind === "option" && words.length);
  const spare = options.filter(([option, { mayBeLeftOut }]) => mayBeLeftOut && inLine.has(option)).map(([each]) =>
    each
  );
  const extras = [[], spare.filter((option) => requires(pattern, option)), ...spare.map((option) => [option]), spare];
  for (const extra of new Map(extras.map((each) => [`${each.map(({ name }) => name)}`, each])).values()) {
    yield new Map(
      options.filter(([option, { mayBeLeftOut }]) => !mayBeLeftOut || extra.includes(option))
        .map(([option, { words }]) => [option, { spelling: option.name, values: words }]),
    );
  }
}

function firstDifference(
  { elements }: Grammar,
  match: Match,
  wanted: ReadonlyMap<Element, Wanted>,
): Element | undefined {
  return elements.find((element) => {
    const { value, isFree } = wanted.get(element)!;
    return !isFree && !isSameValue(convertedValue(element, match, {}), value);
  });
}

function whyNot(grammar: Grammar, wanted: ReadonlyMap<Element, Wanted>, nearest: Match | undefined): string {
  if (nearest) {
    const { name } = firstDifference(grammar, nearest, wanted)!;
    return `their words would be read as "${show(nearest.fit.line.source)}", with another value for ${show(name)}`;
  }
  const given = [...wanted].filter(([, { mayBeLeftOut }]) => !mayBeLeftOut);
  const names = given.map(([{ name }]) => show(name)).join(", ");
  const lines = grammar.lines.filter(({ pattern }) => {
    const inLine = occurrences(pattern);
    return given.every(([element]) => inLine.has(element));
  });
  if (!lines.length) return `no usage line has all of ${names}`;
  const lacking = (line: UsageLine) =>
    [...sureElements(line.pattern)].filter((element) => !wanted.get(element)!.words.length);
  const [missing] = lines.map(lacking).sort((a, b) => a.length - b.length);
  if (missing!.length) return `missing ${missing!.map(({ name }) => show(name)).join(", ")}`;
  return `"${show(lines[0]!.source)}" cannot take exactly ${names || "nothing"}`;
}
