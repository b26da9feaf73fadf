import type { Decimal } from '../money';
import { inFloats } from '../prices/sigmoid';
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

/** Fills `keys` with floats that order the sheets at each sample as the real values would. NaN past a table's end. */
function fillSortKeys(
  keys: Float64Array,
  table: PriceTable,
  dimension: Dimension,
  measure: Measure,
  quantities: number[],
): void {
  if (table.model === 'sigmoid') {
    const { price, marginalPrice } = inFloats(table);
    const toEuros = dimension === 'energy' ? 0.01 : 1;
    quantities.forEach((quantity, index) => {
      keys[index] = measure === 'marginal' ? marginalPrice(quantity) : price(quantity) * quantity * toEuros;
    });
    return;
  }
  let next = 0;
  for (const { rough } of bandsOf(table, dimension)) {
    for (; next < quantities.length && (quantities[next] as number) <= rough.upTo; next++) {
      keys[next] = measure === 'marginal' ? rough.price : rough.offset + rough.slope * (quantities[next] as number);
    }
  }
  keys.fill(Number.NaN, next);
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
  const keys = new Float64Array(samples.length);
  for (const tariff of tariffs) {
    const table = tableAt(tariff, slot);
    if (!table) continue;
    fillSortKeys(keys, table, dimensionOf(slot), measure, quantities);
    extremes.forEach((extreme, index) => {
      const key = keys[index] as number;
      if (key < extreme.min) [extreme.min, extreme.lowest] = [key, tariff];
      if (key > extreme.max) [extreme.max, extreme.highest] = [key, tariff];
    });
  }
  return samples.map(({ quantity }, index) => {
    const { lowest, highest } = extremes[index] ?? {};
    const low = lowest && curveValue(lowest, slot, measure, quantity);
    const high = highest && curveValue(highest, slot, measure, quantity);
    return low && high && { low, high };
  });
}
