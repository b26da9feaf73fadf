import { Decimal } from '../money';
import type { Tariff } from '../sheet/schema';
import type { ReferenceCase } from '../site';
import { type Crossovers, findCrossovers, type Stretch } from './crossovers';
import { findCrossoversByHours, findCrossoversBySize } from './whole-charge';

/** A site may halve or double. Beyond that it is another site. */
const REACH = 2;

export interface BreakEven {
  /** The consumption at the same full-load hours, or the peak at the same consumption. */
  varied: 'annualKwh' | 'peakKw';
  /** As far as the site could get, and both sheets have a price. */
  from: Decimal;
  to: Decimal;
  stretches: Stretch[];
}

function within(varied: BreakEven['varied'], own: Decimal, found: Omit<BreakEven, 'varied'>): BreakEven[] {
  const [from, to] = [Decimal.max(own.div(REACH), found.from), Decimal.min(own.times(REACH), found.to)];
  const stretches = found.stretches.filter(
    (stretch, at) => stretch.from.lt(to) && !found.stretches[at + 1]?.from.lte(from),
  );
  return from.lt(to) && stretches.length > 0 ? [{ varied, from, to, stretches }] : [];
}

function byConsumption(kwh: Decimal, found: Crossovers | undefined): BreakEven[] {
  return found
    ? within('annualKwh', kwh, { from: new Decimal(0), to: found.searchedUpTo, stretches: found.stretches })
    : [];
}

/** Where the cheaper of two sheets changes, within the site's reach. Empty where the two never differ. */
export function breakEvens(a: Tariff, b: Tariff, { metering, annualKwh, peakKw = '0' }: ReferenceCase): BreakEven[] {
  const [kwh, kw] = [new Decimal(annualKwh), new Decimal(peakKw)];
  if (metering === 'slp') return byConsumption(kwh, findCrossovers(a, b, 'slp.energy'));
  const byHours = kw.isZero() ? undefined : findCrossoversByHours(a, b, annualKwh);
  if (!byHours) return [];
  // More hours are a lower peak, so each stretch starts where the next one in hours did.
  const stretches = byHours.stretches
    .map(({ cheaper }, at) => ({ cheaper, from: kwh.div(byHours.stretches[at + 1]?.from ?? byHours.searchedUpTo) }))
    .reverse();
  return [
    ...within('peakKw', kw, { from: kwh.div(byHours.searchedUpTo), to: kwh.div(byHours.searchedFrom), stretches }),
    ...byConsumption(kwh, findCrossoversBySize(a, b, kwh.div(kw))),
  ];
}
