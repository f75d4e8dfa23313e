import type { Argv } from "../../match/argv.ts";
import { type Input, withinBudget } from "../../match/input.ts";
import { planLine } from "../../match/plan.ts";
import { NO_FALLBACKS } from "../../match/sources/fallback_value.ts";
import { walk } from "../../match/walk.ts";
import type { Element, Grammar, Pattern, UsageLine } from "../../usage/grammar.ts";
import { isCommandWord } from "../routing/command_words.ts";

/** The commands and arguments that a line can take next. Nothing if the words are not the start of that line. */
function expectedBy(line: UsageLine, input: Input): Element[] | undefined {
  const plan = planLine(line.pattern, input);
  if (plan.foreign || plan.surplus || plan.conflict) return undefined;
  const { reached, expected } = walk(plan, input);
  return reached === input.positionals.length ? expected : undefined;
}

/** The commands and arguments that may come after `words`. */
export function nextPositionals({ lines }: Grammar, words: Argv): Element[] {
  const find = (input: Input) => lines.flatMap((line) => expectedBy(line, input) ?? []);
  return withinBudget(words, NO_FALLBACKS, find) ?? [];
}

/** Those of `options` that some line still takes after `words`. */
export function nextOptions({ lines }: Grammar, words: Argv, options: readonly Element[]): Element[] {
  const find = (input: Input) => {
    const open = lines.filter((line) => expectedBy(line, input));
    return options.filter((option) => {
      const values = [...words.options.get(option)?.values ?? [], true];
      if (values.length > 1 && !option.repeatable) return false;
      const withOption = { ...input, options: new Map(words.options).set(option, { spelling: option.name, values }) };
      return open.some((line) => expectedBy(line, withOption));
    });
  };
  return withinBudget(words, NO_FALLBACKS, find) ?? [];
}

/** The options that a text writes before a command word, as in `tool [-v] build`. */
export function leadingOptions({ lines }: Grammar): Element[] {
  return lines.map(({ pattern }) => leaves(pattern)).flatMap((elements) => {
    const lastWord = elements.findLastIndex(isCommandWord);
    return elements.slice(0, lastWord + 1).filter(({ kind }) => kind === "option");
  });
}

/** Drops the lines that have fewer than `least` command words, as another module would take the command line. */
export function withCommandWords(grammar: Grammar, least: number): Grammar {
  const lines = grammar.lines.filter(({ pattern }) => leaves(pattern).filter(isCommandWord).length >= least);
  return { ...grammar, lines };
}

function leaves(pattern: Pattern): Element[] {
  return "element" in pattern ? [pattern.element] : pattern.children.flatMap(leaves);
}
