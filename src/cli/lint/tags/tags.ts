import { show } from "../../../text/quote.ts";
import type { Description } from "../../../usage/descriptions.ts";
import type { Element } from "../../../usage/grammar.ts";
import { readTags } from "../../../usage/tags.ts";
import { error, type Finding, note } from "../finding.ts";
import { Prose } from "../prose.ts";
import type { Layout } from "../reading.ts";
import { findBrackets, type Stretch } from "./brackets.ts";
import { judgeBracket } from "./judge.ts";
import { otherBrackets } from "./other_brackets.ts";
import { proseSettings } from "./prose_settings.ts";
import type { Subject, Verdict } from "./verdict.ts";

/** All that looks like a tag in a description, but does nothing or cannot do what it says. */
export function doubtfulTags({ descriptions, described, lines }: Layout): Finding[] {
  return descriptions.filter((each) => described?.has(each) ?? !each.isDoubtful).flatMap((description) => {
    const prose = new Prose(description, lines);
    const subject = subjectOf(description, described?.get(description));
    const verdicts = [
      ...subject.brackets.map((bracket) => [bracket, judgeBracket(bracket, subject, prose.text)] as const),
      ...otherBrackets(prose.text, subject),
      ...proseSettings(prose.text, subject),
    ];
    return verdicts.flatMap(([bracket, verdict]) => verdict ? findingOf(bracket, verdict, subject, prose) : []);
  });
}

function subjectOf({ signature, prose }: Description, element: Element | undefined): Subject {
  const { argument, options } = signature;
  const words = element ? [element] : options;
  return {
    name: element?.name ?? argument ?? options.at(-1)!.spelling,
    spellings: options.map(({ spelling }) => spelling),
    placeholder: argument ?? words.find(({ placeholder }) => placeholder)?.placeholder ?? "",
    isFlag: !argument && !words.some(({ placeholder }) => placeholder),
    isNegatable: words.some(({ negatable }) => negatable),
    isValueOptional: words.some(({ optionalValue }) => optionalValue),
    isRepeatable: !!element?.repeatable,
    tags: readTags(prose),
    brackets: findBrackets(prose),
  };
}

function findingOf({ written, start, end }: Stretch, verdict: Verdict, subject: Subject, prose: Prose): Finding {
  const { name = "bad-tag", isNote, problem, meant, absorbed, isCertain = false } = verdict;
  const advice = verdict.advice ?? (meant ? `write ${show(meant)}` : "remove it");
  const fix = meant === undefined ? undefined : {
    title: meant ? `Write ${show(meant)}` : `Remove ${show(written)}`,
    edits: [prose.edit(start, end, meant), ...absorbed ? [prose.edit(absorbed.start, absorbed.end, "")] : []],
    isCertain,
  };
  const message = `${show(written)} of ${subject.name} ${problem}; ${advice}`;
  return (isNote ? note : error)(name, prose.span(start, end), message, fix);
}
