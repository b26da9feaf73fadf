import type { Tariff } from '../engine';
import { isSame } from '../engine';
import { isOwn } from '../formats/bundled';
import type { Pack } from '../formats/packs/pack';
import { type Change, keyOf } from './database';
import { isSameSheet } from './layers';
import { packKey, STORED_PACK_VERSION, type StoredPack } from './packs';
import { SHEETS } from './sheets';

/** What importing a pack would do, by the ids of its sheets. */
export interface PackChanges {
  added: Tariff[];
  /** They stand in for a bundled sheet, or for one of this or another pack. */
  changed: Tariff[];
  identical: Tariff[];
  /** The user's own sheets that the pack has otherwise. They stay and count, unless the user gives them up. */
  own: Tariff[];
  /** In the pack that is updated, but no longer in this one. */
  dropped: Tariff[];
}

export function comparePack({ sheets }: Pack, loaded: ReadonlyMap<string, Tariff>, previous?: Pack): PackChanges {
  const ids = new Set(sheets.map(({ id }) => id));
  const dropped = previous?.sheets.filter(({ id }) => !ids.has(id)) ?? [];
  const changes: PackChanges = { added: [], changed: [], identical: [], own: [], dropped };
  for (const sheet of sheets) {
    const present = loaded.get(sheet.id);
    if (!present) changes.added.push(sheet);
    else if (isSameSheet(present, sheet)) changes.identical.push(sheet);
    else if (isOwn(present)) changes.own.push(present);
    else changes.changed.push(sheet);
  }
  return changes;
}

/** Writes only over what the preview showed: the earlier version of the pack, and the own sheets that are given up. */
export function changesToImport(
  { title, madeOn, sheets }: Pack,
  previous: StoredPack | undefined,
  givenUp: readonly Tariff[],
): Change[] {
  const value: StoredPack = {
    formatVersion: STORED_PACK_VERSION,
    title,
    ...(madeOn && { madeOn }),
    importedAt: Date.now(),
    sheets,
  };
  return [
    {
      key: packKey(value),
      value,
      onlyIf: (stored) => (stored as StoredPack | undefined)?.importedAt === previous?.importedAt,
    },
    ...givenUp.map((own): Change => ({ key: keyOf(SHEETS, own.id), onlyIf: (stored) => isSame(stored, own) })),
  ];
}
