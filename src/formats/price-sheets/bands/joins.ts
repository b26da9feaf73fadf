import type { Column } from './columns';

/** One way to turn a table's figures into euros. Floats serve: this only judges readings and prices nothing. */
export interface Arithmetic {
  model: 'steps' | 'sockel';
  upTo: readonly number[];
  price: Column;
  base: Column;
  /** Euros for one printed unit of quantity at one printed unit of price. */
  toEuros: number;
  basesPerYear: number;
}

export interface Join {
  /** Rounding to the printed digits can account for the gap between the charges. */
  isExplained: boolean;
  /** Explained, and not merely because so few digits are printed. */
  isExact: boolean;
  /** 0 where the base amount makes up for the price, 1 where it does nothing of the kind. */
  mismatch: number;
}

/** A yearly base price that is twelve times a monthly one carries twelve times its rounding. */
const MONTHLY_ROUNDING = 0.11;

function isTwelvefold(euros: number): boolean {
  return euros > 0 && Math.round(euros * 100) % 12 === 0;
}

function halfUnit({ cells }: Column, atLeast: number): number {
  return 0.5 * 10 ** -cells.reduce((most, token) => Math.max(most, token?.places ?? 0), atLeast);
}

/** At each edge, the rise of the base amount against what the prices call for. */
export function joinsOf({ model, upTo, price, base, toEuros, basesPerYear }: Arithmetic): Join[] {
  const priceSlack = halfUnit(price, 2);
  // Each of the two base amounts is rounded, to whole euros in some tables.
  const baseSlack = (2 * halfUnit(base, 0) + 0.001) * basesPerYear;
  return upTo.slice(0, -1).map((limit, band) => {
    const [own = 0, next = 0] = [price.values[band], price.values[band + 1]];
    const quantity = (model === 'steps' ? limit : limit - (upTo[band - 1] ?? 0)) * toEuros;
    const called = quantity * (model === 'steps' ? own - next : own);
    const rise = ((base.values[band + 1] ?? 0) - (base.values[band] ?? 0)) * basesPerYear;
    const slack = quantity * priceSlack * (model === 'steps' ? 2 : 1) + baseSlack;
    const mismatch = Math.abs(rise - called) / (Math.abs(rise) + Math.abs(called) || 1);
    const gap = Math.abs(rise - called);
    const isMonthly = [band, band + 1].some((row) => isTwelvefold(base.values[row] ?? 0));
    const isExplained = gap <= slack + (isMonthly && basesPerYear === 1 ? MONTHLY_ROUNDING : 0);
    return { isExplained, isExact: gap <= slack && mismatch < 0.35, mismatch };
  });
}

/** From 0 to 1. A near miss still counts, since operators round their base prices. */
export function joinQuality(joins: readonly Join[]): number {
  const total = joins.reduce(
    (sum, { isExact, mismatch }) => sum + (isExact ? 1 - mismatch / 2 : 0.8 * (1 - mismatch) ** 4),
    0,
  );
  return total / (joins.length || 1);
}

/** True for a column that prints what each full zone costs, alone or added up. It confirms zones. */
export function isZoneTotal(column: Column, price: Column, upTo: readonly number[], toEuros: number): boolean {
  let cumulative = 0;
  const matches = upTo.filter(Number.isFinite).map((limit, band) => {
    const own = (limit - (upTo[band - 1] ?? 0)) * (price.values[band] ?? 0) * toEuros;
    cumulative += own;
    return [own, cumulative].some((total) => Math.abs(total - (column.values[band] ?? 0)) <= total * 0.002);
  });
  return matches.length > 0 && matches.every(Boolean);
}
