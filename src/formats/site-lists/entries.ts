import type { Cell } from '../document/model';
import { rowId } from '../tables/lists/account';
import { roughValue } from '../values/cells';
import { markOfColumn } from '../values/number-column';
import { type List, unitOfRow } from './lists';

export interface Entry {
  list: List;
  row: number;
  /** The consumption in kWh or m³, as a float. */
  value: number;
  /** The last line of text above it within its table. */
  section: string;
  /** Set where the site has a row for each part of its year. `dates` are the columns that say which part. */
  year?: { parts: Entry[]; dates: number[]; fault: string | undefined };
}

export function cellsOf({ list, row }: Entry): Cell[] {
  return list.table.rows[row] ?? [];
}

export function idOf({ list, row }: Entry): string {
  return rowId(list.table, row);
}

export function entriesOf(list: List): Entry[] {
  const { table, quantities } = list;
  const columns = quantities.annualKwh?.parts ?? (quantities.annualKwh ? [quantities.annualKwh.column] : []);
  const mark =
    markOfColumn(columns.flatMap(({ sample }) => sample.filter((cell) => typeof cell === 'string'))).likely ??
    (table.sheet.separator === ',' ? '.' : ',');
  return table.body.map((row) => {
    const written = columns.reduce((total, { index }) => total + roughValue(table.rows[row]?.[index], mark), 0);
    return { list, row, value: written * 10 ** (unitOfRow(list, 'annualKwh', row)?.exponent ?? 0), section: '' };
  });
}
