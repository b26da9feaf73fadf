import type { Decimal } from '../money';
import { estimateSigmoidPrice, sigmoidMarginalPrice } from '../prices/sigmoid';
import { bandsOf } from '../prices/table';
import { tableAt } from '../sheet/access';
import type { PriceTable, Tariff } from '../sheet/schema';
import { type Dimension, dimensionOf, type TableSlot } from '../vocabulary';
import type { Sample } from './sampling';
import { curveValue, type Measure } from './values';

export interface Span {
  low: Decimal;
  high: Decimal;
}

/** Floating-point stand-ins that order the sheets at each sample as the real values would. NaN past a table's end. */
function sortKeys(table: PriceTable, dimension: Dimension, measure: Measure, quantities: number[]): number[] {
  if (table.model === 'sigmoid') {
    if (measure === 'marginal') return quantities.map((quantity) => sigmoidMarginalPrice(table, quantity));
    const toEuros = dimension === 'energy' ? 0.01 : 1;
    return quantities.map((quantity) => estimateSigmoidPrice(table, quantity) * quantity * toEuros);
  }
  const keys = quantities.map(() => Number.NaN);
  let next = 0;
  for (const band of bandsOf(table, dimension)) {
    const upTo = band.upTo?.toNumber() ?? Infinity;
    if ((quantities[next] ?? Infinity) > upTo) continue;
    const slope = measure === 'marginal' ? 0 : band.eurosPerUnit.toNumber();
    const offset =
      measure === 'marginal' ? band.price.toNumber() : band.base.toNumber() - slope * band.covered.toNumber();
    for (; next < quantities.length && (quantities[next] ?? 0) <= upTo; next++) {
      keys[next] = offset + slope * (quantities[next] ?? 0);
    }
  }
  return keys;
}

/**
 * The lowest and highest value of many sheets at each sample. Floats only pick the two sheets, which keeps
 * thousands of them quick; the figures come from `curveValue` like every other point.
 */
export function curveEnvelope(
  tariffs: readonly Tariff[],
  slot: TableSlot,
  measure: Measure,
  samples: readonly Sample[],
): (Span | undefined)[] {
  const quantities = samples.map(({ position, isPastEdge }) => (isPastEdge ? position * (1 + 1e-14) : position));
  const extremes = samples.map((): { min: number; max: number; lowest?: Tariff; highest?: Tariff } => ({
    min: Infinity,
    max: -Infinity,
  }));
  for (const tariff of tariffs) {
    const table = tableAt(tariff, slot);
    if (!table) continue;
    const keys = sortKeys(table, dimensionOf(slot), measure, quantities);
    extremes.forEach((extreme, index) => {
      const key = keys[index] ?? Number.NaN;
      if (key < extreme.min) Object.assign(extreme, { min: key, lowest: tariff });
      if (key > extreme.max) Object.assign(extreme, { max: key, highest: tariff });
    });
  }
  return samples.map(({ quantity }, index) => {
    const { lowest, highest } = extremes[index] ?? {};
    const low = lowest && curveValue(lowest, slot, measure, quantity);
    const high = highest && curveValue(highest, slot, measure, quantity);
    return low && high && { low, high };
  });
}
