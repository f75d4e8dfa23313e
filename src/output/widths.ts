// How wide the columns of a table are. The cells have been escaped.
import { columnsOf } from "../text/columns.ts";

export const GAP = "  ";

/** A column that is cut to less than this says too little. */
const NARROWEST = 8;

/** Free text is cut this far before any other column is cut. */
const NARROWEST_FREE_TEXT = 12;

/** A name, a date, a UUID or a commit's hash is no wider than this. */
const WIDEST_NAME = 40;

const THREE_WORDS = /\S +\S+ +\S/;
const NUMBER = /^[+-]?\d[\d.,]*(e[+-]?\d+)?$/i;

/** What the cells of one column ask for. */
export interface Demand {
  widest: number;
  /** A number that is cut reads as another number, so the column is never narrower than this. */
  widestNumber: number;
  isFreeText: boolean;
}

export function demandOfHeading(heading: string): Demand {
  return { widest: columnsOf(heading), widestNumber: 0, isFreeText: false };
}

export function addCell(demand: Demand, cell: string): void {
  const width = columnsOf(cell);
  demand.widest = Math.max(demand.widest, width);
  if (width > demand.widestNumber && NUMBER.test(cell)) demand.widestNumber = width;
  demand.isFreeText ||= width > WIDEST_NAME || THREE_WORDS.test(cell);
}

/** Takes room from free text first, and then from all columns. Gives nothing if there are too many for a table. */
export function fitColumns(demands: readonly Demand[], width: number): number[] | undefined {
  const room = width - GAP.length * (demands.length - 1);
  const cutTo = ({ widest, widestNumber }: Demand, most: number) => Math.min(widest, Math.max(most, widestNumber));
  const whole = demands.map(({ widest }) => widest);
  const withTextCut = demands.map((each) => each.isFreeText ? cutTo(each, NARROWEST_FREE_TEXT) : each.widest);
  const withAllCut = demands.map((each) => cutTo(each, NARROWEST));
  return cutWidest(whole, withTextCut, room) ?? cutWidest(withTextCut, withAllCut, room);
}

/** Cuts the widest columns to one level, but none below its `least`. Gives nothing if that is not enough. */
function cutWidest(wanted: readonly number[], least: readonly number[], room: number): number[] | undefined {
  const widthsAt = (level: number) => wanted.map((each, index) => Math.min(each, Math.max(level, least[index]!)));
  const totalAt = (level: number) => widthsAt(level).reduce((sum, each) => sum + each, 0);
  if (totalAt(Infinity) <= room) return [...wanted];
  if (totalAt(0) > room) return undefined;
  let level = 0;
  while (totalAt(level + 1) <= room) level++;
  let spare = room - totalAt(level);
  const wider = widthsAt(level + 1);
  return widthsAt(level).map((each, index) => wider[index]! > each && spare-- > 0 ? each + 1 : each);
}
