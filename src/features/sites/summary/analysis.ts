import { type CellState, changeAt, comparesYears, type Decimal, eurosOf, stateAt, sumAt } from '../../../engine';
import { cellText } from '../../../formats/document/model';
import { groupBy } from '../../../formats/text/group-by';
import type { Priced } from '../use-pricing';

function textAt({ table, operatorNames }: Priced, row: number, column: number | undefined): string {
  const text = cellText(table.rows[row]?.cells[column ?? -1]);
  return column === table.mapping.columns.operator ? (operatorNames.get(text) ?? text) : text;
}

function kwhOf({ pricing }: Priced, rows: readonly number[]): number {
  return rows.reduce((total, row) => total + (pricing.annualKwh[row] ?? 0), 0);
}

export interface Subtotal {
  /** The sites that the amounts are for. With two years, those that both price. */
  counted: number;
  leftOut: number;
  kwh: number;
  /** Undefined where a column has none, or in a matrix lacks some: that would look cheap. */
  amounts: (Decimal | undefined)[];
}

export function subtotalOf(priced: Priced, rows: readonly number[]): Subtotal {
  const { pricing, plan } = priced;
  const columns = [...plan.columns.keys()];
  const isPriced = (row: number, column: number): boolean => stateAt(pricing, row, column) === 'priced';
  const counted = rows.filter((row) =>
    plan.mode === 'own' ? columns.every((column) => isPriced(row, column)) : stateAt(pricing, row, 0) !== 'bad-row',
  );
  const amounts = columns.map((column) =>
    counted.length > 0 && counted.every((row) => isPriced(row, column)) ? sumAt(pricing, counted, column) : undefined,
  );
  return { counted: counted.length, leftOut: rows.length - counted.length, kwh: kwhOf(priced, counted), amounts };
}

/** By the values of one column, the largest consumption first. An operator's spellings count as one. */
export function subtotalsBy(priced: Priced, column: number): (Subtotal & { label: string })[] {
  return groupBy([...priced.table.rows.keys()], (row) => textAt(priced, row, column))
    .map((rows) => ({ label: textAt(priced, rows[0], column), ...subtotalOf(priced, rows) }))
    .sort((a, b) => b.kwh - a.kwh);
}

export function largestChanges(priced: Priced, count: number): { name: string; line: number; amount: Decimal }[] {
  const { pricing, plan, table } = priced;
  if (!comparesYears(plan)) return [];
  return [...table.rows.keys()]
    .filter((row) => changeAt(pricing, row))
    .sort((a, b) => Math.abs(changeAt(pricing, b)) - Math.abs(changeAt(pricing, a)))
    .slice(0, count)
    .map((row) => ({
      name: textAt(priced, row, table.mapping.columns.name),
      line: table.rows[row]?.line ?? 0,
      amount: eurosOf(changeAt(pricing, row)),
    }));
}

export interface MissingSheet {
  /** Empty for the rows that name none. */
  operator: string;
  years: string[];
  /** `no-price` where a sheet is loaded but has no price for these sites. */
  cause: 'no-sheet' | 'no-price';
  sites: number;
  kwh: number;
}

/** The largest consumption first, so that the next import helps most. */
export function missingSheets(priced: Priced): MissingSheet[] {
  const { pricing, plan, table } = priced;
  if (plan.mode !== 'own') return [];
  const operatorAt = (row: number): string => textAt(priced, row, table.mapping.columns.operator);
  const rowsIn = (column: number, state: CellState): number[] =>
    [...table.rows.keys()].filter((row) => stateAt(pricing, row, column) === state);
  const byYear = plan.columns.flatMap(({ label: year }, column) =>
    (['no-sheet', 'no-price'] as const).flatMap((cause) =>
      groupBy(rowsIn(column, cause), operatorAt).map((rows) => ({
        operator: operatorAt(rows[0]),
        year,
        cause,
        sites: rows.length,
        kwh: kwhOf(priced, rows),
      })),
    ),
  );
  return groupBy(byYear, ({ year: _year, ...same }) => JSON.stringify(same))
    .map((group) => ({ ...group[0], years: group.map(({ year }) => year) }))
    .sort((a, b) => b.kwh - a.kwh);
}
