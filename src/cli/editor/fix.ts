import { asSaved, edited, type FileEdit } from "../source/file_edits.ts";
import type { SourceFile } from "../source/source_file.ts";
import type { FixFunction } from "./linter.ts";

/**
 * `deno lsp` counts an emoji as one column where editors count two, so an edit after one would land in the wrong place.
 * Such an edit replaces whole lines instead. A last line with no line end cannot be replaced so, and gets no fix.
 */
export function fixFunctionOf(file: SourceFile, edits: readonly FileEdit[]): FixFunction | undefined {
  const { saved } = file;
  const exact = edits.map(asSaved).sort((a, b) => a.start - b.start || a.end - b.end);
  const [first, last] = [exact[0]!.start, exact.at(-1)!.end];
  const start = saved.lastIndexOf("\n", first - 1) + 1;
  if (!/[\u{10000}-\u{10ffff}]/u.test(saved.slice(start, last))) {
    return (fixer) => exact.map(({ start, end, text }) => fixer.replaceTextRange([start, end], text));
  }
  const end = saved.indexOf("\n", last) + 1;
  const whole = edited(file, edits);
  const lines = whole.slice(start, whole.length - (saved.length - end));
  return end ? (fixer) => [fixer.replaceTextRange([start, end], lines)] : undefined;
}
