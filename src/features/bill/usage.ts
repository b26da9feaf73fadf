import {
  addDays,
  annualKwhOf,
  type Consumption,
  calendarYear,
  consumptionOfLoad,
  type DateRange,
  Decimal,
  daysOfLoad,
  decideMetering,
  type IsoDate,
  isOneYear,
  METERINGS,
  type MeteringDecision,
  type MeterReading,
  type MonthlyLoad,
  monthsForYear,
  SPLIT_METHODS,
  type SplitMethod,
  shareOfYear,
  splitFor,
  volumeToKwh,
  yearOf,
} from '../../engine';
import { readAssumptions } from '../../formats/link/assumptions';
import { oneOf } from '../../formats/link/param-values';
import { validFactor } from '../../ui/domain/volume-factors';
import { type Entries, numberIn } from './entries';
import type { PriceChange } from './offer';
import { annualKwhIn, statedAnnual, type YearPeak, yearPeaks } from './years';

export const USAGE_KINDS = ['kwh', 'm3', 'readings', 'typical', 'profile'] as const;
export type UsageKind = (typeof USAGE_KINDS)[number];
/** The trade's three reference cases without load metering. */
export const HOUSEHOLDS = ['7000', '20000', '200000'] as const;

/** A field for what the meter showed, or what had been used, at the end of a day inside the period. */
export interface Waypoint {
  field: string;
  day: IsoDate;
}

export interface Usage extends MeteringDecision {
  /** Undefined while an entry is missing or wrong. */
  consumption?: Consumption;
  annualKwh?: string;
  /** Set where the annual quantity is not known but scaled up from a shorter or longer time. */
  scaledBy?: SplitMethod;
  peakKw?: string;
  /** One for each calendar year of the period. */
  peaks?: YearPeak[];
  /** True where the form has a field for the annual quantity. */
  takesAnnual?: boolean;
  /** Set where it differs from year to year. */
  annualKwhIn?: (year: number) => string;
}

export function householdOf(params: URLSearchParams): (typeof HOUSEHOLDS)[number] {
  return oneOf(params.get('household'), HOUSEHOLDS) ?? '20000';
}

/** The first turn of the year, and the eve of each change of price, in order. */
export function waypointsOf(
  kind: UsageKind,
  period: DateRange | undefined,
  changes: readonly PriceChange[],
): Waypoint[] {
  if (!period || kind === 'typical' || kind === 'profile') return [];
  const newYearsEve = { field: 'between', day: calendarYear(yearOf(period.from)).to };
  const eves = changes.flatMap(({ suffix, from }) => (from ? { field: `until${suffix}`, day: addDays(from, -1) } : []));
  return [newYearsEve, ...eves.filter(({ day }) => day !== newYearsEve.day)]
    .filter(({ day }) => day < period.to)
    .sort((a, b) => a.day.localeCompare(b.day));
}

function readQuantities(
  entries: Entries,
  kind: UsageKind,
  waypoints: readonly Waypoint[],
): Pick<Consumption, 'kwh' | 'readings'> | undefined {
  const { params, required, optional, refuse } = entries;
  const numberKind = kind === 'kwh' ? 'energy' : 'volume';
  const start = kind === 'readings' ? required('start', 'volume') : '0';
  const end = required(kind === 'readings' ? 'end' : kind, numberKind);
  const [stateNumber, kwhPerM3] = (['stateNumber', 'kwhPerM3'] as const).map((key) =>
    kind === 'kwh' ? '1' : (validFactor(key, params.get(key)) ?? refuse(key)),
  );
  if (!start || !end) return undefined;
  if (Number(end) < Number(start)) return refuse('end');
  if (!stateNumber || !kwhPerM3) return undefined;
  // Bills state whole kWh.
  const kwhAt = (value: string): string =>
    (kind === 'kwh'
      ? new Decimal(value)
      : volumeToKwh(new Decimal(value).minus(start), stateNumber, kwhPerM3).round()
    ).toFixed();

  let reached = start;
  const readings = waypoints.flatMap(({ field, day }): MeterReading[] => {
    const value = optional(field, numberKind);
    if (value === undefined) return [];
    if (Number(value) < Number(reached) || Number(value) > Number(end)) return refuse(field) ?? [];
    reached = value;
    return [{ day, kwhUntil: kwhAt(value) }];
  });
  return { kwh: kwhAt(end), readings };
}

function decide(params: URLSearchParams, annualKwh: string | undefined, peakKw: string | undefined): Usage {
  return { ...decideMetering(annualKwh, peakKw, oneOf(params.get('type'), METERINGS)), annualKwh, peakKw };
}

/** Whoever has a load profile has load metering. */
export function usageOfLoad(entries: Entries, load?: MonthlyLoad, period?: DateRange): Usage {
  const { params } = entries;
  const decision = { metering: oneOf(params.get('type'), METERINGS) ?? 'rlm', suggested: 'rlm' } as const;
  if (!load || !period) return { ...decision, peaks: [] };
  const peaks = yearPeaks(params, period, load);
  const takesAnnual = peaks.some(({ field }) => field);
  const stated = takesAnnual ? statedAnnual(entries, consumptionOfLoad(load, daysOfLoad(load))) : undefined;
  const ofYear = (year: number): string => annualKwhIn(year, load, stated);
  const isKnown = stated !== undefined || isOneYear(daysOfLoad(monthsForYear(load, yearOf(period.to))));
  return {
    ...decision,
    consumption: consumptionOfLoad(load, period),
    scaledBy: isKnown ? undefined : 'days',
    annualKwhIn: ofYear,
    annualKwh: ofYear(yearOf(period.to)),
    peakKw: peaks.at(-1)?.peakKw,
    peaks,
    takesAnnual,
  };
}

function typedUsage(
  entries: Entries,
  kind: UsageKind,
  period: DateRange | undefined,
  waypoints: readonly Waypoint[],
): Usage {
  const { params } = entries;
  const peakKw = numberIn(params, 'kw', 'power') ?? undefined;
  const { levy } = readAssumptions(params);
  const chosenSplit = oneOf(params.get('split'), SPLIT_METHODS);
  if (kind === 'typical') {
    const household = householdOf(params);
    const usage = decide(params, household, peakKw);
    const method = chosenSplit ?? splitFor(usage.metering, levy);
    if (!period) return usage;
    const kwh = isOneYear(period) ? household : shareOfYear(period, method).times(household).toFixed(0);
    return { ...usage, consumption: { period, kwh, method } };
  }

  const quantities = readQuantities(entries, kind, waypoints);
  if (!period || !quantities) return decide(params, undefined, peakKw);
  const stated = isOneYear(period) ? quantities.kwh : statedAnnual(entries, { period, ...quantities });
  const by = (method: SplitMethod): Usage => ({
    ...decide(params, stated ?? annualKwhOf({ period, ...quantities, method }), peakKw),
    consumption: { period, ...quantities, method: chosenSplit ?? method },
    scaledBy: stated ? undefined : method,
  });
  const asHousehold = by(chosenSplit ?? splitFor('slp', levy));
  return asHousehold.metering === 'slp' ? asHousehold : by(splitFor('rlm'));
}

export function readUsage(
  entries: Entries,
  kind: UsageKind,
  period: DateRange | undefined,
  waypoints: readonly Waypoint[],
): Usage {
  return {
    ...typedUsage(entries, kind, period, waypoints),
    peaks: period && yearPeaks(entries.params, period),
    takesAnnual: period && !isOneYear(period) && kind !== 'typical',
  };
}
