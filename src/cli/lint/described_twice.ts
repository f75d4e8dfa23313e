import type { Description } from "../../usage/descriptions.ts";
import { readTags } from "../../usage/tags.ts";
import { error, type Finding } from "./finding.ts";
import type { Reading } from "./reading.ts";
import { findSpan } from "./spans.ts";

/** The first description of a spelling counts, so whatever a later one adds or changes is lost. */
export function describedTwice({ descriptions, lines }: Reading): Finding[] {
  const firsts = new Map<string, Description>();
  return descriptions.filter(({ isDoubtful }) => !isDoubtful).flatMap((description) => {
    let finding: Finding | undefined;
    for (const word of wordsOf(description)) {
      const first = firsts.get(word);
      const difference = first && differenceOf(first, description);
      if (!first) firsts.set(word, description);
      if (!first || !difference) continue;
      const message = `${word} is also described on line ${first.line}, ${difference}; ` +
        "only that description counts, so join the two or rename one";
      finding ??= error("described-twice", findSpan(lines, description, word), message);
    }
    return finding ?? [];
  });
}

function wordsOf({ signature: { argument, options } }: Description): string[] {
  return argument ? [argument] : [...new Set(options.map(({ spelling }) => spelling))];
}

function differenceOf(first: Description, later: Description): string | undefined {
  const longsOf = (each: Description) => wordsOf(each).filter((word) => word.startsWith("--"));
  const [firstLongs, laterLongs] = [longsOf(first), longsOf(later)];
  if (firstLongs.length && laterLongs.length && !laterLongs.some((long) => firstLongs.includes(long))) {
    return `as ${firstLongs.at(-1)}`;
  }
  const hasValue = ({ signature }: Description) => signature.options.some(({ placeholder }) => placeholder);
  // A heading over more prose, or an example, may name the option alone.
  const isMention = !later.prose ||
    /^[a-z]/.test(later.prose) && later.proseIndent === later.indent + wordsOf(later)[0]!.length + 1;
  if (!isMention && hasValue(first) !== hasValue(later)) return hasValue(first) ? "with a value" : "as a flag";

  const firstTags = new Map(Object.entries(readTags(first.prose)));
  const changesTag = Object.entries(readTags(later.prose)).some(([name, value]) =>
    `${firstTags.get(name)}` !== `${value}`
  );
  return changesTag ? "with other tags" : undefined;
}
