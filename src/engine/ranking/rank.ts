import { calculate } from '../bill/calculate';
import { type Bill, isNetworkLine } from '../bill/lines';
import { caveatsOf } from '../bill/warnings';
import { Decimal, roughly } from '../money';
import type { Problem, Warning } from '../problems';
import { pathsTouch } from '../sheet/access';
import type { Tariff } from '../sheet/schema';
import type { Site } from '../site';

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

/** The caveats that bear on one total. A doubt about a meter's price leaves the network charge sound. */
export function caveatsOn(bill: Bill, total: Total): Warning[] {
  const isUsed = (path: string): boolean =>
    total !== 'networkCharge' ||
    bill.lines.some((line) => isNetworkLine(line) && line.sources.some((source) => pathsTouch(source, path)));
  return caveatsOf(bill).filter((warning) => warning.code !== 'doubtful-value' || isUsed(warning.path));
}

/** One sheet's entry with its bill. Only its place in a list gives it a rank. */
export function entryOf(tariff: Tariff, site: Site, total: Total, rank = 0): RankingEntry {
  const result = calculate(tariff, site);
  if (!result.ok) return { state: 'unpriced', tariff, problems: result.problems };
  const bill = result.value;
  const amount = comparableAmount(bill, total);
  return amount ? { state: 'ranked', tariff, bill, amount, rank } : { state: 'incomplete', tariff, bill };
}

/** All years together and with every bill: cheapest first, then the sheets with gaps, then those without a price. */
export function rankTariffs(tariffs: readonly Tariff[], site: Site, total: Total): RankingEntry[] {
  const entries = tariffs.map((tariff) => entryOf(tariff, site, total));
  const ranked = entries.filter((entry) => entry.state === 'ranked');
  const incomplete = entries.filter((entry) => entry.state === 'incomplete');
  const unpriced = entries.filter((entry) => entry.state === 'unpriced');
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

export function centsPerKwh(euros: Decimal | string, kwh: Decimal | string): Decimal | undefined {
  return new Decimal(kwh).isZero() ? undefined : new Decimal(euros).times(100).div(kwh);
}
