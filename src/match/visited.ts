/** As many bits as every engine keeps in a small integer. */
const BITS = 30;

/** Records a state, and says whether it is new. `offset` is added to the state's key, so it must be 0 or above every key. */
export type Visit = (row: number, position: number, offset?: bigint) => boolean;

/**
 * Remembers pairs of one of `rows` and a position among the words. Neighbouring positions share an entry, since a table
 * with one for each outgrows the processor's cache, and then ten times the words take over twenty times as long.
 */
export function rememberVisits(rows: number): Visit {
  const blocks = new Map<number | bigint, number>();
  return (row, position, offset) => {
    const block = Math.floor(position / BITS) * rows + row;
    const key = offset ? offset + BigInt(block) : block;
    const before = blocks.get(key) ?? 0;
    const bit = 1 << position % BITS;
    if (before & bit) return false;
    blocks.set(key, before | bit);
    return true;
  };
}
