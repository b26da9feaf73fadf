import { suggestMeterSize } from './meter-size';
import { MAX_MUNICIPAL_REBATE_PERCENT, type ReferenceCase, type Site } from './site';
import { DECIMAL_PATTERN } from './validation';
import type { ConcessionGroup, Device, Interval, Metering, MeterSize, MeterType, Reading } from './vocabulary';

/** The top of each class of KAV § 2, and one past the last. */
export const TOWN_SIZES = ['25000', '100000', '500000', '500001'] as const;
export const USUAL_READING: Record<Metering, Interval> = { slp: 'yearly', rlm: 'monthly' };
export const RATE_LIMITS = { levyRate: 100, rebate: MAX_MUNICIPAL_REBATE_PERCENT, vat: 100 } as const;
export type RateKey = keyof typeof RATE_LIMITS;

/** All that a site needs beyond its quantities. A rate is a plain decimal, empty, or invalid. */
export interface Assumptions extends Record<RateKey, string> {
  meter: MeterSize | 'auto' | 'none';
  meterType?: MeterType;
  reading: Reading | 'auto';
  devices: Device[];
  levy: ConcessionGroup | 'none';
  town: (typeof TOWN_SIZES)[number];
  exempt: boolean;
}

export function townClassOf(inhabitants: number): Assumptions['town'] {
  return TOWN_SIZES.find((limit) => inhabitants <= Number(limit)) ?? '500001';
}

export function rateOf(assumptions: Assumptions, key: RateKey): string | undefined {
  return DECIMAL_PATTERN.test(assumptions[key]) ? assumptions[key] : undefined;
}

export function invalidRates(assumptions: Assumptions): RateKey[] {
  const keys: RateKey[] = assumptions.levy === 'none' ? ['rebate', 'vat'] : ['levyRate', 'rebate', 'vat'];
  return keys.filter((key) =>
    assumptions[key] === '' ? key === 'vat' : !(Number(rateOf(assumptions, key)) <= RATE_LIMITS[key]),
  );
}

export function completeSite(quantities: ReferenceCase, assumptions: Assumptions): Site {
  const { meter, meterType, reading, devices, levy, town, exempt } = assumptions;
  return {
    ...quantities,
    meter:
      meter === 'none'
        ? undefined
        : {
            size: meter === 'auto' ? suggestMeterSize(quantities.annualKwh, quantities.peakKw) : meter,
            ...(meter === 'auto' && { isEstimated: true }),
            ...(meterType && { type: meterType }),
            reading: reading === 'auto' ? 'standard' : reading,
            devices,
          },
    concession:
      levy === 'none'
        ? undefined
        : {
            group: levy,
            inhabitants: Number(town),
            ctPerKwh: rateOf(assumptions, 'levyRate'),
            exempt: exempt && levy === 'special',
          },
    municipalRebatePercent: rateOf(assumptions, 'rebate'),
    vatPercent: rateOf(assumptions, 'vat'),
  };
}
