// A description's prose has its lines joined and its tabs expanded. This leads from there back to the text.
import type { Position } from "../../text/position.ts";
import type { Description } from "../../usage/descriptions.ts";
import type { Edit } from "./finding.ts";
import { replace } from "./fixes.ts";
import type { Span } from "./spans.ts";

const PIECES = /\s+|\w+|[^]/gu;

export class Prose {
  readonly text: string;
  readonly #description: Description;
  readonly #lines: readonly string[];
  #places: (Position | undefined)[] | undefined;

  constructor(description: Description, lines: readonly string[]) {
    this.text = description.prose;
    this.#description = description;
    this.#lines = lines;
  }

  span(start: number, end: number): Span {
    return { ...this.#placeOf(start), end: this.#placeOf(end) };
  }

  /** Changes only the words that differ, so that a tag which wraps stays wrapped. An empty `text` takes a space along. */
  edit(start: number, end: number, text: string): Edit {
    if (!text) {
      const before = this.text.slice(0, start).trimEnd().length;
      const after = this.text.length - this.text.slice(end).trimStart().length;
      if (after === end && /^[\w[]/.test(this.text.slice(end))) return replace(this.span(start, end), "");
      return replace(before ? this.span(before, end) : this.span(start, after), "");
    }
    const old: string[] = this.text.slice(start, end).match(PIECES) ?? [];
    const fresh: string[] = text.match(PIECES)!;
    for (; old.length && old.at(-1) === fresh.at(-1); old.pop()) end -= fresh.pop()!.length;
    let same = 0;
    while (same < old.length && old[same] === fresh[same]) start += old[same++]!.length;
    return replace(this.span(start, end), fresh.slice(same).join(""));
  }

  /** The place of a character. For a space or the end, it is the place after the character before. */
  #placeOf(offset: number): Position {
    const places = this.#places ??= this.#findPlaces();
    const place = places[offset];
    if (place) return place;
    while (offset > 0 && !places[offset]) offset--;
    const { line, column } = places[offset]!;
    return { line, column: column + 1 };
  }

  /** Apart from spaces, the prose is the end of the description's lines, so both are walked backwards. */
  #findPlaces(): (Position | undefined)[] {
    const places = Array<Position | undefined>(this.text.length + 1).fill(undefined);
    let offset = this.text.length;
    for (let line = this.#description.lastLine; offset > 0 && line >= this.#description.line; line--) {
      const source = this.#lines[line - 1]!;
      for (let column = source.length; column > 0 && offset > 0; column--) {
        if (!source[column - 1]!.trim()) continue;
        do offset--; while (offset > 0 && !this.text[offset]!.trim());
        places[offset] = { line, column };
      }
    }
    return places;
  }
}
