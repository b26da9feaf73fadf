import { type Plan, type PricedSite, type Pricing, pricePortfolio, type Result } from '../../engine';
import { type ListedSite, type RowProblem, rowReader } from './sites';
import type { SiteTable } from './types';

export interface ListPricing extends Pricing {
  badRows: { index: number; problems: RowProblem[] }[];
}

export interface ListWatcher {
  onProgress?: (share: number) => void;
  onRow?: (index: number, listed: Result<ListedSite, RowProblem>, priced: PricedSite | undefined) => void;
}

/** Reads each row of a list and prices those that are sound. */
export function priceList(table: SiteTable, plan: Plan, { onProgress, onRow }: ListWatcher = {}): ListPricing {
  const rows = table.rows.map(rowReader(table, plan));
  const pricing = pricePortfolio(
    rows.map((row) => (row.ok ? row.value : undefined)),
    plan,
    {
      onProgress,
      onRow: (index, _, priced) => rows[index] && onRow?.(index, rows[index], priced),
      faultyKwh: (index) => Number(rows[index]?.annualKwh ?? 0),
    },
  );
  return { ...pricing, badRows: rows.flatMap((row, index) => (row.ok ? [] : { index, problems: row.problems })) };
}
