// `check --fix`. All rounds run in memory, so each file is written once.
import type { Output } from "../../host/io.ts";
import { fileMessage, forEachFile } from "../problems.ts";
import { edited } from "../source/file_edits.ts";
import { positionAt } from "../source/positions.ts";
import { type PlacedFinding, Review } from "../source/review.ts";
import type { SourceFile } from "../source/source_file.ts";
import { rewriteFile } from "../source/text_file.ts";
import { placeOf } from "../source/traced_text.ts";

/** A line gets one fix in a round. The limit ends the work if two fixes should ever undo each other. */
const MOST_ROUNDS = 100;

/** Applies the certain fixes to the texts of the files, and gives the number of files that could not be written. */
export function fixFiles(
  { names, entry, ignored }: { names: readonly string[]; entry?: string; ignored: readonly string[] },
  output: Output,
): Promise<number> {
  const unsaved = new Map<string, string>();
  const changed = new Map<string, { original: SourceFile; messages: string[] }>();
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const review = new Review(entry ? [...names, entry] : names, ignored, unsaved);
    const fixes = withoutNeighbours(certainFixes(review, names));
    if (!fixes.length) break;
    const edits = fixes.flatMap(({ edits }) => edits!);
    for (const file of new Set(edits.map(({ file }) => file))) {
      if (!changed.has(file.path)) changed.set(file.path, { original: file, messages: [] });
      unsaved.set(file.path, edited(file, edits.filter((edit) => edit.file === file)));
    }
    for (const fix of fixes) {
      const { finding, edits } = fix;
      const span = edits!.some(({ file }) => file === fix.file) ? fix : edits![0]!;
      const message = fileMessage(span.file.name, `${finding.fix!.title} [fixed: ${finding.name}]`, placeOf(span));
      changed.get(span.file.path)!.messages.push(message);
    }
  }
  const byName = new Map([...changed.values()].map((change) => [change.original.name, change]));
  return forEachFile([...byName.keys()], output, (name) => {
    const { original, messages } = byName.get(name)!;
    rewriteFile(name, original.saved, unsaved.get(original.path)!);
    output.write(messages.join(""));
  });
}

function certainFixes(review: Review, names: readonly string[]): PlacedFinding[] {
  const files = new Set(names.flatMap((name) => review.files.tryOpen(name) ?? []));
  const texts = review.knownTextsIn(files);
  // A fix in a shared block must also be right for the texts that share it and were not named.
  const blocks = new Set(texts.flatMap(({ pieces }) => pieces.map(({ file }) => file)));
  const sharers = review.textsUsing(blocks).filter(({ file }) => !files.has(file));
  return review.findingsIn([...texts, ...sharers]).filter(({ isCertain, edits, texts }) =>
    isCertain && edits!.length && texts.some(({ file }) => files.has(file))
  );
}

/** Leaves a fix for the next round if an earlier one changes one of its lines, as that may do away with its finding. */
function withoutNeighbours(fixes: readonly PlacedFinding[]): PlacedFinding[] {
  const taken = new Set<string>();
  return fixes.filter(({ edits }) => {
    const lines = edits!.flatMap(({ file, start, end }) => {
      const [first, last] = [positionAt(file.text, start).line, positionAt(file.text, end).line];
      return Array.from({ length: last - first + 1 }, (_, index) => `${file.path}:${first + index}`);
    });
    if (lines.some((line) => taken.has(line))) return false;
    for (const line of lines) taken.add(line);
    return true;
  });
}
