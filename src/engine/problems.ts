import type { IsoDate } from './dates';
import type { Device, Interval, Metering, MeterSize, MeterType, Note, Origin, Reading, TableSlot } from './vocabulary';

/** Why one value of a sheet or site was refused. */
export type FieldFault =
  | 'missing'
  | 'unknown-key'
  | 'wrong-type'
  | 'not-a-decimal'
  | 'not-positive'
  | 'out-of-range'
  | 'not-a-date'
  | 'not-a-choice'
  | 'not-an-id'
  | 'not-a-web-address'
  | 'too-long'
  | 'limits-not-rising'
  | 'open-band-not-last'
  | 'implied-price-mismatch'
  | 'ends-before-start'
  | 'no-price-table'
  | 'priced-twice';

export type Problem =
  | { code: 'invalid-field'; path: string; fault: FieldFault; found?: string }
  | { code: 'newer-format'; found: number; supported: number }
  | { code: 'no-table'; metering: Metering; transcribed: boolean }
  | { code: 'beyond-last-band'; slot: TableSlot; quantity: string; limit: string }
  | { code: 'sheets-tie'; from: IsoDate; to: IsoDate }
  | { code: 'outside-validity'; from: IsoDate; to: IsoDate; validFrom: IsoDate | null; validTo: IsoDate | null };

/** A requested part that could not be priced. The totals of a bill leave it out. */
export type Gap =
  | { code: 'no-meter-price'; size: MeterSize; type?: MeterType }
  | { code: 'no-reading-price'; interval: Reading }
  | { code: 'no-billing-price'; interval: Interval }
  | { code: 'no-device-price'; device: Device }
  | { code: 'no-concession-rate' };

export type Warning =
  | Gap
  | { code: 'passed-on'; origin: Origin }
  | { code: 'provisional' }
  | { code: 'second-hand' }
  | { code: 'doubtful-value'; path: string; note: Note }
  | { code: 'upstream-excluded' }
  | { code: 'validity-unknown' }
  | { code: 'price-change'; day: IsoDate; metering: Metering; method: 'heating' | 'days' }
  /** Another sheet of the operator has other prices for these days, and the user has not chosen. */
  | { code: 'rival-sheet'; title: string }
  | { code: 'days-uncovered'; from: IsoDate; to: IsoDate }
  | { code: 'impossible-full-load-hours' }
  | { code: 'concession-above-ceiling'; ctPerKwh: string; ceiling: string };
