import type { Tariff } from '../../../engine';
import { isSame } from '../../../formats/text/same';
import { type Change, keyOf } from '../../../storage/database';
import type { QueueEntry } from '../../../storage/draft-queue';
import { freeId, SHEETS } from '../../../storage/sheets';

/** Writes only over what the user has seen: nothing, or `replaced`. */
export function sheetChange(tariff: Tariff, id: string, replaced?: Tariff): Change {
  return {
    key: keyOf(SHEETS, id),
    value: { ...tariff, id },
    onlyIf: (stored) => stored === undefined || isSame(stored, replaced),
  };
}

/** A successor takes the id of its provisional sheet, so that links and portfolios follow it. */
export function changesToSave(
  entries: readonly QueueEntry[],
  { isTaken, replaces }: { isTaken: (id: string) => boolean; replaces: boolean },
): Change[] {
  const given = new Set<string>();
  return entries.flatMap(({ tariff, predecessor }) => {
    if (!tariff) return [];
    if (replaces && predecessor) return [sheetChange(tariff, predecessor.id, predecessor)];
    const id = freeId(tariff.id, (wanted) => isTaken(wanted) || given.has(wanted));
    given.add(id);
    return [sheetChange(tariff, id)];
  });
}
