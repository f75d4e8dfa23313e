import { convertedValue } from "../match/convert.ts";
import type { Match } from "../match/match.ts";
import type { Environment } from "../match/sources/variables.ts";
import { valueOf } from "../match/values.ts";
import { flatNames } from "../parser/flat_names.ts";
import { createView } from "../parser/view.ts";
import { MASK } from "../text/quote.ts";
import type { Grammar } from "../usage/grammar.ts";

/** How a text has read a command line, with its secrets masked. */
export interface MatchReport {
  usageLine: string;
  args: Record<string, unknown>;
  dictionary: Record<string, unknown>;
}

/** An absent value of `args` is `absent`, as JSON has no `undefined`. In the dictionary it is always `null`. */
export function reportMatch({ elements }: Grammar, match: Match, env: Environment, absent?: null): MatchReport {
  const view = (keys: string[], values: readonly unknown[], blank?: null) =>
    createView(keys, blank)(
      values.map((value, index) => elements[index]!.secret && value !== undefined ? MASK : value),
    );
  return {
    usageLine: match.fit.line.source,
    args: view(flatNames(elements), elements.map((element) => convertedValue(element, match, env)), absent),
    dictionary: view(elements.map(({ name }) => name), elements.map((element) => valueOf(element, match)), null),
  };
}
