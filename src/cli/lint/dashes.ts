// Long options that lack their two plain dashes.
import type { Position } from "../../text/position.ts";
import { readOptionWord } from "../../usage/option_word.ts";
import { error, type Finding } from "./finding.ts";
import { rewrite } from "./fixes.ts";
import { descriptionsByLine, type Reading } from "./reading.ts";
import { findSpan, spanAt } from "./spans.ts";

/** An editor or a web page turns `--` into one of these. */
const LONG_DASH = /^[–—−]{1,2}(?=[a-z])[\w-]+/i;

export function wrongDashes(reading: Reading): Finding[] {
  const { forms, described, lines, options, section } = reading;
  const inDescriptions = [...described.keys()].filter(({ isDoubtful }) => !isDoubtful).flatMap((description) =>
    description.signature.options.filter(({ spelling }) => isLongName(spelling))
      .map(({ spelling }) => singleDash(findSpan(lines, description, spelling), spelling))
  );
  const inUsage = forms.flatMap(({ tokens }) => tokens).flatMap((token) => {
    const { spelling } = readOptionWord(token.text);
    if (!isLongName(spelling)) return longDash(token, token.text);
    const areLettersDescribed = [...spelling.slice(1, 3)].some((letter) => options.get(`-${letter}`)?.description);
    const isWord = options.has(`-${spelling}`) || spelling.includes("-", 1) ||
      readsAsWord(spelling) && !areLettersDescribed;
    return isWord ? [singleDash(token, spelling)] : [];
  });
  const owners = descriptionsByLine(reading);
  const unread = lines.flatMap((source, index) => {
    const [, indent, word] = /^(\s*(?:-\w, )?)(\S+)(?: \S+)?(?: {2}|\t)/.exec(source) ?? [];
    if (!word || index >= section.start && index < section.end) return [];
    const at = { line: index + 1, column: indent!.length + 1 };
    const spelling = /^-[a-z]+(-[a-z]+)+/.exec(word)?.[0];
    return spelling && !owners.has(at.line) ? [singleDash(at, spelling)] : longDash(at, word);
  });
  return [...inDescriptions, ...inUsage, ...unread];
}

/** `-vvv` is one flag three times, and `-j4` or `-oFILE` has a value. */
function isLongName(spelling: string): boolean {
  return /^-[a-z]{2}[a-zA-Z\d-]*$/.test(spelling) && !/^-(.)\1+$/.test(spelling);
}

/** A stack such as `-abcd` or `-xvzf` is in the order of the alphabet, or cannot be spoken. */
function readsAsWord(spelling: string): boolean {
  const letters = spelling.slice(1);
  return /^[a-z]{4,}$/.test(letters) && !/^[^aeiouy]{3}|[^aeiouy]{4}/.test(letters) &&
    [...letters].sort().join("") !== letters;
}

function singleDash(start: Position, spelling: string): Finding {
  const at = spanAt(start, spelling.length);
  const message = `${spelling} is read as several short options; write -${spelling}`;
  return error("single-dash", at, message, rewrite(at, `-${spelling}`));
}

function longDash(start: Position, word: string): Finding[] {
  const [written] = LONG_DASH.exec(word) ?? [];
  if (!written) return [];
  const name = written.replace(/^\W+/, "");
  const meant = `${name.length > 1 ? "--" : "-"}${name}`;
  const at = spanAt(start, written.length);
  return [
    error(
      "single-dash",
      at,
      `${written} has a long dash, so it is no option; write ${meant}`,
      rewrite(at, meant, true),
    ),
  ];
}
