import type { Tariff } from '../../../engine';
import { isSameOperator } from '../../../formats/text/operator-names';
import { siblingsOf, timeOf } from '../../../ui/domain/pairs';
import { amountOf, type Comparison } from '../use-comparison';

export type Pair = readonly [Tariff, Tariff];

export function isOneOperator([a, b]: Pair): boolean {
  return a !== b && isSameOperator(a.operator, b.operator);
}

/** A sheet that is named alone meets its operator's nearest other one, or else the cheapest. */
export function completePair(
  named: readonly Tariff[],
  all: readonly Tariff[],
  { standings }: Comparison,
): Pair | undefined {
  const [first, second] = named;
  if (!first) return undefined;
  const others = second ? [second] : [...siblingsOf(first, all), ...(standings?.lead.tariffs ?? []), ...all];
  return [first, others.find((other) => other !== first) ?? first];
}

/** The sheet that the differences speak of comes second: an operator's later one, or else the dearer. */
export function inTellingOrder(pair: Pair, { site, total }: Comparison): Pair {
  const [a, b] = pair;
  if (isOneOperator(pair)) return timeOf(a) > timeOf(b) ? [b, a] : pair;
  const amountsOf = (of: Comparison['total']): number[] =>
    pair.flatMap((tariff) => (site && amountOf(tariff, site, of))?.toNumber() ?? []);
  const [first = 0, second = 0] =
    [total, 'networkCharge' as const].map(amountsOf).find(({ length }) => length > 1) ?? [];
  return first > second ? [b, a] : pair;
}
