import {
  addDays,
  type Consumption,
  type Coverage,
  calendarYear,
  consumptionOfLoad,
  countDays,
  type DateRange,
  Decimal,
  daysOfLoad,
  energySlides,
  INVOICE_METHODS,
  type InvoiceMethod,
  type InvoiceYear,
  type IsoDate,
  kwhWithin,
  type MonthlyLoad,
  overlap,
  type SoFar,
  yearOf,
  ZERO,
} from '../../engine';
import type { ParamChanges } from '../../ui/state/location';
import { numberIn } from './entries';
import type { Usage } from './usage';

/** A figure from 1 January up to a day. `usual` holds while the field is empty. */
export interface SoFarField {
  name: 'kwhBefore' | 'kwBefore' | 'kwNow';
  day: IsoDate;
  usual: string;
  typed?: string;
  /** The typed figure contradicts another. */
  conflict?: 'above-year' | 'falls';
}

/** The fields for the annual figures that the operator expects. */
export const FORECAST_FIELDS = { energy: 'forecastKwh', capacity: 'forecastKw' } as const;

export interface YearSoFar extends InvoiceYear {
  fields: SoFarField[];
}

/** The figures up to a day go when that day changes. */
export const NOT_SO_FAR: Record<keyof DateRange, ParamChanges> = {
  from: { kwhBefore: null, kwBefore: null },
  to: { kwNow: null },
};

export function readMethod(params: URLSearchParams): InvoiceMethod {
  const months = params.get('months') === 'sliding' ? 'sliding' : 'average';
  const by = params.get('monthsBy') === 'twelfths' ? 'twelfths' : 'days';
  return INVOICE_METHODS.find((method) => method.months === months && method.by === by) ?? INVOICE_METHODS[0];
}

export function methodParams({ months, by }: InvoiceMethod): ParamChanges {
  return { months: months === 'sliding' ? months : null, monthsBy: by === 'twelfths' ? by : null };
}

/** What the annual quantity leaves, shared by days between the time before the known days and the time after. */
function estimateKwhBefore(known: Consumption, annualKwh: string): string {
  const year = calendarYear(yearOf(known.period.from));
  const inside = overlap(known.period, year) ?? year;
  const rest = Decimal.max(0, new Decimal(annualKwh).minus(kwhWithin(known, inside)));
  const daysBefore = countDays({ from: year.from, to: inside.from }) - 1;
  return rest
    .times(daysBefore)
    .div(countDays(year) - countDays(inside))
    .toFixed(0);
}

function checked(field: SoFarField, ofYear: string | undefined, earlier?: string): SoFarField {
  if (Number(field.typed) > Number(ofYear)) return { ...field, conflict: 'above-year' };
  return Number(field.typed) < Number(earlier) ? { ...field, conflict: 'falls' } : field;
}

/** For a site with load metering: how its monthly invoices are made, and what they know of the year. */
export function readYearSoFar(
  params: URLSearchParams,
  { metering, consumption, annualKwh, scaledBy, peaks = [] }: Usage,
  coverage: readonly Coverage[],
  load: MonthlyLoad | undefined,
): YearSoFar | undefined {
  const lastPeak = peaks.at(-1)?.peakKw;
  if (metering !== 'rlm' || !consumption || annualKwh === undefined || lastPeak === undefined) return undefined;
  const { period } = consumption;
  const known = load ? consumptionOfLoad(load, daysOfLoad(load)) : consumption;
  const eve = addDays(known.period.from, -1);
  const fieldOf = (name: SoFarField['name'], day: IsoDate, usual: string): SoFarField => {
    const typed = numberIn(params, name, name === 'kwhBefore' ? 'energy' : 'power') ?? undefined;
    return { name, day, usual, typed };
  };
  const figureOf = (field: SoFarField | undefined): Decimal => (field ? new Decimal(field.typed ?? field.usual) : ZERO);

  const kwNow = load || period.to.endsWith('-12-31') ? undefined : fieldOf('kwNow', period.to, lastPeak);
  const knownPeak = (day: IsoDate): Decimal => {
    const year = yearOf(day);
    if (load)
      return Decimal.max(
        0,
        ...load.flatMap(({ from, peakKw }) => (yearOf(from) === year && from <= day ? peakKw : [])),
      );
    if (kwNow && year === yearOf(period.to)) return figureOf(kwNow);
    return new Decimal(peaks.find((peak) => peak.year === year)?.peakKw ?? 0);
  };

  const lacksEarlier = yearOf(eve) === yearOf(period.from);
  const slides = coverage.some(({ tariff }) => energySlides(tariff));
  const kwhBefore = lacksEarlier && slides ? fieldOf('kwhBefore', eve, estimateKwhBefore(known, annualKwh)) : undefined;
  // Where the user states a higher peak for the year than the profile has, it is taken to lie before the profile.
  const isHigher = peaks[0]?.peakKw !== peaks[0]?.usual;
  const usualPeak = load && isHigher ? (peaks[0]?.peakKw ?? lastPeak) : knownPeak(known.period.from).toFixed();
  const kwBefore = lacksEarlier ? fieldOf('kwBefore', eve, usualPeak) : undefined;

  const soFar: SoFar = (day) => {
    const [kwh, kw] = yearOf(day) === yearOf(eve) ? [figureOf(kwhBefore), figureOf(kwBefore)] : [ZERO, ZERO];
    if (day <= eve) return { energy: kwh, capacity: kw };
    const energy = kwh.plus(kwhWithin(known, { from: calendarYear(yearOf(day)).from, to: day }));
    return { energy, capacity: Decimal.max(kw, knownPeak(day)) };
  };
  const isOpen = (field: SoFarField | undefined): boolean => field !== undefined && field.typed === undefined;
  return {
    method: readMethod(params),
    soFar,
    estimated: [
      ...(isOpen(kwhBefore) ? (['energy'] as const) : []),
      ...(isOpen(kwBefore) ? (['capacity'] as const) : []),
    ],
    forecast: {
      energy: numberIn(params, FORECAST_FIELDS.energy, 'energy') ?? undefined,
      capacity: numberIn(params, FORECAST_FIELDS.capacity, 'power') ?? undefined,
    },
    fields: [
      kwhBefore && checked(kwhBefore, scaledBy ? undefined : annualKwh),
      kwBefore && checked(kwBefore, load ? undefined : peaks[0]?.peakKw),
      kwNow && checked(kwNow, lastPeak, yearOf(eve) === yearOf(period.to) ? kwBefore?.typed : undefined),
    ].filter((field) => field !== undefined),
  };
}
