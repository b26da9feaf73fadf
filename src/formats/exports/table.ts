import type { Decimal } from '../../engine';

/** A string is always text, whatever it looks like. An empty cell is undefined, never zero. */
export type ReportCell = string | number | Decimal | undefined;

export interface ReportColumn {
  heading: string;
  /** Fixed decimals; without them a number shows as it is. */
  places?: number;
  width?: number;
}

export interface ReportTable {
  name: string;
  columns: ReportColumn[];
  rows: ReportCell[][];
}

/** A float holds so many digits exactly. */
const EXACT_DIGITS = 15;

/** The same cell in a tenth of the memory, for tables with millions. */
export function compact(cell: ReportCell): ReportCell {
  return typeof cell === 'object' && cell.precision() <= EXACT_DIGITS ? cell.toNumber() : cell;
}
