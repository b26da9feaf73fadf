import * as z from 'zod/mini';
import { Decimal } from './money';
import type { Problem } from './problems';
import type { Result } from './result';
import { atMost, decimal, inhabitants, invalidField, isoDate, validate } from './validation';
import { CONCESSION_GROUPS, DEVICES, METER_SIZES, METER_TYPES, METERINGS, type Metering, READINGS } from './vocabulary';

/** Former GasNZV § 24. Operators deviate, so these only suggest the type. */
const SLP_LIMITS = { annualKwh: 1_500_000, peakKw: 500 } as const;
export const HOURS_IN_LEAP_YEAR = 8784;
/** KAV § 3 (1). */
export const MAX_MUNICIPAL_REBATE_PERCENT = 10;

const siteSchema = z.strictObject({
  metering: z.enum(METERINGS),
  annualKwh: decimal,
  peakKw: z.optional(decimal),
  meter: z.optional(
    z.strictObject({
      size: z.optional(z.enum(METER_SIZES)),
      /** The size is a guess, so a sheet that does not price it charges the next that it does. */
      isEstimated: z.optional(z.boolean()),
      type: z.optional(z.enum(METER_TYPES)),
      reading: z.optional(z.enum(READINGS)),
      devices: z.optional(z.array(z.enum(DEVICES))),
    }),
  ),
  concession: z.optional(
    z.strictObject({
      group: z.enum(CONCESSION_GROUPS),
      inhabitants: z.optional(inhabitants),
      ctPerKwh: z.optional(decimal),
      exempt: z.optional(z.boolean()),
    }),
  ),
  municipalRebatePercent: z.optional(decimal.check(atMost(MAX_MUNICIPAL_REBATE_PERCENT))),
  vatPercent: z.optional(decimal.check(atMost(100))),
  period: z.optional(z.strictObject({ from: isoDate, to: isoDate, kwh: decimal })),
});

export type Site = z.infer<typeof siteSchema>;

function siteRules({ metering, peakKw, period }: Site): Problem[] {
  const problems: Problem[] = [];
  if (metering === 'rlm' && peakKw === undefined) problems.push(invalidField('peakKw', 'missing'));
  if (period && period.to < period.from) problems.push(invalidField('period.to', 'ends-before-start', period.to));
  return problems;
}

export function parseSite(json: unknown): Result<Site> {
  return validate(siteSchema, json, siteRules);
}

export function suggestMetering(annualKwh: string, peakKw?: string): Metering {
  return Number(annualKwh) <= SLP_LIMITS.annualKwh && Number(peakKw ?? 0) <= SLP_LIMITS.peakKw ? 'slp' : 'rlm';
}

/** True where the peak, held for every hour of a year, would not deliver the energy. */
export function exceedsFullLoad(annualKwh: Decimal | string, peakKw: Decimal | string): boolean {
  const isClearlyPossible = Number(annualKwh) < Number(peakKw) * (HOURS_IN_LEAP_YEAR - 1);
  return !isClearlyPossible && new Decimal(peakKw).times(HOURS_IN_LEAP_YEAR).lt(annualKwh);
}

export interface MeteringDecision {
  metering: Metering;
  /** What the legal limits say, whatever the user chose. */
  suggested: Metering;
  peakFault?: 'missing' | 'impossible';
}

/** SLP or RLM, for every view: the user's choice, or else the limits on both quantities. */
export function decideMetering(annualKwh: string | undefined, peakKw?: string, chosen?: Metering): MeteringDecision {
  const suggested = suggestMetering(annualKwh ?? '0', peakKw);
  const metering = chosen ?? suggested;
  if (peakKw === undefined) return { metering, suggested, peakFault: metering === 'rlm' ? 'missing' : undefined };
  return { metering, suggested, peakFault: exceedsFullLoad(annualKwh ?? '0', peakKw) ? 'impossible' : undefined };
}

export interface ReferenceCase {
  metering: Metering;
  annualKwh: string;
  peakKw?: string;
}

/** The four cases by which the trade compares networks (ene't). */
export const REFERENCE_CASES: readonly ReferenceCase[] = [
  { metering: 'slp', annualKwh: '7000' },
  { metering: 'slp', annualKwh: '20000' },
  { metering: 'slp', annualKwh: '200000' },
  { metering: 'rlm', annualKwh: '5000000', peakKw: '1450' },
];
