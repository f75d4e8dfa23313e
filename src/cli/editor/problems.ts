// The findings of `check` in one open file, in the form that linters take.
import { dirname, relative } from "node:path";
import { escapeControls } from "../../text/quote.ts";
import type { Finding } from "../lint/finding.ts";
import { isModule } from "../source/find_files.ts";
import { offsetOf, savedOffset } from "../source/positions.ts";
import { type KnownText, type PlacedFinding, Review } from "../source/review.ts";
import { pathOf, type SourceFile } from "../source/source_file.ts";
import { placeOf, type Span } from "../source/traced_text.ts";
import { fixFunctionOf } from "./fix.ts";
import type { Point, Problem } from "./linter.ts";

/** A linter shows us every file of a project. Most have no text and no block of options, which this tells quickly. */
const MAY_HAVE_TEXT = /usage|createParser|createRouter|docopt|(^|["'`]|\\n)[ \t]*--?\w\S*[ ,]/im;

const LIKE_BLOCK = /^[ \t]*(--?\w\S*[ ,]|<\S+> {2}|usage:)/im;

/** `source` is the file's text in the editor, which may not be saved. */
export function problemsIn(filename: string, source: string, severity: Finding["severity"]): Problem[] {
  if (!isModule(filename) || !MAY_HAVE_TEXT.test(source)) return [];
  const review = new Review([filename], [], new Map([[pathOf(filename), source]]));
  const file = review.files.open(filename);
  const own = review.knownTextsIn([file]);
  const sharers = mayHaveBlock(file, own)
    ? review.textsUsing(new Set([file])).filter((text) => text.file !== file)
    : [];
  if (!own.length && !sharers.length) return [];

  const silenced = review.silencedIn(file);
  if (!Array.isArray(silenced)) {
    const start = offsetOf(file.text, silenced.at!);
    const end = start + /^.*/.exec(file.text.slice(start))![0].length;
    return severity === "error" ? [problemAt({ file, start, end }, silenced.message)] : [];
  }
  return review.findingsIn([...own, ...sharers]).filter(({ finding }) => finding.severity === severity)
    .flatMap((placed) => placed.file === file ? withFix(placed) : atSubstitution(placed, file));
}

/** The search for a block's users reads many files, so it needs a string that is no part of the file's own texts. */
function mayHaveBlock(file: SourceFile, own: readonly KnownText[]): boolean {
  const starts = own.flatMap(({ pieces }) =>
    pieces.filter((piece) => piece.file === file).map(({ offsets }) => offsets[0]!)
  );
  return file.tokens.some(({ parts, start, end }) =>
    parts?.some((part) => "value" in part && LIKE_BLOCK.test(part.value)) &&
    !starts.some((at) => start < at && at < end)
  );
}

function withFix(placed: PlacedFinding): Problem {
  const { finding, message, edits, isCertain } = placed;
  const problem = problemAt(placed, `${message} [${finding.name}]`);
  const fix = edits?.length && edits.every(({ file }) => file === placed.file) && fixFunctionOf(placed.file, edits);
  if (!fix) return problem;
  return isCertain ? { ...problem, fix } : { ...problem, suggest: [{ desc: finding.fix!.title, fix }] };
}

/** A linter can mark only the open file, so a finding in another file's block is shown where the block comes in. */
function atSubstitution(placed: PlacedFinding, open: SourceFile): Problem[] {
  const { finding, via } = placed;
  if (via?.file !== open) return [];
  const { file, line, column } = placeOf(placed);
  return [
    problemAt(via, `${relative(dirname(open.name), file!)}:${line}:${column}: ${finding.message} [${finding.name}]`),
  ];
}

function problemAt({ file: { saved }, start, end }: Span, message: string): Problem {
  const [from, to] = [savedOffset(saved, start), Math.min(savedOffset(saved, end), saved.length)];
  return {
    message: escapeControls(message),
    range: [from, to],
    loc: { start: pointAt(saved, from), end: pointAt(saved, to) },
  };
}

/** Linters end a line wherever JavaScript does. */
function pointAt(source: string, offset: number): Point {
  const lines = source.slice(0, offset).split(/\r\n|[\r\n\u2028\u2029]/);
  return { line: lines.length, column: lines.at(-1)!.length };
}
