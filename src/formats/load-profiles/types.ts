import type { Decimal } from '../../engine';
import type { FileProblem } from '../document/problems';
import { stop } from '../document/refusal';
import type { Account, Corrections } from '../tables/lists/account';
import type { DecimalMark } from '../values/numbers';

export const LOAD_UNITS = ['kWh', 'kW', 'MWh', 'MW', 'Wh', 'W', 'm³', 'Nm³', 'm³/h', 'Nm³/h'] as const;
export type LoadUnit = (typeof LOAD_UNITS)[number];

/** The user's answers and corrections. What is left out is worked out from the file. */
export interface ProfileOptions extends Corrections {
  column?: number;
  unit?: LoadUnit;
  stamp?: 'start' | 'end';
  mark?: DecimalMark;
  dateOrder?: 'day-first' | 'month-first';
  zone?: 'german' | 'standard' | 'utc';
  /** For a day per row: the hour at which the first column begins. */
  dayStart?: 0 | 6;
  /** Whether values that keep rising are meter readings. */
  areReadings?: boolean;
  /** Whether times that occur again and again belong to other locations, or correct the earlier values. */
  repeats?: 'locations' | 'corrections';
  /** Takes a series that is only a part of the gas used. */
  acceptsPart?: boolean;
  /** Which values far outside their series count: none, those that do not look like error codes, or all. */
  strays?: 'gaps' | 'peaks' | 'values';
  stateNumber?: string;
  kwhPerM3?: string;
}

/** How a file was read. A choice that did not arise is absent. */
export interface ProfileReading extends ProfileOptions {
  layout: 'rows' | 'day-per-row' | 'mscons';
  /** The columns that could hold the values. */
  columns?: { index: number; heading: string }[];
}

export interface Interval {
  start: number;
  end: number;
  /** In the unit of its series. Undefined where the file has no usable value. */
  value: Decimal | undefined;
  status?: 'substitute' | 'provisional';
  /** For a meter reading, which stands at the interval's end: the meter's number, if the file gives one. */
  meter?: string;
}

/** A value as the file writes it, and where: in a table's line, or else at an instant. */
export type Stray = { text: string } & ({ line: number } | { at: number });

export type ProfileNote =
  | { code: 'strays'; count: number; values: Stray[] }
  | { code: 'gaps'; hours: number; count: number; first: number[] }
  | {
      code: 'duplicates' | 'conflicts' | 'substitutes' | 'provisional' | 'readings-spread' | 'meter-changes';
      count: number;
      first: number[];
    }
  | { code: 'sum-rows'; count: number }
  | {
      code:
        | 'merged-autumn-hour'
        | 'unit-assumed'
        | 'stamp-assumed'
        | 'day-start-assumed'
        | 'from-readings'
        | 'maybe-electricity';
    }
  | { code: 'series-ignored' | 'partial-series' | 'parts-added'; name: string };

export interface SeriesValues {
  intervals: Interval[];
  reading: ProfileReading;
  notes: ProfileNote[];
}

/** The values of one location from one source, such as one column or one OBIS code. */
export interface Series {
  name: string;
  unit: LoadUnit;
  isProvisional: boolean;
  isReading: boolean;
  /** Set where the series is one of the parts that add up to the gas used. */
  register?: string;
  /** The table that it stands in. */
  source: string;
  /** On demand, so that a file of many locations is never held as decimals twice. `before` is the table before. */
  read: (before?: SeriesValues) => SeriesValues;
}

export interface Location {
  name: string;
  series: Series[];
}

export interface LoadProfile {
  location: string;
  /** Of the whole file, however long it is. */
  totalKwh: Decimal;
  peakKw: Decimal;
  peakAt: number;
  /** The clock hours that have values, in order, by the instant at which they begin. */
  hours: { start: number; kwh: Decimal }[];
  stepMinutes: number;
  reading: ProfileReading;
  notes: ProfileNote[];
  /** Of the whole file, and so the same for all its locations. */
  account: Account;
}

export const MAX_PROFILE_ROWS = 1_000_000;
/** Of all locations together. */
export const MAX_PROFILE_VALUES = 2_000_000;

export type ProfileProblem =
  | FileProblem
  | {
      code: 'no-load-profile' | 'not-hourly' | 'electricity-profile' | 'mscons-cancellation' | 'mscons-without-profile';
    }
  | { code: 'too-many-values'; limit: number }
  | { code: 'needs-factors'; unit: 'm³' | 'Nm³' }
  | { code: 'ambiguous-mark' | 'ambiguous-date'; sample: string }
  | { code: 'bad-value' | 'bad-stamp' | 'negative-value' | 'extra-cells'; line: number; text: string }
  | { code: 'ambiguous-unit'; units: LoadUnit[] }
  | { code: 'unknown-unit'; text: string }
  | { code: 'stray-value'; count: number; first: Stray }
  | { code: 'which-series'; choices: { id: string; label: string }[]; mayBeAll?: boolean }
  | { code: 'maybe-readings' | 'partial-series' | 'missing-unit'; name: string }
  | { code: 'repeated-times'; line: number }
  | { code: 'bad-segment'; segment: number; text: string };

export const fail: (problem: ProfileProblem) => never = stop;
