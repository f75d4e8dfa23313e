import type { Description } from "../../src/usage/descriptions.ts";
import type { Grammar } from "../../src/usage/grammar.ts";
import { negate } from "../../src/usage/negation.ts";
import { NEGATABLE } from "../../src/usage/option_word.ts";
import type { Signature } from "../../src/usage/signature.ts";
import type { Canvas, Role } from "./canvas.ts";
import { workingTags } from "./tags.ts";

/** A line and an offset in it, both from 0. */
type Place = [line: number, offset: number];

export function paintDescriptions(
  canvas: Canvas,
  lines: readonly string[],
  descriptions: readonly Description[],
  grammar?: Grammar,
): void {
  // An element has the position of the description that counts for it.
  const usable = new Map(grammar?.elements.map((element) => [element.line, element]));
  const unusable = new Set(grammar?.unusable.map(({ line }) => line));
  for (const description of descriptions) {
    const { line, signature, prose } = description;
    const element = usable.get(line);
    if (grammar && !element && !unusable.has(line)) continue;

    const places = placesOfProse(lines, description);
    const firstPlace = places[0];
    const head = lines[line - 1]!.slice(0, firstPlace?.[0] === line - 1 ? firstPlace[1] : undefined);
    paintSignature(canvas[line - 1]!, head, signature);
    for (const [start, end] of element ? workingTags(prose, element) : []) {
      const [[firstLine, from], [lastLine, to]] = [places[start]!, places[end - 1]!];
      for (let index = firstLine; index <= lastLine; index++) {
        const indent = Math.max(lines[index]!.search(/\S/), 0);
        canvas[index]!.fill("tag", index === firstLine ? from : indent, index === lastLine ? to + 1 : undefined);
      }
    }
  }
}

/** Where each character of the prose was written. Joining lines changes only spaces, and those get no place. */
function placesOfProse(lines: readonly string[], { line, lastLine, prose }: Description): (Place | undefined)[] {
  const written = lines.slice(line - 1, lastLine).flatMap((text, index) =>
    [...text.matchAll(/\S/g)].map((found): Place => [line - 1 + index, found.index])
  );
  const places: (Place | undefined)[] = Array(prose.length);
  for (let index = prose.length - 1; index >= 0; index--) if (prose[index]!.trim()) places[index] = written.pop();
  return places;
}

function paintSignature(roles: Canvas[number], head: string, { options, argument }: Signature): void {
  const words = new Map<string, Role>(argument ? [[argument, "placeholder"]] : []);
  for (const { spelling, negatable, placeholder, optionalValue } of options) {
    words.set(spelling, "option");
    if (negatable) words.set(negate(spelling), "option").set(NEGATABLE + spelling.slice(2), "option");
    if (!placeholder) continue;
    const forms = [placeholder, `=${placeholder}`, ...optionalValue ? [`[=${placeholder}]`, `[${placeholder}]`] : []];
    for (const form of forms) words.set(form, "placeholder");
  }
  const longestFirst = [...words].sort(([a], [b]) => b.length - a.length);
  // An option may stand behind a heading, as in `Options: -a  All`.
  let offset = argument || head.trimStart()[0] === "-" ? 0 : head.search(/options:/i) + "options:".length;
  while (offset < head.length) {
    const [word = " ", role] = longestFirst.find(([word]) => head.startsWith(word, offset)) ?? [];
    roles.fill(role, offset, offset += word.length);
  }
}
