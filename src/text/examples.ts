import { indentOf, isHeading } from "./lines.ts";

/** Whether each line is the heading `Examples:`, or stands under it. */
export function markExamples(lines: readonly string[]): ("heading" | "under" | undefined)[] {
  let headingIndent: number | undefined;
  return lines.map((line, index) => {
    const text = line.trim();
    if (/^examples?:?$/i.test(text)) {
      headingIndent = indentOf(line);
      return "heading";
    }
    const isFlush = !!text && indentOf(line) <= headingIndent! && !/^[$#] /.test(text);
    // Under a heading that its lines are not indented from, only a paragraph can open something else.
    if (
      isFlush &&
      (isHeading(text) || !lines[index - 1]?.trim() && !/^examples?:?$/i.test(lines[index - 2]?.trim() ?? ""))
    ) {
      headingIndent = undefined;
    }
    return headingIndent === undefined ? undefined : "under";
  });
}
