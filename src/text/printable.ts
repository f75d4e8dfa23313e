/** An option or an argument. If it is hidden, it has the first and the last line of its description. */
interface Described {
  hidden?: [first: number, last: number];
}

/** A text as help prints it: without the descriptions that are `[hidden]`, or a heading that only those stood under. */
export function printable(
  text: string,
  { elements, unusable }: Record<"elements" | "unusable", readonly Described[]>,
): string {
  const spans = [...elements, ...unusable].flatMap(({ hidden }) => hidden ? [hidden] : []);
  if (!spans.length) return text;
  const written = text.split("\n");
  const remains: (string | undefined)[][] = written.map((line) => [line]);
  for (const [first, last] of spans) {
    remains.fill([undefined], first - 1, last);
    remains[first - 1] = [...headingOf(written[first - 1] ?? ""), undefined];
  }
  const lines = remains.flat();
  const kept: string[] = [];
  lines.forEach((line, index) => {
    if (line === undefined) return;
    const followsCut = index > 0 && lines[index - 1] === undefined;
    if (followsCut && !line.trim()) closeUp(kept);
    kept.push(line);
  });
  if (lines.at(-1) === undefined) closeUp(kept);
  return kept.join("\n");
}

/** The heading of `Options: -a`, which others may stand under too. */
function headingOf(line: string): string[] {
  return /^\s*(?![\s<-]).*?options:(?=\s*-)/i.exec(line) ?? [];
}

/** Drops what a cut has left bare at the end of a paragraph. */
function closeUp(kept: string[]): void {
  if (/^\s*[^\s-].*:\s*$/.test(kept.at(-1) ?? "") && !kept.at(-2)?.trim()) kept.pop();
  if (kept.length && !kept.at(-1)!.trim()) kept.pop();
}
