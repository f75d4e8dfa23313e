// A help repeats the options of the commands above it. Here each is declared once, where it is inherited from.
import { tagsOf } from "../facts.ts";
import { type Block, nameOf, type OptionBlock } from "../model.ts";
import { optionsIn, type Part } from "../pattern.ts";
import type { HelpReading } from "../read_help.ts";

export function optionsOf({ intro, body }: HelpReading): OptionBlock[] {
  return [...intro, ...body].filter((block) => block.kind === "option");
}

/** The router answers these by itself. */
export function isPlainHelp({ spellings }: OptionBlock): boolean {
  return spellings.includes("--help") && spellings.every((spelling) => spelling === "--help" || spelling === "-h");
}

export function haveSameShape(a: OptionBlock, b: OptionBlock): boolean {
  const shapeOf = ({ value, negatable, facts }: OptionBlock) =>
    [value, value?.optional, negatable, facts.repeats || facts.separator || facts.format === "key=value"].map(Boolean)
      .join() + facts.wordCount;
  return shapeOf(a) === shapeOf(b);
}

/** Leaves out each option that says nothing more than the inherited one of its name. The innermost comes last. */
export function withoutInherited(reading: HelpReading, inherited: readonly OptionBlock[]): HelpReading {
  // A line that requires an option, or sets it against another, says more than the inherited description.
  const isLoose = (part: Part) => part.kind === "group" && part.isOptional && part.alternatives.flat().length === 1;
  const bound = new Set(reading.lines.flatMap(({ parts }) => optionsIn(parts.filter((part) => !isLoose(part)))));
  return withoutOptions(reading, (option) => {
    if (bound.has(option)) return false;
    const outer = inherited.findLast((each) => nameOf(each) === nameOf(option));
    return isPlainHelp(option) || !!outer && haveSameShape(outer, option) &&
        option.spellings.every((spelling) => outer.spellings.includes(spelling)) &&
        tagsOf(option.facts).join() === tagsOf(outer.facts).join();
  });
}

/** The options must stand in no usage line, or alone in square brackets. */
export function withoutOptions(reading: HelpReading, isDropped: (option: OptionBlock) => boolean): HelpReading {
  const dropped = new Set(optionsOf(reading).filter(isDropped));
  const named = new Set(reading.lines.flatMap(({ parts }) => optionsIn(parts)));
  const needsShortcut = optionsOf(reading).some((option) => !dropped.has(option) && !named.has(option));
  const isKept = (part: Part) =>
    part.kind === "shortcut" ? needsShortcut : !optionsIn([part]).some((option) => dropped.has(option));
  const spellings = new Set([...dropped].flatMap((option) => option.spellings));
  return {
    ...reading,
    lines: reading.lines.map((line) => ({ ...line, parts: line.parts.filter(isKept) })),
    body: withoutBlocks(reading.body, dropped),
    notes: reading.notes.filter(({ message }) =>
      !spellings.has(message.split(": ", 1)[0]!) && (needsShortcut || !message.startsWith("added [options]"))
    ),
  };
}

/** A heading goes with the last of its options. */
function withoutBlocks(blocks: readonly Block[], dropped: ReadonlySet<Block>): Block[] {
  const isBlank = (block: Block) => block.kind === "text" && !block.text;
  return blocks.filter((block, index) => {
    if (block.kind !== "text" || !/:$|(options|flags)$/i.test(block.text)) return !dropped.has(block);
    const below = blocks.slice(index + 1).filter((each) => !isBlank(each));
    const end = below.findIndex(({ kind }) => kind === "text");
    const section = end < 0 ? below : below.slice(0, end);
    return !section.length || !section.every((each) => dropped.has(each));
  });
}
