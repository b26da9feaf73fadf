import type { TableSlot, Tariff } from '../../../engine';
import { isSame } from '../../../engine';
import { type Change, keyOf } from '../../../storage/database';
import { joinDrafts, type QueueEntry, queueOf } from '../../../storage/draft-queue';
import type { StoredDraft } from '../../../storage/drafts';
import { finishDraft, type Read } from '../../../storage/finish-draft';
import { missingTables } from '../../../storage/parts/parts';
import { type Replacement, replacing } from '../../../storage/parts/replace';
import { freeId, isSameEdition, SHEETS } from '../../../storage/sheets';

/** Writes only over what the user has seen: nothing, or `replaced`. */
export function sheetChange(tariff: Tariff, id: string, replaced?: Tariff): Change {
  return {
    key: keyOf(SHEETS, id),
    value: { ...tariff, id },
    onlyIf: (stored) => stored === undefined || isSame(stored, replaced),
  };
}

type Savable = QueueEntry & { tariff: Tariff };

/** One entry for each sheet that the drafts make. */
export function sheetsToSave(entries: readonly QueueEntry[]): Savable[] {
  const savable = entries.filter((entry): entry is Savable => entry.tariff !== undefined);
  return [...new Map(savable.map((entry) => [entry.tariff, entry])).values()];
}

export function succession(predecessor: Tariff, tariff: Tariff): Replacement {
  return replacing(predecessor, { sheet: tariff, doubts: [] });
}

/** A completed sheet keeps its id, and a successor takes that of its provisional sheet, so that links follow. */
export function changesToSave(
  entries: readonly QueueEntry[],
  { isTaken, replaces, keeps }: { isTaken: (id: string) => boolean; replaces: boolean; keeps?: boolean },
): Change[] {
  const given = new Set<string>();
  return sheetsToSave(entries).map(({ tariff, existing, predecessor }) => {
    if (existing) return sheetChange(tariff, existing.id, existing);
    if (replaces && predecessor) {
      const kept = keeps ? succession(predecessor, tariff).keeping : undefined;
      return sheetChange(kept ?? tariff, predecessor.id, predecessor);
    }
    const id = freeId(tariff.id, (wanted) => isTaken(wanted) || given.has(wanted));
    given.add(id);
    return sheetChange(tariff, id);
  });
}

/** What confirming one draft does. `partners` are saved with it, or else waited for. */
export type Plan<D> = { partners: D[] } & (
  | { action: 'save'; tariff: Tariff; completed?: Tariff }
  | { action: 'ask'; rival: Tariff; next: Read }
  | { action: 'wait'; missing: TableSlot[] }
  | { action: 'mend' }
);

/** The queue's rule, with this draft counted as reviewed, and first among those of its sheet. */
export function planFor<D extends StoredDraft>(draft: D, all: readonly D[], loaded: readonly Tariff[]): Plan<D> {
  if (draft.original) {
    const finished = finishDraft(draft);
    return finished.ok ? { action: 'save', tariff: finished.value, partners: [] } : { action: 'mend', partners: [] };
  }
  const related = [draft, ...all.filter(({ key, sheet }) => key !== draft.key && isSameEdition(sheet, draft.sheet))];
  const isWhole = ({ sheet }: Read): boolean => missingTables(sheet).length === 0;
  let entries = queueOf(related, loaded, (one) => one === draft);
  // Two files of which neither is a sheet would wait for each other's review for ever. Their doubts go into the sheet.
  if (entries[0]?.missing?.length === 0) entries = queueOf(related, loaded, (one) => one === draft || !isWhole(one));
  const [entry, ...others] = entries;
  if (!entry || entry.state === 'incomplete') return { action: 'mend', partners: [] };
  const { tariff, existing, predecessor, missing = [] } = entry;
  const draftsWhere = (test: (other: QueueEntry<D>) => boolean): D[] => others.filter(test).map((other) => other.draft);

  // What the user typed into a copy must not give way to the sheet that it was copied from.
  const isOwnWork = draft.sourceLines.length === 0 && isWhole(draft);
  if (tariff && !(existing && isOwnWork)) {
    const partners = draftsWhere((other) => other.tariff === tariff);
    return predecessor
      ? { action: 'ask', rival: predecessor, next: { sheet: tariff, doubts: [] }, partners }
      : { action: 'save', tariff, completed: existing, partners };
  }
  if (!existing || entry.state === 'waiting')
    return { action: 'wait', missing, partners: missing.length > 0 ? [] : entry.partners.filter(isWhole) };
  const waiting = draftsWhere(({ state }) => state === 'waiting');
  const partners = isWhole(draft) ? [] : (queueOf([draft, ...waiting], [])[0]?.partners ?? []);
  const next = joinDrafts([draft, ...partners]);
  return isWhole(next) || replacing(existing, next).keeping
    ? { action: 'ask', rival: existing, next, partners }
    : { action: 'wait', missing: missingTables(next.sheet), partners: [] };
}
