import { quoteTariffs } from '../ranking/quotes';
import { QUOTE } from '../ranking/table-charges';
import type { Tariff } from '../sheet/schema';
import { exceedsFullLoad } from '../site';
import { FEWEST_HOURS } from './whole-charge';

/**
 * The sheet with the lowest RLM network charge; of equal ones the first. Undefined where there is no such site, and
 * where one of the sheets has ended, since its operator may be the cheaper one there.
 */
export function cheapestAt(tariffs: readonly Tariff[], annualKwh: string, peakKw: string): Tariff | undefined {
  if (exceedsFullLoad(annualKwh, peakKw) || Number(annualKwh) < Number(peakKw) * FEWEST_HOURS) return undefined;
  const { states, cents } = quoteTariffs(tariffs, { metering: 'rlm', annualKwh, peakKw }, 'networkCharge');
  if (tariffs.some(({ rlm }, sheet) => rlm && states[sheet] === QUOTE.unpriced)) return undefined;
  const amounts = cents.map((amount, sheet) => (states[sheet] === QUOTE.unpriced ? Number.NaN : amount));
  return tariffs[amounts.indexOf(Math.min(...amounts.filter((amount) => !Number.isNaN(amount))))];
}
