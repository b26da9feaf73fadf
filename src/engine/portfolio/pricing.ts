import { caveatsOf } from '../bill/warnings';
import { Decimal, HUNDREDTH, roughly } from '../money';
import type { Warning } from '../problems';
import { comparesYears, type Plan, type PortfolioSite } from './plan';
import { isEstimated, type Outcome, type PricedSite, priceSite } from './price-site';
import { type Certainty, type LotOffer, offerAdder, type Shares, sharesOf } from './tally';

/** Sites times sheets. */
export const MAX_PORTFOLIO_CELLS = 2_000_000;
const PROGRESS_EVERY_CELLS = 5000;

export const CELL_STATES = [
  'bad-row',
  'no-sheet',
  'no-price',
  'incomplete',
  'priced',
  'undecided',
  'not-supplied',
] as const;
export type CellState = (typeof CELL_STATES)[number];
export type LeftOutCause = Exclude<CellState, 'priced'>;

/** What an amount rests on. With the last two, the sheet is another year's or another operator's. */
const GROUNDS = ['known', 'estimated', 'other-year', 'other-operator'] as const;

export interface ColumnTotal {
  amount: string;
  priced: number;
  leftOut: Partial<Record<LeftOutCause, number>>;
  shares: Shares;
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
  /** Places in `GROUNDS`. */
  grounds: Uint8Array;
  /** Of each row, for weighing: a whole year's, and what is delivered in the price year. 0 where it cannot be read. */
  annualKwh: Float64Array;
  deliveredKwh: Float64Array;
  totals: ColumnTotal[];
  offer?: LotOffer & { cents: Float64Array; certainties: Certainty[]; shares: Shares };
  /** Over the sites that both years price with their own sheets. */
  change?: { before: string; after: string; count: number };
  sheetIds: string[];
}

export interface PricingWatcher {
  onProgress?: (share: number) => void;
  /** Sees each row once, with no outcomes if it is faulty. Exports are built from this. */
  onRow?: (index: number, outcomes: Outcome[], priced?: PricedSite) => void;
  /** The annual quantity of a faulty row, where that much can be read. */
  faultyKwh?: (index: number) => number;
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

type Cells = Pick<Pricing, 'cents' | 'width'> & Partial<Pick<Pricing, 'grounds'>>;

export function groundAt({ grounds, width }: Cells, row: number, column: number): (typeof GROUNDS)[number] {
  return GROUNDS[grounds?.[row * width + column] ?? 0] ?? 'known';
}

export function certaintyAt(pricing: Cells, row: number, column: number): Certainty {
  if (Number.isNaN(centsAt(pricing, row, column))) return 'unpriced';
  return groundAt(pricing, row, column) === 'known' ? 'known' : 'estimated';
}

/** NaN unless both years have an amount from their own sheets: a borrowed one would show no change. */
export function changeAt(pricing: Cells, row: number): number {
  const isBorrowed = [0, 1].some((column) => groundAt(pricing, row, column).startsWith('other'));
  return isBorrowed ? Number.NaN : centsAt(pricing, row, 1) - centsAt(pricing, row, 0);
}

export function offerCertainty({ offer, outcomes }: PricedSite): Certainty {
  const last = outcomes.at(-1);
  if (!offer || !last || !('bill' in last)) return 'unpriced';
  return isEstimated(last) || last.bill.gaps.length > 0 ? 'estimated' : 'known';
}

function groundOf(outcome: Outcome): (typeof GROUNDS)[number] {
  const borrowed = outcome.estimates.find((estimate) => estimate.of === 'prices');
  if (borrowed) return borrowed.isOtherOperator ? 'other-operator' : 'other-year';
  return isEstimated(outcome) ? 'estimated' : 'known';
}

const wholeCents = (amount: Decimal): number => Math.round(roughly(amount) * 100);

/** The sum of one column over the rows that have an amount in it. */
export function sumAt(pricing: Pick<Pricing, 'cents' | 'width'>, rows: readonly number[], column: number): Decimal {
  return eurosOf(rows.reduce((total, row) => total + (centsAt(pricing, row, column) || 0), 0));
}

/** A faulty row is undefined, and counts as left out. */
export function pricePortfolio(
  sites: readonly (PortfolioSite | undefined)[],
  plan: Plan,
  { onProgress, onRow, faultyKwh }: PricingWatcher = {},
): Pricing {
  const { columns } = plan;
  const width = columns.length;
  const cells = {
    width,
    cents: new Float64Array(sites.length * width).fill(Number.NaN),
    states: new Uint8Array(sites.length * width),
    grounds: new Uint8Array(sites.length * width),
  };
  const annualKwh = Float64Array.from(sites, (listed, row) => Number(listed?.site.annualKwh ?? faultyKwh?.(row) ?? 0));
  const deliveredKwh = annualKwh.slice();
  const offers = plan.offer && {
    ...offerAdder(),
    cents: new Float64Array(sites.length).fill(Number.NaN),
    certainties: Array<Certainty>(sites.length).fill('unpriced'),
  };
  const warnings = columns.map(() => ({ all: new Map<string, Warning>(), common: new Map<string, Warning>() }));
  const sheetIds = new Set<string>();
  const reportEvery = Math.ceil(PROGRESS_EVERY_CELLS / (width || 1));

  for (const [row, listed] of sites.entries()) {
    if (row % reportEvery === 0) onProgress?.(row / sites.length);
    const priced = listed && priceSite(listed, plan);
    const outcomes = priced?.outcomes ?? [];
    if (priced && plan.year !== undefined) deliveredKwh[row] = Number(priced.supplied?.kwh ?? 0);
    if (offers && priced?.offer) {
      offers.add(priced.offer);
      offers.cents[row] = wholeCents(priced.offer.bill.net);
      offers.certainties[row] = offerCertainty(priced);
    }
    const isCommon = outcomes.every(({ state }) => state === 'priced');
    for (const [column, outcome] of outcomes.entries()) {
      cells.states[row * width + column] = CELL_STATES.indexOf(outcome.state);
      for (const { id } of outcome.tariffs) sheetIds.add(id);
      if (outcome.state !== 'priced') continue;
      cells.cents[row * width + column] = wholeCents(outcome.amount);
      cells.grounds[row * width + column] = GROUNDS.indexOf(groundOf(outcome));
      for (const warning of caveatsOf(outcome.bill)) {
        warnings[column]?.all.set(warning.code, warning);
        if (isCommon) warnings[column]?.common.set(warning.code, warning);
      }
    }
    onRow?.(row, outcomes, priced);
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
      shares: sharesOf(
        rows.map((row) => certaintyAt(cells, row, column)),
        deliveredKwh,
        (row) => centsAt(cells, row, column),
      ),
      warnings: [...found.all.values()],
      commonWarnings: [...found.common.values()],
    };
  });
  const inBoth = comparesYears(plan) ? rows.filter((row) => !Number.isNaN(changeAt(cells, row))) : undefined;
  return {
    ...cells,
    annualKwh,
    deliveredKwh,
    totals,
    offer: offers && {
      ...offers.lot(),
      cents: offers.cents,
      certainties: offers.certainties,
      shares: sharesOf(offers.certainties, deliveredKwh, (row) => offers.cents[row] ?? 0),
    },
    change: inBoth && {
      before: sumAt(cells, inBoth, 0).toFixed(2),
      after: sumAt(cells, inBoth, 1).toFixed(2),
      count: inBoth.length,
    },
    sheetIds: [...sheetIds],
  };
}
