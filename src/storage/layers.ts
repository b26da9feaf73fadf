import { isSame, type Origin, priceYear, type Tariff, withoutOrigin } from '../engine';

export interface SheetIndex {
  /** By name, newest first. */
  tariffs: readonly Tariff[];
  byId: ReadonlyMap<string, Tariff>;
}

const { compare } = new Intl.Collator('de');

export function withOrigin(sheets: readonly Tariff[], origin: Origin): Tariff[] {
  return sheets.map((sheet) => ({ ...sheet, origin }));
}

export function isSameSheet(a: Tariff, b: Tariff): boolean {
  // A sheet means the same in every version of the format.
  return isSame(withoutOrigin({ ...a, formatVersion: b.formatVersion }), withoutOrigin(b));
}

/** A sheet stands in for an earlier layer's with the same id. A passed-on copy of it leaves the earlier one in place. */
export function indexLayers(layers: readonly (readonly Tariff[])[]): SheetIndex {
  const byId = new Map<string, Tariff>();
  for (const tariff of layers.flat()) {
    const earlier = byId.get(tariff.id);
    if (!(earlier && tariff.origin && isSameSheet(earlier, tariff))) byId.set(tariff.id, tariff);
  }
  const tariffs = [...byId.values()].sort(
    (a, b) => compare(a.operator, b.operator) || (priceYear(b) ?? 0) - (priceYear(a) ?? 0),
  );
  return { tariffs, byId };
}
