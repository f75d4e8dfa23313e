import type { Position } from "./grammar.ts";
import { expandTabs, isHeading } from "./lines.ts";
import type { Section } from "./section.ts";
import { readArgumentSignature, readOptionSignature, type Signature } from "./signature.ts";
import { startsLowerCase } from "./words.ts";

/** A described option or argument, with the wrapped lines of its prose joined. */
export interface Description extends Position {
  signature: Signature;
  prose: string;
  lastLine: number;
  indent: number;
  /** How far the prose is indented, once there is some. */
  proseIndent: number;
}

/** Finds every description outside the usage section. */
export function readDescriptions(lines: readonly string[], section: Section): Description[] {
  const descriptions: Description[] = [];
  let open: Description | undefined;
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index]!;
    if (index >= section.start && index < section.end) open = undefined;
    else if (line) {
      const expanded = expandTabs(line);
      const text = expanded.trimStart();
      const indent = expanded.length - text.length;
      const above = index ? lines[index - 1]! : "";
      const deeper = !!open && indent > open.indent;
      const signature = above.endsWith("\\") ? undefined : readSignature(text, deeper, section);
      const continues = open &&
        (signature ? deeper && isWrapped(text, indent, open) : deeper ||
          above && (text[0] === "[" || (indent === open.indent || indent > section.margin) && isProse(text)));
      if (open && continues) {
        open.lastLine = index + 1;
        if (!open.prose) open.proseIndent = indent;
        open.prose += open.prose ? ` ${text}` : text;
      } else {
        open = signature && {
          signature,
          prose: signature.prose,
          indent,
          proseIndent: signature.prose ? expanded.length - signature.prose.length : Infinity,
          line: index + 1,
          lastLine: index + 1,
          column: line.length - line.trimStart().length + 1,
        };
        if (open) descriptions.push(open);
      }
    }
  }
  return descriptions;
}

/** A line that is `deeper` than the description above can only describe an option that it starts with. */
function readSignature(text: string, deeper: boolean, section: Section): Signature | undefined {
  if (text[0] === "-") return readOptionSignature(text);
  if (deeper) return undefined;
  const signature = readArgumentSignature(text);
  // A word in capitals may as well be a heading.
  if (signature && signature.argument !== "OPTIONS" && hasToken(section, signature.argument!)) return signature;
  const heading = text.toLowerCase().indexOf("options:");
  return heading < 0 ? undefined : readOptionSignature(text.slice(heading + 8).trimStart());
}

function hasToken(section: Section, word: string): boolean {
  section.words ??= new Set(section.forms.flatMap((form) => form.tokens.map((token) => token.text)));
  return section.words.has(word);
}

function isProse(text: string): boolean {
  return !isHeading(text) && !text.includes("  ");
}

/** Tells prose that happens to start with an option from a long option that is indented to line up. */
function isWrapped(text: string, indent: number, above: Description): boolean {
  if (text.includes("  ")) return indent >= above.proseIndent && indent > above.indent + 4;
  const [first, second, third] = text.split(" ", 3);
  const readsAsSentence = !!third && !first!.includes("=") && startsLowerCase(second!) && startsLowerCase(third);
  return indent >= above.proseIndent || readsAsSentence;
}
