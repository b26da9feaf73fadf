import { type Contest, contestsIn, coveredDays, coverPeriod, isSame, type Tariff } from '../engine';
import { isOwn } from '../formats/bundled';
import type { Pack } from '../formats/packs/pack';
import { groupByOperator } from '../formats/text/operator-names';
import { type Change, keyOf } from './database';
import { indexLayers, isSamePlace, isSameSheet, secondId, withOrigin } from './layers';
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
  /** Where its sheets and loaded ones have other prices for the same days. */
  contests: Contest[];
}

/** The loaded pack that this one is a version of. */
export function earlierVersion({ id, title }: Pack, loaded: readonly StoredPack[]): StoredPack | undefined {
  return loaded.find((one) => id && one.id === id) ?? loaded.find((one) => !(id && one.id) && one.title === title);
}

/** The rule's own verdict on the days of the pack's sheets, with all that would be loaded then. */
function contestsOf(pack: Pack, staying: readonly Tariff[], chosen: readonly string[]): Contest[] {
  const { tariffs } = indexLayers([
    staying.filter((one) => !isOwn(one)),
    withOrigin(pack.sheets, { via: 'pack', title: pack.title }),
    staying.filter(isOwn),
  ]);
  const known = new Set(staying.filter(({ origin }) => origin).map(({ origin }) => origin));
  const isNew = ({ origin }: Tariff): boolean => origin !== undefined && !known.has(origin);
  return groupByOperator(tariffs, ({ operator }) => operator)
    .flatMap((sheets) => {
      const periods = sheets.length > 1 ? sheets.filter(isNew).flatMap((one) => coveredDays(one) ?? []) : [];
      return contestsIn(periods.flatMap((days) => coverPeriod(sheets, days, chosen)));
    })
    .filter(({ sheets }) => sheets.some(isNew) && !sheets.every(isNew));
}

export function comparePack(
  pack: Pack,
  loaded: ReadonlyMap<string, Tariff>,
  previous?: Pack,
  chosen: readonly string[] = [],
): PackChanges {
  const byId = new Map(pack.sheets.map((sheet) => [sheet.id, sheet]));
  const isKept = (old: Tariff): boolean => [byId.get(old.id)].some((sheet) => sheet && isSamePlace(sheet, old));
  const staying = [...loaded.values()].filter(
    ({ origin }) => !(previous && origin?.via === 'pack' && origin.title === previous.title),
  );
  const contests = contestsOf(pack, staying, chosen);
  const contested = new Set(contests.flatMap(({ sheets }) => sheets.map(({ id }) => id)));
  const dropped = previous?.sheets.filter((old) => !isKept(old)) ?? [];
  const changes: PackChanges = { added: [], changed: [], identical: [], own: [], dropped, contests };
  for (const sheet of pack.sheets) {
    const present = [secondId(sheet), sheet.id]
      .map((id) => loaded.get(id))
      .find((one) => one && isSamePlace(one, sheet));
    if (!present) changes.added.push(...(contested.has(sheet.id) ? [] : [sheet]));
    else if (isSameSheet({ ...present, id: sheet.id }, sheet)) changes.identical.push(sheet);
    else if (isOwn(present)) changes.own.push(present);
    else changes.changed.push(sheet);
  }
  return changes;
}

/** Writes only over what the preview showed: the earlier version of the pack, and the own sheets that are given up. */
export function changesToImport(
  { id, title, madeOn, sheets }: Pack,
  previous: StoredPack | undefined,
  givenUp: readonly Tariff[],
): Change[] {
  const value: StoredPack = {
    formatVersion: STORED_PACK_VERSION,
    ...(id && { id }),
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
