// What a user is not shown of a text: the descriptions that are `[hidden]`, and the tag `[secret]`.

/** Stands where a `[secret]` was, until the spaces around it are closed up. No text has this noncharacter. */
const CUT = "\uffff";

/** An option or an argument. If it is hidden, it has the first and the last line of its description. */
interface Described {
  hidden?: [first: number, last: number];
  name: string;
  secret?: boolean;
  description?: string;
  /** The line on which its description starts. */
  line: number;
}

type Descriptions = Record<"elements" | "unusable", readonly Described[]>;

/** A text as help prints it: `printable`, and without the tag `[secret]`. */
export function helpText(text: string, grammar: Descriptions): string {
  let marked = text;
  for (const { name, secret, description, line } of [...grammar.elements, ...grammar.unusable]) {
    if (!secret) continue;
    // Elsewhere, as in a usage line, `[secret]` is no tag.
    const lines = marked.split("\n");
    // A generated parser stores no descriptions, so there the line is found by the name.
    const start = description ? line - 1 : lines.findIndex((each) => opensDescription(each, name));
    if (start < 0) continue;
    const below = markSecretTags(lines.splice(start).join("\n"), description ? countSecretTags(description) : 1);
    marked = [...lines, below].join("\n");
  }
  return dropMarks(printable(marked, grammar));
}

function opensDescription(line: string, name: string): boolean {
  const signature = line.slice(headingOf(line)[0]?.length).trimStart().split("  ", 1)[0]!;
  return signature.startsWith(name) || signature[0] === "-" && signature.replace("[no-]", "").includes(name);
}

/** A text without the descriptions that are `[hidden]`, or a heading that only those stood under. */
export function printable(
  text: string,
  { elements, unusable }: Descriptions,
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

/** Marks the first `count` tags of a text, and keeps its lines. The `[secret]` of `[default: [secret]]` is no tag. */
function markSecretTags(text: string, count = Infinity): string {
  return text.replace(
    /\[(?:default|env|choices|type|range|deprecated|preset):\s(?:[^[\]]|\[[^[\]]*\])*\]|(\[secret\])/gi,
    (whole, tag) => tag && count-- > 0 ? CUT : whole,
  );
}

function countSecretTags(prose: string): number {
  return markSecretTags(prose).split(CUT).length - 1;
}

/** Removes the marks, each with the space or the line that it leaves empty, and with a full stop that ends nothing. */
function dropMarks(text: string): string {
  if (!text.includes(CUT)) return text;
  return text
    .replace(/(?<=[^\s.])\r?\n[ \t]*\uffff(?=\.\r?$)/gm, "")
    .replace(/(?<=(?:^|[.\t\n]| {2}) ?)\uffff\./g, CUT)
    .replace(/(?:\r?\n[ \t]*|(?<![ \t])[ \t]*)\uffff[ \t]*(?=\r?\n|$)/g, "")
    .replace(/(?<=^|\s)\uffff +|(?<=\S) \uffff|\uffff/g, "");
}

/** The prose of one description, as a user sees it. */
export function withoutSecretTag(prose: string): string {
  return dropMarks(markSecretTags(prose));
}
