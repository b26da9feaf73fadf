import { Decimal, ZERO } from './money';

export interface LoadSummary {
  totalKwh: Decimal;
  /** The highest hour. For one hour, kWh and kW are the same number. */
  peakKw: Decimal;
  /** The first hour with that value. */
  peakIndex: number;
}

export function summariseLoad(hourlyKwh: readonly Decimal[]): LoadSummary {
  const summary = { totalKwh: ZERO, peakKw: hourlyKwh[0] ?? ZERO, peakIndex: 0 };
  hourlyKwh.forEach((kwh, index) => {
    summary.totalKwh = summary.totalKwh.plus(kwh);
    if (kwh.gt(summary.peakKw)) Object.assign(summary, { peakKw: kwh, peakIndex: index });
  });
  return summary;
}

/** The hours in which a cap would bind, and the energy that would have to move to other hours. */
export function loadAbove(hourlyKwh: readonly Decimal[], capKw: Decimal): { hours: number; kwh: Decimal } {
  const above = hourlyKwh.filter((kwh) => kwh.gt(capKw));
  return { hours: above.length, kwh: summariseLoad(above).totalKwh.minus(capKw.times(above.length)) };
}

/** Standard m³ need only the Brennwert; pass a Zustandszahl of 1 for them. */
export function volumeToKwh(m3: Decimal | string, stateNumber: string, kwhPerM3: string): Decimal {
  return new Decimal(m3).times(stateNumber).times(kwhPerM3);
}

/** Wide enough for H and L gas at any altitude and for meters at raised pressure; narrow enough to catch a swap. */
export const VOLUME_FACTOR_RANGES = { stateNumber: [0.7, 6], kwhPerM3: [8, 13.5] } as const;
