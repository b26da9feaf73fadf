import { haveSameDays, parseTariff, type Tariff, tablesOf } from '../engine';
import type { DraftSheet } from '../formats/price-sheets/draft';
import { isSameOperator } from '../formats/text/operator-names';
import type { Collection } from './database';

export const SHEETS: Collection<Tariff> = { kind: 'sheet', parse: parseTariff };

/** Fees without a price table go with any sheet that starts with them. */
function endsAlike(a: DraftSheet, b: DraftSheet): boolean {
  const daysOf = ({ validFrom = null, validTo = null }: DraftSheet): Pick<Tariff, 'validFrom' | 'validTo'> => ({
    validFrom,
    validTo,
  });
  return [a, b].some((sheet) => tablesOf(sheet).length === 0) || haveSameDays(daysOf(a), daysOf(b));
}

/** The same operator, days and status. */
export function isSameEdition(a: DraftSheet, b: DraftSheet): boolean {
  return (
    a.validFrom === b.validFrom &&
    a.status === b.status &&
    isSameOperator(a.operator ?? '', b.operator ?? '') &&
    endsAlike(a, b)
  );
}

/** The loaded sheet that a new one would double or complete. The user's own comes first. */
export function findDuplicate(tariff: DraftSheet, loaded: readonly Tariff[]): Tariff | undefined {
  return loaded.find((other) => isSameEdition(other, tariff));
}

/** The provisional sheet that a final one follows. */
export function findPredecessor(tariff: DraftSheet, loaded: readonly Tariff[]): Tariff | undefined {
  const canFollow = tariff.status === 'final' && tariff.validFrom !== null;
  return canFollow ? findDuplicate({ ...tariff, status: 'provisional' }, loaded) : undefined;
}

export function freeId(wanted: string, isTaken: (id: string) => boolean): string {
  let id = wanted;
  for (let number = 2; isTaken(id); number++) id = `${wanted.slice(0, 110)}-${number}`;
  return id;
}
