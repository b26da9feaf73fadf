import { shareByDays } from '../bill/lines';
import { addDays, countDays, type DateRange, type IsoDate, overlap, yearOf, yearShares, yearsOf } from '../dates';
import { perText } from '../memo';
import { Decimal, ONE, sum, ZERO } from '../money';
import type { ConcessionGroup, Metering } from '../vocabulary';

export const SPLIT_METHODS = ['heating', 'days'] as const;
export type SplitMethod = (typeof SPLIT_METHODS)[number];

/** DIN 4713: per mille of a year's heating, by the first day of each stretch. June to August share theirs. */
// biome-ignore format: a table
const HEATING_SHARES: readonly [start: string, perMille: number][] = [
  ['01-01', 170], ['02-01', 150], ['03-01', 130], ['04-01', 80], ['05-01', 40],
  ['06-01', 40], ['09-01', 30], ['10-01', 80], ['11-01', 120], ['12-01', 160],
];

/** Heating shares describe households. A site with load metering goes by days. */
export const USUAL_SPLIT: Record<Metering, SplitMethod> = { slp: 'heating', rlm: 'days' };

/** Gas for cooking and hot water goes by days too. */
export function splitFor(metering: Metering, group?: ConcessionGroup | 'none'): SplitMethod {
  return group === 'cooking' ? 'days' : USUAL_SPLIT[metering];
}

/** What was used from the start of the period up to and including a day inside it. */
export interface MeterReading {
  day: IsoDate;
  kwhUntil: string;
}

export interface Consumption {
  period: DateRange;
  kwh: string;
  method: SplitMethod;
  /** In any order. The method spreads only what lies between two of them. */
  readings?: readonly MeterReading[];
  /** Short for a list of one. */
  reading?: MeterReading;
}

export function isOneYear({ from, to }: DateRange): boolean {
  if (from.endsWith('01-01')) return to === `${yearOf(from)}-12-31`;
  const next = addDays(to, 1);
  return yearOf(next) === yearOf(from) + 1 && next.slice(4) === from.slice(4).replace('-02-29', '-03-01');
}

function heatingShare(range: DateRange): Decimal {
  const shares = yearsOf(range).flatMap((year) =>
    HEATING_SHARES.map(([start, perMille], index) => {
      const next = HEATING_SHARES[index + 1];
      const stretch = { from: `${year}-${start}`, to: next ? addDays(`${year}-${next[0]}`, -1) : `${year}-12-31` };
      const common = overlap(stretch, range);
      return common ? new Decimal(perMille).times(countDays(common)).div(countDays(stretch)) : ZERO;
    }),
  );
  return sum(shares).div(1000);
}

const keptShares = perText<Decimal>();

/** How much of a year's consumption falls on these days. */
export function shareOfYear(range: DateRange, method: SplitMethod): Decimal {
  return keptShares(`${range.from} ${range.to} ${method}`, () =>
    method === 'days' ? shareByDays(ONE, yearShares(range)) : heatingShare(range),
  );
}

/** The year's quantity, which picks the band. */
export function annualKwhOf({ period, kwh, method }: Consumption): string {
  return isOneYear(period) ? kwh : new Decimal(kwh).div(shareOfYear(period, method)).toFixed(0);
}

/** Whole kWh, as on a bill. Rounding the running total keeps the parts adding up. */
function kwhUntil({ period, kwh, method, reading, readings = [] }: Consumption, day: IsoDate): Decimal {
  if (day < period.from) return ZERO;
  if (day >= period.to) return new Decimal(kwh);
  let before: MeterReading = { day: addDays(period.from, -1), kwhUntil: '0' };
  let after: MeterReading = { day: period.to, kwhUntil: kwh };
  for (const known of reading ? [reading, ...readings] : readings) {
    if (known.day <= day && known.day > before.day) before = known;
    if (known.day > day && known.day < after.day) after = known;
  }
  if (before.day === day) return new Decimal(before.kwhUntil);
  const from = addDays(before.day, 1);
  const share = shareOfYear({ from, to: day }, method).div(shareOfYear({ from, to: after.day }, method));
  const used = new Decimal(after.kwhUntil).minus(before.kwhUntil);
  return Decimal.min(share.times(used).round(), used).plus(before.kwhUntil);
}

export function kwhWithin(consumption: Consumption, { from, to }: DateRange): Decimal {
  if (from <= consumption.period.from) return kwhUntil(consumption, to);
  return kwhUntil(consumption, to).minus(kwhUntil(consumption, addDays(from, -1)));
}
