import { calculate } from './bill/calculate';
import type { Bill } from './bill/lines';
import { Decimal, roughly } from './money';
import type { Problem } from './problems';
import type { Tariff } from './sheet/schema';
import type { Site } from './site';

export const TOTALS = ['networkCharge', 'net', 'gross'] as const;
export type Total = (typeof TOTALS)[number];

export interface RankedEntry {
  state: 'ranked';
  tariff: Tariff;
  bill: Bill;
  amount: Decimal;
  /** Equal amounts share a rank. */
  rank: number;
}

export type RankingEntry =
  | RankedEntry
  | { state: 'incomplete'; tariff: Tariff; bill: Bill }
  | { state: 'unpriced'; tariff: Tariff; problems: Problem[] };

/** A total with a gap in it would look cheap, so it has no amount. The network charge never has gaps. */
export function comparableAmount(bill: Bill, total: Total): Decimal | undefined {
  return total === 'networkCharge' || bill.gaps.length === 0 ? bill[total] : undefined;
}

/** Cheapest first, then the sheets with gaps, then those without a price. */
export function rankTariffs(tariffs: readonly Tariff[], site: Site, total: Total): RankingEntry[] {
  const ranked: RankedEntry[] = [];
  const incomplete: RankingEntry[] = [];
  const unpriced: RankingEntry[] = [];
  for (const tariff of tariffs) {
    const result = calculate(tariff, site);
    if (!result.ok) {
      unpriced.push({ state: 'unpriced', tariff, problems: result.problems });
      continue;
    }
    const bill = result.value;
    const amount = comparableAmount(bill, total);
    if (amount) ranked.push({ state: 'ranked', tariff, bill, amount, rank: 0 });
    else incomplete.push({ state: 'incomplete', tariff, bill });
  }
  // Whole cents are exact as floats, and far quicker to sort.
  const cents = new Map(ranked.map((entry) => [entry, Math.round(roughly(entry.amount) * 100)]));
  ranked.sort((a, b) => (cents.get(a) ?? 0) - (cents.get(b) ?? 0) || a.amount.comparedTo(b.amount));
  for (const [index, entry] of ranked.entries()) {
    const previous = ranked[index - 1];
    entry.rank =
      previous && cents.get(previous) === cents.get(entry) && previous.amount.eq(entry.amount)
        ? previous.rank
        : index + 1;
  }
  return [...ranked, ...incomplete, ...unpriced];
}

export function centsPerKwh(euros: Decimal, kwh: Decimal | string): Decimal | undefined {
  return new Decimal(kwh).isZero() ? undefined : euros.times(100).div(kwh);
}
