// An estimate is a value with its basis. `calculate` knows nothing of them, and takes the value as any other.
import { Decimal } from './money';
import { exceedsFullLoad, HOURS_IN_LEAP_YEAR } from './site';
import { DECIMAL_PATTERN } from './validation';

/** The ratio of the trade's reference case, 5,000,000 kWh at 1,450 kW. */
export const USUAL_HOURS = '3448';
/** From a heated building to a plant that runs in shifts. */
export const HOURS_RANGE = ['2000', '6000'] as const;

export interface PeakEstimate {
  peakKw: string;
  /** The full-load hours that it rests on. */
  hours: string;
}

export function arePossibleHours(hours: string): boolean {
  return DECIMAL_PATTERN.test(hours) && Number(hours) >= 1 && Number(hours) <= HOURS_IN_LEAP_YEAR;
}

/** In whole kW, and never so few that they could not deliver the energy. */
export function estimatePeak(annualKwh: string, hours: string = USUAL_HOURS): PeakEstimate {
  const exact = new Decimal(annualKwh).div(hours);
  const nearest = exact.toDecimalPlaces(0, Decimal.ROUND_HALF_UP);
  return { peakKw: (exceedsFullLoad(annualKwh, nearest) ? exact.ceil() : nearest).toFixed(), hours };
}
