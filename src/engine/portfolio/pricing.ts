import { caveatsOf } from '../bill/warnings';
import { Decimal, HUNDREDTH, roughly } from '../money';
import type { Warning } from '../problems';
import { comparesYears, type Outcome, type Plan, type PortfolioSite, priceCell, siteOf } from './plan';

/** Sites times sheets. */
export const MAX_PORTFOLIO_CELLS = 2_000_000;
const PROGRESS_EVERY_CELLS = 5000;

export const CELL_STATES = ['bad-row', 'no-sheet', 'no-price', 'incomplete', 'priced'] as const;
export type CellState = (typeof CELL_STATES)[number];
export type LeftOutCause = Exclude<CellState, 'priced'>;

export interface ColumnTotal {
  amount: string;
  priced: number;
  leftOut: Partial<Record<LeftOutCause, number>>;
  /** One of each kind that the priced sites carry; and those that every column prices. */
  warnings: Warning[];
  commonWarnings: Warning[];
}

/** Compact enough to hand from a worker to the page at any size. Cells are row by row. */
export interface Pricing {
  width: number;
  /** Whole cents, which floats hold and add exactly; NaN where there is no amount. */
  cents: Float64Array;
  /** Places in `CELL_STATES`. */
  states: Uint8Array;
  /** Of each row, for sorting and weighing; 0 for a faulty one. */
  annualKwh: Float64Array;
  totals: ColumnTotal[];
  /** Over the sites that have an amount in both years. */
  change?: { before: string; after: string; count: number };
  sheetIds: string[];
}

export interface PricingWatcher {
  onProgress?: (share: number) => void;
  /** Sees each row once, with no outcomes if it is faulty. Exports are built from this. */
  onRow?: (index: number, outcomes: Outcome[]) => void;
}

export function eurosOf(cents: number): Decimal {
  return new Decimal(cents).times(HUNDREDTH);
}

export function centsAt({ cents, width }: Pick<Pricing, 'cents' | 'width'>, row: number, column: number): number {
  return cents[row * width + column] ?? Number.NaN;
}

export function stateAt({ states, width }: Pick<Pricing, 'states' | 'width'>, row: number, column: number): CellState {
  return CELL_STATES[states[row * width + column] ?? 0] ?? 'bad-row';
}

/** NaN unless both years have an amount. */
export function changeAt(pricing: Pick<Pricing, 'cents' | 'width'>, row: number): number {
  return centsAt(pricing, row, 1) - centsAt(pricing, row, 0);
}

/** The sum of one column over the rows that have an amount in it. */
export function sumAt(pricing: Pick<Pricing, 'cents' | 'width'>, rows: readonly number[], column: number): Decimal {
  return eurosOf(rows.reduce((total, row) => total + (centsAt(pricing, row, column) || 0), 0));
}

/** A faulty row is undefined, and counts as left out. */
export function pricePortfolio(
  sites: readonly (PortfolioSite | undefined)[],
  plan: Plan,
  { onProgress, onRow }: PricingWatcher = {},
): Pricing {
  const { columns, total, assumptions } = plan;
  const width = columns.length;
  const cells = {
    width,
    cents: new Float64Array(sites.length * width).fill(Number.NaN),
    states: new Uint8Array(sites.length * width),
  };
  const warnings = columns.map(() => ({ all: new Map<string, Warning>(), common: new Map<string, Warning>() }));
  const sheetIds = new Set<string>();
  const reportEvery = Math.ceil(PROGRESS_EVERY_CELLS / (width || 1));

  for (const [row, listed] of sites.entries()) {
    if (row % reportEvery === 0) onProgress?.(row / sites.length);
    const site = listed && siteOf(listed, assumptions);
    const outcomes = listed && site ? columns.map((column) => priceCell(site, listed.operator, column, total)) : [];
    const isCommon = outcomes.every(({ state }) => state === 'priced');
    for (const [column, outcome] of outcomes.entries()) {
      cells.states[row * width + column] = CELL_STATES.indexOf(outcome.state);
      for (const { id } of outcome.tariffs) sheetIds.add(id);
      if (outcome.state !== 'priced') continue;
      cells.cents[row * width + column] = Math.round(roughly(outcome.amount) * 100);
      for (const warning of caveatsOf(outcome.bill)) {
        warnings[column]?.all.set(warning.code, warning);
        if (isCommon) warnings[column]?.common.set(warning.code, warning);
      }
    }
    onRow?.(row, outcomes);
  }

  const rows = [...sites.keys()];
  const totals = warnings.map((found, column): ColumnTotal => {
    const counts: Partial<Record<CellState, number>> = {};
    for (const row of rows) {
      const state = stateAt(cells, row, column);
      counts[state] = (counts[state] ?? 0) + 1;
    }
    const { priced = 0, ...leftOut } = counts;
    return {
      amount: sumAt(cells, rows, column).toFixed(2),
      priced,
      leftOut,
      warnings: [...found.all.values()],
      commonWarnings: [...found.common.values()],
    };
  });
  const inBoth = comparesYears(plan) ? rows.filter((row) => !Number.isNaN(changeAt(cells, row))) : undefined;
  return {
    ...cells,
    annualKwh: Float64Array.from(sites, (listed) => Number(listed?.site.annualKwh ?? 0)),
    totals,
    change: inBoth && {
      before: sumAt(cells, inBoth, 0).toFixed(2),
      after: sumAt(cells, inBoth, 1).toFixed(2),
      count: inBoth.length,
    },
    sheetIds: [...sheetIds],
  };
}
