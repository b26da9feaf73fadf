import { priceYear, REFERENCE_CASES, type Tariff } from '../../engine';
import { isSameOperator } from '../../formats/text/operator-names';
import { hrefToResume } from '../state/location';

/** A provisional sheet comes before the final one of its year. */
export function timeOf(tariff: Tariff): number {
  return (priceYear(tariff) ?? 0) + (tariff.status === 'final' ? 0.5 : 0);
}

/** The operator's other sheets, the nearest in time first. */
export function siblingsOf(tariff: Tariff, tariffs: readonly Tariff[]): Tariff[] {
  const apart = (other: Tariff): number => Math.abs(timeOf(other) - timeOf(tariff));
  return tariffs
    .filter((other) => other !== tariff && isSameOperator(other.operator, tariff.operator))
    .sort((a, b) => apart(a) - apart(b));
}

export function pairParam(...pair: readonly Tariff[]): string {
  return pair.map(({ id }) => id).join(',');
}

/** From another view. The site stays as the user left it, unless these sheets are for RLM alone. */
export function hrefToPair(ids: readonly string[], known: readonly Tariff[]): string {
  const isRlmOnly = known.every(({ rlm }) => rlm) && known.some(({ slp }) => !slp);
  const site = isRlmOnly ? REFERENCE_CASES.find(({ metering }) => metering === 'rlm') : undefined;
  return hrefToResume('compare', {
    pair: ids.join(','),
    ...(site && { kwh: site.annualKwh, kw: site.peakKw ?? null, type: null }),
  });
}
