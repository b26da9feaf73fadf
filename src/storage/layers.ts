import { coveredDays, haveSameDays, isSame, type Origin, priceYear, type Tariff, withoutOrigin } from '../engine';
import { isOwn, withId } from '../formats/bundled';
import { hashOf } from '../formats/text/hash';
import { exactOperatorKey, isSameOperator } from '../formats/text/operator-names';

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

/** Only then does one sheet replace another with its id. */
export function isSamePlace(a: Tariff, b: Tariff): boolean {
  return isSameOperator(a.operator, b.operator) && haveSameDays(a, b);
}

/** For a sheet whose id is another's. It depends on the sheet alone, so that a link or a choice finds it again. */
export function secondId(tariff: Tariff): string {
  const { from = '', to = '' } = coveredDays(tariff) ?? {};
  return `${tariff.id.slice(0, 110)}-${hashOf(`${exactOperatorKey(tariff.operator)} ${from} ${to}`).toString(36)}`;
}

/**
 * A sheet stands in for an earlier layer's with the same id, operator and days; a passed-on copy leaves the earlier one
 * in place. Sheets that only share an id all stay. The user's own keeps the id, as it is stored under it, or else the first.
 */
export function indexLayers(layers: readonly (readonly Tariff[])[]): SheetIndex {
  const sharing = new Map<string, Tariff[]>();
  for (const tariff of layers.flat()) {
    const others = sharing.get(tariff.id) ?? [];
    const earlier = others.find((other) => isSamePlace(other, tariff));
    if (!earlier) sharing.set(tariff.id, [...others, tariff]);
    else if (!(tariff.origin && isSameSheet(earlier, tariff))) others[others.indexOf(earlier)] = tariff;
  }
  const byId = new Map<string, Tariff>();
  for (const sheets of sharing.values()) {
    const keeper = sheets.find(isOwn) ?? sheets[0];
    for (const one of sheets) {
      const tariff = one === keeper ? one : withId(one, secondId(one));
      byId.set(tariff.id, tariff);
    }
  }
  const tariffs = [...byId.values()].sort(
    (a, b) => compare(a.operator, b.operator) || (priceYear(b) ?? 0) - (priceYear(a) ?? 0),
  );
  return { tariffs, byId };
}
