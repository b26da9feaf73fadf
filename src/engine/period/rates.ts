import { addDays, type DateRange, type IsoDate, overlap } from '../dates';
import { perText } from '../memo';
import type { Metering } from '../vocabulary';

export const LEVIES = ['energyTax', 'co2', 'storage', 'balancing'] as const;
/** The conversion levy is charged only where the contract passes it on. */
export type Levy = (typeof LEVIES)[number] | 'conversion';
export type RateName = Levy | 'vat';

interface DatedRate extends DateRange {
  /** Net ct/kWh, or percent for VAT. */
  value: string;
  rlmValue?: string;
  /** The law gives only a corridor, or the figure is known only at second hand. */
  isEstimate?: boolean;
}

/** Shown among the sources, so that no rate goes stale in silence. */
export const RATES_CHECKED = { on: '2026-12-24', statutesAsOf: '2026-08-01' } as const;
/** The end of the year of that check. From then on, a user who knows of a new law may give any rate. */
const CHECKED_UNTIL = '2026-12-31';
/** The year of the oldest bundled sheet. Earlier rates were not looked up. */
const CHECKED_FROM = '2010-01-01';

interface Rate {
  source: string;
  periods: readonly DatedRate[];
  /** The law sets the last value without an end. */
  holds?: true;
}

export const RATES: Record<RateName, Rate> = {
  energyTax: {
    source: 'EnergieStG § 2 (3)',
    holds: true,
    periods: [{ from: CHECKED_FROM, to: CHECKED_UNTIL, value: '0.55' }],
  },
  co2: {
    source: 'BEHG § 10, CO2KostAufG § 4, EBeV 2030',
    periods: [
      { from: CHECKED_FROM, to: '2020-12-31', value: '0' },
      { from: '2021-01-01', to: '2021-12-31', value: '0.4551' },
      { from: '2022-01-01', to: '2022-12-31', value: '0.5461' },
      { from: '2023-01-01', to: '2023-12-31', value: '0.5442' },
      { from: '2024-01-01', to: '2024-12-31', value: '0.8163' },
      { from: '2025-01-01', to: '2025-12-31', value: '0.9977' },
      // 60 €/t, within the corridor of 55 to 65 €/t (0.9977 to 1.1791 ct/kWh).
      { from: '2026-01-01', to: '2026-12-31', value: '1.0884', isEstimate: true },
      // Bills state the mean auction price of July to November 2026, which was 65 €/t by second-hand reports.
      { from: '2027-01-01', to: '2027-12-31', value: '1.1791', isEstimate: true },
    ],
  },
  storage: {
    source: 'EnWG § 35e',
    holds: true,
    periods: [
      { from: CHECKED_FROM, to: '2022-09-30', value: '0' },
      { from: '2022-10-01', to: '2023-06-30', value: '0.059' },
      { from: '2023-07-01', to: '2023-12-31', value: '0.145' },
      { from: '2024-01-01', to: '2024-06-30', value: '0.186' },
      { from: '2024-07-01', to: '2024-12-31', value: '0.250' },
      { from: '2025-01-01', to: '2025-06-30', value: '0.299' },
      { from: '2025-07-01', to: '2025-12-31', value: '0.289' },
      { from: '2026-01-01', to: CHECKED_UNTIL, value: '0' },
    ],
  },
  balancing: {
    source: 'Trading Hub Europe',
    periods: [
      { from: '2021-10-01', to: '2022-09-30', value: '0' },
      { from: '2022-10-01', to: '2023-09-30', value: '0.57', rlmValue: '0.39' },
      { from: '2023-10-01', to: '2026-09-30', value: '0' },
    ],
  },
  conversion: {
    source: 'Trading Hub Europe',
    periods: [
      { from: '2022-10-01', to: '2023-09-30', value: '0.038', isEstimate: true },
      { from: '2023-10-01', to: '2024-09-30', value: '0', isEstimate: true },
      { from: '2024-10-01', to: '2025-09-30', value: '0' },
      { from: '2025-10-01', to: '2026-09-30', value: '0.018' },
    ],
  },
  // For a supplier's whole bill.
  vat: {
    source: 'UStG § 12, § 28',
    holds: true,
    periods: [
      { from: CHECKED_FROM, to: '2020-06-30', value: '19' },
      { from: '2020-07-01', to: '2020-12-31', value: '16' },
      { from: '2021-01-01', to: '2022-09-30', value: '19' },
      { from: '2022-10-01', to: '2024-03-31', value: '7' },
      { from: '2024-04-01', to: CHECKED_UNTIL, value: '19' },
    ],
  },
};

export function leviesOf(passesConversion = false): Levy[] {
  return passesConversion ? [...LEVIES, 'conversion'] : [...LEVIES];
}

export interface RateSpan extends DateRange {
  value: string;
  /** Not known for these days: the user's figure, or else the nearest known one. */
  isAssumed: boolean;
}

const EARLIEST: IsoDate = '0000-01-01';
const LATEST: IsoDate = '9999-12-31';

const keptTimelines = perText<DatedRate[]>();

/** For all time: before the first known rate, and after the last unless it holds, those are assumed. */
function timelineOf(name: RateName): DatedRate[] {
  const { periods, holds } = RATES[name];
  const [first, last] = [periods[0], periods.at(-1)] as [DatedRate, DatedRate];
  const before = { ...first, from: EARLIEST, to: addDays(first.from, -1), isEstimate: true };
  if (last.isEstimate) return [before, ...periods.slice(0, -1), { ...last, to: LATEST }];
  return [before, ...periods, { ...last, from: addDays(last.to, 1), to: LATEST, isEstimate: !holds }];
}

/** The rates over a period, without a hole. `assumed` replaces only what is not known for sure. */
export function ratesOver(name: RateName, period: DateRange, metering: Metering, assumed?: string): RateSpan[] {
  return keptTimelines(name, () => timelineOf(name)).flatMap((rate) => {
    const { value, rlmValue, isEstimate = false } = rate;
    const isAssumed = isEstimate || (assumed !== undefined && rate.to === LATEST);
    const span = overlap(rate, period);
    const known = (metering === 'rlm' && rlmValue) || value;
    return span ? [{ ...span, value: isAssumed ? (assumed ?? known) : known, isAssumed }] : [];
  });
}
