import { groupNameOf } from "../../dispatch/routing/group.ts";
import { openingsOf, runnableLines } from "../../dispatch/routing/openings.ts";
import { opensWith } from "../../dispatch/routing/paths.ts";
import { findSharedOptions } from "../../dispatch/routing/shared_options.ts";
import { splitLines } from "../../text/lines.ts";
import { quote } from "../../text/quote.ts";
import type { Grammar } from "../../usage/grammar.ts";
import type { UsageSource } from "../source/usage_source.ts";
import { error, type Finding } from "./finding.ts";
import { placeInRawText } from "./raw_places.ts";
import { lineSpan, nameSpan } from "./spans.ts";

/** One of the texts that are checked together. */
export interface CheckedText {
  file: string;
  source: UsageSource;
  grammar: Grammar;
  isGroup: boolean;
}

/** What is wrong between a group and the texts below it. */
export function groupFindings(group: CheckedText, all: readonly CheckedText[]): [CheckedText, Finding][] {
  const name = groupNameOf(group.grammar);
  const below = all.filter((text) =>
    text !== group && text.grammar.program === group.grammar.program &&
    runnableLines(text.grammar).some(({ pattern }) => openingsOf(pattern).some((each) => opensWith(each, name)))
  );
  if (below.every(({ isGroup }) => isGroup)) {
    const message = `${quote(name)} has no handler, and no commands below it; add one or the other`;
    return [[
      group,
      placeIn(group, error("empty-group", lineSpan(group.grammar.lines[0]!), message)),
    ]];
  }
  return below.flatMap((text) => {
    const shared = findSharedOptions([{ grammar: group.grammar }, { grammar: text.grammar }]);
    const isDouble = (option: Grammar["elements"][number]) =>
      option.name.startsWith("--") && !shared.has(option) &&
      group.grammar.elements.some(({ spellings }) => spellings.includes(option.name));
    return text.grammar.elements.filter(isDouble).map((option): [CheckedText, Finding] => {
      const message = `${option.name} has another shape in the group ${quote(name)}, ` +
        "so its place decides which one is meant; write both alike, or rename one";
      return [text, placeIn(text, error("group-option", nameSpan(splitLines(text.source.text), option), message))];
    });
  });
}

function placeIn({ source }: CheckedText, finding: Finding): Finding {
  return placeInRawText(source.text, [finding])[0]!;
}
