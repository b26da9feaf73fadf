import { perObject } from '../memo';
import type { Decimal } from '../money';
import type { BandTable, PriceTable } from '../sheet/schema';
import type { Dimension } from '../vocabulary';
import { bandAmount, baseBesideZones, type CompiledBand, compileBands, eurosPerPriceUnit, findBand } from './bands';
import { type Precision, sigmoidPrice } from './sigmoid';

const compiled = { energy: perObject<BandTable, CompiledBand[]>(), capacity: perObject<BandTable, CompiledBand[]>() };

export function bandsOf(table: BandTable, dimension: Dimension): CompiledBand[] {
  return compiled[dimension](table, () => compileBands(table, dimension));
}

/** The last quantity that has a price, or null for a table without end. */
export function tableEnd(table: PriceTable): string | null {
  return table.model === 'sigmoid' ? null : (table.bands.at(-1)?.upTo ?? null);
}

/** Unrounded euros a year, or undefined beyond the last band. */
export function annualAmount(
  table: PriceTable,
  dimension: Dimension,
  quantity: Decimal,
  precision: Precision = 'fast',
): Decimal | undefined {
  if (table.model === 'sigmoid') {
    return sigmoidPrice(table, quantity, precision).times(quantity).times(eurosPerPriceUnit(dimension));
  }
  const band = findBand(bandsOf(table, dimension), quantity);
  return band && bandAmount(band, quantity).plus(baseBesideZones(table));
}
