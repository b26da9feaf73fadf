import { parseTariff, type Tariff } from '../engine';
import { isSameOperator } from '../formats/text/operator-names';
import type { Collection } from './database';

export const SHEETS: Collection<Tariff> = { kind: 'sheet', parse: parseTariff };

/** The loaded sheet that a new one would double: the same operator, start and status. The user's own comes first. */
export function findDuplicate(tariff: Tariff, loaded: readonly Tariff[]): Tariff | undefined {
  const isSameSheet = ({ operator, validFrom, status }: Tariff): boolean =>
    validFrom === tariff.validFrom && status === tariff.status && isSameOperator(operator, tariff.operator);
  return loaded.find(isSameSheet);
}

/** The provisional sheet that a final one follows. */
export function findPredecessor(tariff: Tariff, loaded: readonly Tariff[]): Tariff | undefined {
  const canFollow = tariff.status === 'final' && tariff.validFrom !== null;
  return canFollow ? findDuplicate({ ...tariff, status: 'provisional' }, loaded) : undefined;
}

export function freeId(wanted: string, isTaken: (id: string) => boolean): string {
  let id = wanted;
  for (let number = 2; isTaken(id); number++) id = `${wanted.slice(0, 110)}-${number}`;
  return id;
}
