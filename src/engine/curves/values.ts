import { tableLines } from '../bill/table-lines';
import { Decimal, roundCents, sum, sumAmounts } from '../money';
import { eurosPerPriceUnit, findBand } from '../prices/bands';
import { inFloats, isNearTie } from '../prices/sigmoid';
import { annualAmount, bandsOf } from '../prices/table';
import { tableAt } from '../sheet/access';
import type { Tariff } from '../sheet/schema';
import { dimensionOf, type TableSlot } from '../vocabulary';

export const MEASURES = ['average', 'marginal', 'cost'] as const;
export type Measure = (typeof MEASURES)[number];

/** What a bill charges for this one table, to the cent. */
function billedAmount(tariff: Tariff, slot: TableSlot, annual: Decimal): Decimal | undefined {
  const table = tableAt(tariff, slot);
  let lines = table && tableLines(table, { slot, annual }, 'fast');
  if (table?.model === 'sigmoid' && lines?.some((line) => isNearTie(line.unrounded.toNumber(), 2))) {
    lines = tableLines(table, { slot, annual }, 'exact');
  }
  if (!lines) return undefined;
  return tariff.rounding === 'total' ? roundCents(sum(lines.map((line) => line.unrounded))) : sumAmounts(lines);
}

/** A point of a price curve: euros a year for `cost`, else ct/kWh or €/kW. Undefined where the sheet has none. */
export function curveValue(tariff: Tariff, slot: TableSlot, measure: Measure, quantity: Decimal): Decimal | undefined {
  const table = tableAt(tariff, slot);
  const dimension = dimensionOf(slot);
  if (!table) return undefined;
  if (measure === 'cost') return billedAmount(tariff, slot, quantity);
  if (measure === 'average') {
    if (quantity.isZero()) return undefined;
    return annualAmount(table, dimension, quantity)?.div(quantity.times(eurosPerPriceUnit(dimension)));
  }
  if (table.model === 'sigmoid') return new Decimal(inFloats(table).marginalPrice(quantity.toNumber()));
  return findBand(bandsOf(table, dimension), quantity)?.price;
}
