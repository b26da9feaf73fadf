import { perObject } from '../memo';
import { Decimal, hundredths } from '../money';
import type { PriceTable, Tariff } from './schema';

function raisedTable(table: PriceTable, raised: (price: string) => string): PriceTable {
  if (table.model === 'sigmoid')
    return { ...table, localStamp: raised(table.localStamp), transportStamp: raised(table.transportStamp) };
  const withBase = <T extends object>(one: T): T =>
    'base' in one && typeof one.base === 'string' ? { ...one, base: raised(one.base) } : one;
  const bands = table.bands.map((band) => ({ ...withBase(band), price: raised(band.price) }));
  return { ...withBase(table), bands } as PriceTable;
}

const kept = perObject<Tariff, Map<string, Tariff>>();

/** A guess at a later year's sheet: base, energy and capacity prices rise, and fees and levies stay. */
export function withRise(tariff: Tariff, percent: string): Tariff {
  const raised = (price: string): string => hundredths(new Decimal(percent).plus(100), price).toFixed();
  const { slp, rlm } = tariff;
  const byPercent = kept(tariff, () => new Map());
  const sheet = byPercent.get(percent) ?? {
    ...tariff,
    slp: slp && { ...slp, energy: raisedTable(slp.energy, raised) },
    rlm: rlm && { ...rlm, energy: raisedTable(rlm.energy, raised), capacity: raisedTable(rlm.capacity, raised) },
  };
  byPercent.set(percent, sheet);
  return sheet;
}
