import { type Outcome, type Plan, type Pricing, pricePortfolio, type Result } from '../../engine';
import { type ListedSite, type RowProblem, rowReader } from './sites';
import type { SiteTable } from './types';

export interface ListPricing extends Pricing {
  badRows: { index: number; problems: RowProblem[] }[];
}

export interface ListWatcher {
  onProgress?: (share: number) => void;
  onRow?: (index: number, listed: Result<ListedSite, RowProblem>, outcomes: Outcome[]) => void;
}

/** Reads each row of a list and prices those that are sound. */
export function priceList(table: SiteTable, plan: Plan, { onProgress, onRow }: ListWatcher = {}): ListPricing {
  const rows = table.rows.map(rowReader(table));
  const pricing = pricePortfolio(
    rows.map((row) => (row.ok ? row.value : undefined)),
    plan,
    { onProgress, onRow: (index, outcomes) => rows[index] && onRow?.(index, rows[index], outcomes) },
  );
  return { ...pricing, badRows: rows.flatMap((row, index) => (row.ok ? [] : { index, problems: row.problems })) };
}
