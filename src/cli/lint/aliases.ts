import { namesOf, openingsOf, runnableLines } from "../../dispatch/routing/openings.ts";
import { listAlternatives, quote } from "../../text/quote.ts";
import type { Grammar } from "../../usage/grammar.ts";
import { error, type Finding } from "./finding.ts";
import { lineSpan } from "./spans.ts";

/** An alias stands for one name, so on a text of several it is unclear which. */
export function doubtfulAliases(aliases: readonly string[], grammar: Grammar): Finding[] {
  const names = namesOf(runnableLines(grammar).flatMap(({ pattern }) => openingsOf(pattern)));
  if (names.length < 2) return [];
  const [first, ...others] = names.map(quote);
  return aliases.map((alias) =>
    error(
      "ambiguous-alias",
      lineSpan(grammar.lines[0]!),
      `the alias ${quote(alias)} runs ${first}, never ${listAlternatives(others)}; ` +
        "give the command that it means a text of its own",
    )
  );
}
