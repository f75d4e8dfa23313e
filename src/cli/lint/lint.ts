import { splitLines } from "../../text/lines.ts";
import { UsageSyntaxError } from "../../usage/syntax_error.ts";
import { doubtfulAliases } from "./aliases.ts";
import { undescribingLines } from "./argument_lines.ts";
import { bareArguments } from "./bare_arguments.ts";
import { clashingNames } from "./clashes.ts";
import { unusedCommands } from "./command_rows.ts";
import { wrongDashes } from "./dashes.ts";
import { describedTwice } from "./described_twice.ts";
import { wrongDots } from "./dots.ts";
import { error, type Finding } from "./finding.ts";
import { foreignHelp } from "./foreign.ts";
import { unreachableLines } from "./hidden_lines.ts";
import { marksInNames } from "./name_marks.ts";
import { splitNegations } from "./negations.ts";
import { leftOutOptions, unusedOptions } from "./options.ts";
import { doubtfulPlaceholders } from "./placeholders.ts";
import { wrongProgram } from "./program.ts";
import { placeInRawText } from "./raw_places.ts";
import { layoutOf, type Reading, readingOf } from "./reading.ts";
import { keepSafeFixes } from "./safe_fixes.ts";
import { misplacedLines } from "./section_lines.ts";
import { slashPairs } from "./slash_pairs.ts";
import { badSpacing } from "./spacing.ts";
import { comparePositions, spanAt } from "./spans.ts";
import { syntaxFinding } from "./syntax.ts";
import { proseRequired } from "./tags/required.ts";
import { strayTags } from "./tags/stray.ts";
import { surprisingTags } from "./tags/surprises.ts";
import { doubtfulTags } from "./tags/tags.ts";
import { wrongWordCounts } from "./word_counts.ts";
import { doubtfulWords } from "./words.ts";

/** What is known of a text from outside it. */
export interface Surroundings {
  /** The aliases of its command. */
  aliases?: readonly string[];
  /** The name of the tool that it belongs to. */
  program?: string;
  /** It is the `options` of a router or a plugin, which has descriptions and no usage section. */
  isOptionsOnly?: boolean;
}

/** What a router adds to its `options` to read them. */
const OPTIONS_USAGE = "\n\nusage: _ [options]";

/** All that is doubtful in a usage text, in the order of the text. */
export function lint(written: string, { aliases = [], program, isOptionsOnly }: Surroundings = {}): Finding[] {
  const text = isOptionsOnly ? written + OPTIONS_USAGE : written;
  const inOrder = (findings: Finding[]) => placeInRawText(text, findings.sort(byPlace));
  const unwanted = isOptionsOnly && unwantedSection(text);
  if (unwanted) return inOrder([unwanted]);
  let reading: Reading;
  try {
    reading = readingOf(text);
  } catch (thrown) {
    if (!(thrown instanceof UsageSyntaxError)) throw thrown;
    // A tag is often the cause: `[choices: a|b]` refuses the default `a`.
    const layout = layoutOf(text);
    const syntax = keepSafeFixes(text, inOrder([syntaxFinding(thrown, text, layout)]));
    const others = inOrder([...foreignHelp(text), ...layout ? doubtfulTags(layout) : []]);
    return [...syntax, ...others].sort(byPlace);
  }
  return keepSafeFixes(text, inOrder(findingsIn(text, reading, aliases, isOptionsOnly ? undefined : program)));
}

function byPlace(a: Finding, b: Finding): number {
  return comparePositions(a.at, b.at);
}

function findingsIn(text: string, reading: Reading, aliases: readonly string[], program?: string): Finding[] {
  const argumentLines = undescribingLines(reading);
  const misplaced = misplacedLines(reading);
  // These lines are faulty as a whole, so their tags and their first words need no findings of their own.
  const faultyLines = new Set([...argumentLines, ...misplaced].map(({ at }) => at.line));
  const isNews = ({ at }: Finding) => !faultyLines.has(at.line);
  return [
    ...joinFindings(foreignHelp(text, reading), bareArguments(reading)),
    ...wrongProgram(reading, program).filter(isNews),
    ...misplaced,
    ...argumentLines,
    ...doubtfulAliases(aliases, reading.grammar),
    ...unusedOptions(reading),
    ...unusedCommands(reading, aliases),
    ...leftOutOptions(reading),
    ...doubtfulWords(reading),
    ...marksInNames(reading),
    ...wrongDots(reading),
    ...wrongDashes(reading),
    ...badSpacing(reading),
    ...doubtfulPlaceholders(reading),
    ...wrongWordCounts(reading),
    ...describedTwice(reading),
    ...slashPairs(reading),
    ...splitNegations(reading),
    ...doubtfulTags(reading),
    ...strayTags(reading).filter(isNews),
    ...surprisingTags(reading),
    ...proseRequired(reading),
    ...unreachableLines(reading.grammar),
    ...clashingNames(reading),
  ];
}

/** A word gets one finding. If it shows that the whole text is another parser's, that finding takes over its fix. */
function joinFindings([foreign]: Finding[], words: Finding[]): Finding[] {
  if (!foreign) return words;
  const same = words.find(({ at }) => comparePositions(at, foreign.at) === 0);
  return [{ ...foreign, fix: foreign.fix ?? same?.fix }, ...words.filter((word) => word !== same)];
}

function unwantedSection(text: string): Finding | undefined {
  const lines = splitLines(text);
  const index = lines.slice(0, -1).findIndex((line) => /^\s*usage:/i.test(line));
  if (index < 0) return undefined;
  const heading = spanAt({ line: index + 1, column: lines[index]!.search(/\S/) + 1 }, "usage:".length);
  return error(
    "syntax",
    heading,
    "the options of a router or a plugin are descriptions only; remove this usage section",
  );
}
