// Breaks one line into several. `bonds.ts` says which words belong together.
import { breakable, columnsOf, withoutCodes } from "../../text/columns.ts";
import { type Bonds, proseBonds } from "./bonds.ts";

/** In a very narrow terminal, a line overflows sooner than have fewer columns. */
const LEAST_ROOM = 10;

interface Word {
  text: string;
  /** The spaces before it, which a line break replaces. */
  gap: string;
  columns: number;
  /** How firmly it holds to the word before it. */
  bond: number;
}

interface WrapOptions {
  /** The column at which the first line starts, if that is not where the others do. */
  start?: number;
  bonds?: Bonds;
}

/** Breaks a line at spaces, and goes on at `column`. One that fits is left as it is, and no word is cut. */
export function wrap(text: string, column: number, width: number, options: WrapOptions = {}): string {
  const { start = column, bonds = proseBonds } = options;
  const room = Math.max(width - column, LEAST_ROOM);
  let left = room + column - start;
  let wrapped = "";

  const place = (words: Word[]): void => {
    const needed = words.reduce((sum, { gap, columns }) => sum + gap.length + columns, 0);
    const alone = needed - words[0]!.gap.length;
    const fitsHere = needed <= left;
    // Words stay together only if some line can hold them.
    if (!fitsHere && (alone > room || !wrapped) && words.length > 1) return splitAtWeakest(words).forEach(place);
    const joined = words.map(({ gap, text }) => gap + text).join("");
    const staysHere = fitsHere || !wrapped || !alone;
    wrapped += staysHere ? joined : `\n${" ".repeat(column)}${joined.slice(words[0]!.gap.length)}`;
    left = staysHere ? left - needed : room - alone;
  };
  const words = wordsOf(text, bonds);
  if (words.length) splitAtWeakest(words).forEach(place);
  return wrapped;
}

function wordsOf(text: string, bonds: Bonds): Word[] {
  const pieces = [...text.matchAll(/( *)([^ ]+|$)/g)].flatMap(([whole, gap, word]) =>
    whole ? breakable(word!).map((text, index) => ({ text, gap: index ? "" : gap! })) : []
  );
  const strengths = bonds(pieces.map(({ text }) => withoutCodes(text)));
  return pieces.map((piece, index) => ({ ...piece, columns: columnsOf(piece.text), bond: strengths[index]! }));
}

function splitAtWeakest(words: readonly Word[]): Word[][] {
  const weakest = words.slice(1).reduce((least, { bond }) => Math.min(least, bond), Infinity);
  const groups: Word[][] = [];
  for (const word of words) {
    if (groups.length && word.bond > weakest) groups.at(-1)!.push(word);
    else groups.push([word]);
  }
  return groups;
}
