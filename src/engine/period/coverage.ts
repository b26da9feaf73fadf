import { addDays, type DateRange, yearOf, yearsOf } from '../dates';
import { coveredDays, priceYear } from '../sheet/access';
import type { Tariff } from '../sheet/schema';

export interface Coverage extends DateRange {
  tariff: Tariff;
  /** No sheet covers these days, and `tariff` is only the one nearest in time. */
  isStandIn: boolean;
}

function covers(tariff: Tariff, day: string): boolean {
  const days = coveredDays(tariff);
  return days !== null && days.from <= day && day <= days.to;
}

/** Cuts a period where the sheet in force changes. Of several that cover a day, the one that starts last holds, then the first given. */
export function coverPeriod(sheets: readonly [Tariff, ...Tariff[]], period: DateRange): Coverage[] {
  const edges = sheets.flatMap((tariff) =>
    [coveredDays(tariff)].flatMap((days) => (days ? [days.from, addDays(days.to, 1)] : [])),
  );
  const newYears = yearsOf(period).map((year) => `${year}-01-01`);
  const starts = [...new Set([period.from, ...edges, ...newYears])]
    .filter((day) => day >= period.from && day <= period.to)
    .sort();
  return starts.map((from, index): Coverage => {
    const next = starts[index + 1];
    const start = (tariff: Tariff): number => Date.parse(coveredDays(tariff)?.from ?? '');
    const [inForce] = sheets.filter((tariff) => covers(tariff, from)).sort((a, b) => start(b) - start(a));
    const distance = (tariff: Tariff): number => Math.abs((priceYear(tariff) ?? 0) - yearOf(from));
    const nearest = sheets.reduce((best, tariff) => (distance(tariff) < distance(best) ? tariff : best));
    return { from, to: next ? addDays(next, -1) : period.to, tariff: inForce ?? nearest, isStandIn: !inForce };
  });
}
