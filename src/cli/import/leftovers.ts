// Looks through the prose that was kept, for signs of what the usage text does not have.
import { negate } from "../../usage/negation.ts";
import type { Block, HelpLine, ImportNote, OptionBlock } from "./model.ts";
import { bareName } from "./names.ts";
import { leavesOf, type Line, repeatsArgument } from "./pattern.ts";

const MOST_NAMED = 12;
const SAYS_SEVERAL = /\w\(s\)|\b(one or more|multiple|list of)\b/i;

/** Names the long options that the help mentions, but that no description or usage line declares. */
export function noteUndeclaredOptions(
  help: readonly HelpLine[],
  options: readonly OptionBlock[],
  notes: ImportNote[],
): void {
  const known = new Set([
    "--help",
    "--version",
    ...options.flatMap(({ spellings, negatable }) => negatable ? [...spellings, ...spellings.map(negate)] : spellings),
  ]);
  const mentioned = help.flatMap(({ text }) =>
    text.match(/(?<![\w-])--[a-z][a-z\d]*(-[a-z\d]+)*(?![\w*-]|\.[\w*])/gi) ?? []
  );
  const unknown = [...new Set(mentioned)].filter((spelling) => !known.has(spelling));
  if (!unknown.length) return;
  const more = unknown.length > MOST_NAMED ? ` and ${unknown.length - MOST_NAMED} more` : "";
  notes.push({
    message: `does not take ${unknown.slice(0, MOST_NAMED).join(" ")}${more}, which the help only mentions`,
  });
}

/** For an argument that the usage line gives once, and the prose speaks of as several. */
export function noteSingleArguments(lines: readonly Line[], blocks: readonly Block[], notes: ImportNote[]): void {
  const single = lines.filter(({ parts }) => !repeatsArgument(parts)).flatMap(({ parts }) => leavesOf(parts));
  for (const name of new Set(single.flatMap((part) => part.kind === "argument" ? [part.name] : []))) {
    const opening = bareName(name).toLowerCase();
    const saysSeveral = blocks.some((block) =>
      block.kind === "text"
        ? block.text.replace(/^\W+/, "").toLowerCase().startsWith(opening) && SAYS_SEVERAL.test(block.text)
        : block.kind === "argument" && block.name === name && SAYS_SEVERAL.test(block.prose.join(" "))
    );
    if (saysSeveral) {
      notes.push({ message: `${name} is one word, though the prose speaks of several; if it repeats, add ...` });
    }
  }
}

/** For an argument of which the prose says what happens without it. */
export function noteOmittedArguments(lines: readonly Line[], blocks: readonly Block[], notes: ImportNote[]): void {
  const prose = blocks.map((block) => block.kind === "text" ? block.text : "").join(" ");
  const missing = [
    ...prose.matchAll(/\bif (?:no (\S+)|(?:the )?(\S+) (?:is|are) (?:omitted|missing|not \w+ed|not given))/gi),
  ]
    .map(([, afterNo, subject]) => bareName(afterNo ?? subject!).toLowerCase());
  const required = lines.flatMap(({ parts }) => leavesOf(parts, true));
  for (
    const name of new Set(
      lines.flatMap(({ parts }) => leavesOf(parts)).flatMap((part) => part.kind === "argument" ? [part.name] : []),
    )
  ) {
    if (!missing.includes(bareName(name).toLowerCase())) continue;
    const message = required.some((part) => part.kind === "argument" && part.name === name)
      ? `${name} is required, though the prose says that it may be left out; if so, write [${name}]`
      : `${name} has no default, though the prose says what happens without it`;
    notes.push({ message });
  }
}
