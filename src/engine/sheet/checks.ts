import { Decimal, roundCents } from '../money';
import { bandAmount } from '../prices/bands';
import { bandsOf } from '../prices/table';
import { dimensionOf, type TableSlot } from '../vocabulary';
import { tablesOf } from './access';
import { priceSlack } from './hidden-digits';
import type { BandTable, PriceTable, Tariff } from './schema';

/** Something odd about a sheet. Real sheets have such oddities, so these warn and never refuse. */
export type Finding = { slot: TableSlot; path: string } & (
  | { code: 'jump'; at: Decimal; difference: Decimal }
  | { code: 'sockel-mismatch'; printed: Decimal; zoneSum: Decimal }
  | { code: 'factor-100'; price: string; direction: 'high' | 'low' }
);

/** Wide bounds around the bundled sheets, in ct/kWh and €/kW. A hundredfold price falls outside them. */
const USUAL_PRICES: Record<TableSlot, [low: number, high: number]> = {
  'slp.energy': [0.15, 15],
  'rlm.energy': [0.02, 4],
  'rlm.capacity': [0.8, 100],
};

function factorFindings(table: PriceTable, slot: TableSlot): Finding[] {
  const [low, high] = USUAL_PRICES[slot];
  const prices =
    table.model === 'sigmoid'
      ? [{ path: `${slot}.localStamp`, price: new Decimal(table.localStamp).plus(table.transportStamp).toFixed() }]
      : table.bands.map(({ price }, index) => ({ path: `${slot}.bands.${index}.price`, price }));
  return prices
    .filter(({ price }) => Number(price) > high || (Number(price) > 0 && Number(price) < low))
    .map(({ path, price }) => ({
      code: 'factor-100',
      slot,
      path,
      price,
      direction: Number(price) > high ? 'high' : 'low',
    }));
}

function edgeFindings(table: BandTable, slot: TableSlot): Finding[] {
  const dimension = dimensionOf(slot);
  const baseSlack = table.basePer === 'month' ? '0.12' : '0.01';
  return bandsOf(table, dimension).flatMap((band, index, bands): Finding[] => {
    const below = bands[index - 1];
    if (!below) return [];
    const [at, path] = [band.lower, `${slot}.bands.${index}.base`];
    const reached = bandAmount(below, at);
    const difference = bandAmount(band, at).minus(reached);
    const allowed = priceSlack(below.printedPrice, at.minus(below.covered), dimension)
      .plus(priceSlack(band.printedPrice, at.minus(band.covered), dimension))
      .plus(baseSlack);
    if (difference.abs().lte(allowed)) return [];
    return table.model === 'sockel'
      ? [{ code: 'sockel-mismatch', slot, path, printed: band.base, zoneSum: roundCents(reached) }]
      : [{ code: 'jump', slot, path, at, difference: roundCents(difference) }];
  });
}

export function checkTables(tariff: Tariff): Finding[] {
  return tablesOf(tariff).flatMap(({ slot, table }) => [
    ...factorFindings(table, slot),
    ...(table.model === 'sigmoid' ? [] : edgeFindings(table, slot)),
  ]);
}
