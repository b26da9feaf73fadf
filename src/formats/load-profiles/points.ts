import type { Cell } from '../document/model';
import type { Column, Table } from '../tables/lists/model';
import type { Moment } from './clock';
import type { ProfileReading } from './types';

/** A moment, and the row that has values for it. */
export interface Point extends Moment {
  row: number;
  /** Where a row has many moments: the column of this one. */
  column?: number;
  /** The last line of text above it within the table. */
  section: string;
}

/** A table's values over time, whatever its layout. */
export interface TimeGrid {
  table: Table;
  /** Tells the grids of one table apart, from 1. Zero where there is only one. */
  place: number;
  points: Point[];
  /** The columns that could hold values. A day per row has one, which stands for all its `valueCells`. */
  numbers: Column[];
  valueCells?: Column[];
  /** The columns that could say whose values a row holds, or of what kind. */
  others: Column[];
  /** Rows without a moment that hold a total. */
  sumRows: number[];
  /** Further totals that the table states for its one column of values. */
  totals: Cell[];
  stamp: 'start' | 'end' | undefined;
  zone: ProfileReading['zone'];
  reading: ProfileReading;
  hasBothEnds: boolean;
}

export function cellAt({ rows }: Table, { row, column }: Point, { index }: Column): Cell | undefined {
  return rows[row]?.[column ?? index];
}
