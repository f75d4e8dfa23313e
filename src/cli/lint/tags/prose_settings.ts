// Defaults and choices that only the prose states: `(default: 1)`, `Default: 1` and `(one of: a, b)`.
import { readTags } from "../../../usage/tags.ts";
import type { Stretch } from "./brackets.ts";
import { judgeChoices } from "./choices.ts";
import { judgeStandIn } from "./defaults.ts";
import { IS_PROSE, type Subject, unquote, type Verdict } from "./verdict.ts";

/** A clause of its own, outside brackets, with a value of one word. */
const DEFAULT =
  /(?<=^|[.,;] |\w (?=D))(?:[Dd]efault(?: value)?(?::| is| ?=)|[Dd]efaults to) ("[^"]*"|[^\s()[\]]{1,200}?)(?=\.?$|\. | \[)/g;
const ROUND_DEFAULT = /\((?:defaults to|default is) ("[^"]*"|[^\s()[\]]{1,200})\)/gi;
const LIST_NAMES = "one of|(?:possible|allowed|valid) values";
const CHOICES = new RegExp(
  String
    .raw`\((?:${LIST_NAMES}):? ([^()[\]]{1,200})\)|(?<=^|[.,;] )(?:${LIST_NAMES}): ([^()[\]]{1,200}?)(?=\.?$|\. | \[)`,
  "gi",
);
/** These tell what happens without the option, and are no value to give it. */
const BEHAVIOUR =
  /^(std(in|out|err)|cwd|pwd|none|null|nil|undefined|unset|empty|unlimited|infinite|random|now|today|current|all)$|[$<%]\D/i;

export function proseSettings(prose: string, subject: Subject): [Stretch, Verdict | undefined][] {
  if (subject.isFlag) return [];
  const find = (form: RegExp, judge: (value: string, written: string) => Verdict | undefined) =>
    [...prose.matchAll(form)].flatMap(({ 0: written, 1: first, 2: second, index: start }) => {
      const end = start + written.length;
      if (subject.brackets.some((tag) => tag.start < start && start < tag.end)) return [];
      return [[{ written, start, end }, judge((first ?? second)!, written)] as [Stretch, Verdict | undefined]];
    });
  return [
    ...[DEFAULT, ROUND_DEFAULT].flatMap((form) => find(form, (value) => judgeProseDefault(value, subject))),
    ...find(CHOICES, (list, written) => judgeProseChoices(list, /^\([a-z ]+:/i.test(written), subject)),
  ];
}

/** A docopt program may apply such a default in its own code, so it is a note unless the form `isForeign`. */
export function judgeProseDefault(written: string, subject: Subject, isForeign = false): Verdict | undefined {
  const { tags, isValueOptional } = subject;
  // Beside an optional value, it tells what the bare option means.
  if (isValueOptional || tags.default !== undefined) return undefined;
  const verdict = { name: "prose-default", isNote: !isForeign, problem: "is only prose" } as const;
  const value = unquote(written);
  const { meant } = judgeStandIn("default", value, subject) ?? {};
  if (meant) return { ...verdict, isNote: true, meant };
  if (!value || BEHAVIOUR.test(value) && value === written && !tags.choices?.includes(value)) return undefined;
  return value.includes("$") ? undefined : { ...verdict, meant: `[default: ${value}]` };
}

/** A list that only lacks the square brackets is meant as a tag. Any other may be checked by the handler. */
function judgeProseChoices(list: string, looksLikeTag: boolean, { tags }: Subject): Verdict | undefined {
  if (tags.choices || !/^[^\s,|]+((, ?| ?\| ?|,? or )[^\s,|]+)+$/.test(list)) return undefined;
  const fault = judgeChoices(list);
  const meant = fault ? fault.meant : `[choices: ${list}]`;
  if (!meant || !readTags(meant).choices) return undefined;
  return { problem: IS_PROSE, isNote: !looksLikeTag, meant };
}
