import { certaintyAt, changeAt, comparesYears, type Decimal, eurosOf, groundAt, stateAt, sumAt } from '../../../engine';
import { cellText } from '../../../formats/document/model';
import { groupBy } from '../../../formats/text/group-by';
import type { Priced } from '../use-pricing';

function textAt({ table, operatorNames }: Priced, row: number, column: number | undefined): string {
  const text = cellText(table.rows[row]?.cells[column ?? -1]);
  return column === table.mapping.columns.operator ? (operatorNames.get(text) ?? text) : text;
}

function kwhOf({ pricing }: Priced, rows: readonly number[]): number {
  return rows.reduce((total, row) => total + (pricing.deliveredKwh[row] ?? 0), 0);
}

/** An amount, the sites that it is for, and how many of them are estimated. */
export interface Counted {
  amount: Decimal;
  sites: number;
  estimated: number;
}

export interface Subtotal {
  sites: number;
  /** Of all its sites, priced or not. */
  kwh: number;
  /** Undefined where a column has none, or in a matrix lacks some: that would look cheap. */
  amounts: (Counted | undefined)[];
  /** Over the sites that both years price. */
  change?: Counted;
}

export function subtotalOf(priced: Priced, rows: readonly number[]): Subtotal {
  const { pricing, plan } = priced;
  const counted = (
    some: readonly number[],
    column: number,
    amount = sumAt(pricing, some, column),
  ): Counted | undefined => {
    const estimated = some.filter((row) => certaintyAt(pricing, row, column) === 'estimated').length;
    return some.length > 0 ? { amount, sites: some.length, estimated } : undefined;
  };
  const sound = rows.filter((row) => !['bad-row', 'not-supplied'].includes(stateAt(pricing, row, 0)));
  const amounts = plan.columns.map((_, column) => {
    const some = sound.filter((row) => stateAt(pricing, row, column) === 'priced');
    return plan.mode === 'own' || some.length === sound.length ? counted(some, column) : undefined;
  });
  const inBoth = comparesYears(plan) ? rows.filter((row) => !Number.isNaN(changeAt(pricing, row))) : [];
  const change = counted(inBoth, 1, sumAt(pricing, inBoth, 1).minus(sumAt(pricing, inBoth, 0)));
  return { sites: rows.length, kwh: kwhOf(priced, rows), amounts, change };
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

const CAUSES = ['no-sheet', 'no-price', 'other-year', 'other-operator'] as const;

export interface MissingSheet {
  /** Empty for the rows that name none. */
  operator: string;
  years: string[];
  /** `no-price` where a sheet is loaded but has no price for these sites, and the last two where an estimate stands in. */
  cause: (typeof CAUSES)[number];
  sites: number;
  kwh: number;
}

/** The largest consumption first, so that the next import helps most. */
export function missingSheets(priced: Priced): MissingSheet[] {
  const { pricing, plan, table } = priced;
  if (plan.mode !== 'own') return [];
  const operatorAt = (row: number): string => textAt(priced, row, table.mapping.columns.operator);
  const nameAt = (row: number): string => cellText(table.rows[row]?.cells[table.mapping.columns.operator ?? -1]);
  const causeAt = (row: number, column: number): string => {
    const [state, sheets] = [stateAt(pricing, row, column), plan.columns[column]?.sheets];
    // A faulty row will need its sheet too, once it is mended.
    if (state === 'bad-row' && sheets instanceof Map && !sheets.has(nameAt(row)) && pricing.annualKwh[row])
      return 'no-sheet';
    return state === 'priced' ? groundAt(pricing, row, column) : state;
  };
  const rowsIn = (column: number, cause: string): number[] =>
    [...table.rows.keys()].filter((row) => causeAt(row, column) === cause);
  const byYear = plan.columns.flatMap(({ label: year }, column) =>
    CAUSES.flatMap((cause) =>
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
