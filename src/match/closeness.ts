/** How near a command line comes to a usage line. */
export interface Closeness {
  /** How many typed words are the line's commands. */
  commands: number;
  /** The word after those looks like a typo for one more of its commands. */
  isSlip: boolean;
  /** How much else is wrong. */
  penalty: number;
}

/** Above 0 if `a` is the closer. */
export function compareCloseness(a: Closeness, b: Closeness): number {
  return a.commands - b.commands || Number(a.isSlip) - Number(b.isSlip) || b.penalty - a.penalty;
}

/** The closest item. Of several that are equally close, it is the first. */
export function closestOf<Item extends { closeness: Closeness }>(items: readonly Item[]): Item {
  return items.reduce((best, each) => compareCloseness(each.closeness, best.closeness) > 0 ? each : best);
}
