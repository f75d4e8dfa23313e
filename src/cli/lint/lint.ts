import { UsageSyntaxError } from "../../usage/syntax_error.ts";
import { reasonOf } from "../problems.ts";
import { doubtfulAliases } from "./aliases.ts";
import { clashingNames } from "./clashes.ts";
import { idleDefaults } from "./defaults.ts";
import { describedTwice } from "./described_twice.ts";
import { error, type Finding } from "./finding.ts";
import { foreignHelp } from "./foreign.ts";
import { unreachableLines } from "./hidden_lines.ts";
import { leftOutOptions, unusedOptions } from "./options.ts";
import { type Reading, readingOf } from "./reading.ts";
import { slashPairs } from "./slash_pairs.ts";
import { doubtfulTags } from "./tags.ts";
import { doubtfulWords } from "./words.ts";

/** What is known of a text from outside it. */
export interface Surroundings {
  /** The aliases of its command. */
  aliases?: readonly string[];
  /** The name of the tool that it belongs to. */
  program?: string;
  /** It is the `options` of a router: descriptions with no usage section. */
  isOptionsOnly?: boolean;
}

/** All that is doubtful in a usage text, in the order of the text. */
export function lint(text: string, { aliases = [] }: Surroundings = {}): Finding[] {
  let reading: Reading;
  try {
    reading = readingOf(text);
  } catch (thrown) {
    if (!(thrown instanceof UsageSyntaxError)) throw thrown;
    return [error("syntax", thrown, reasonOf(thrown)), ...foreignHelp(text)];
  }
  const { grammar } = reading;
  const findings = [
    ...foreignHelp(text, reading),
    ...doubtfulAliases(aliases, grammar),
    ...unusedOptions(grammar),
    ...leftOutOptions(grammar),
    ...doubtfulWords(reading),
    ...describedTwice(reading),
    ...slashPairs(reading),
    ...doubtfulTags(reading),
    ...idleDefaults(grammar),
    ...unreachableLines(grammar),
    ...clashingNames(grammar),
  ];
  return findings.sort((a, b) => a.at.line - b.at.line || a.at.column - b.at.column);
}
