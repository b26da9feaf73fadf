import { useChanges } from '../../storage/changes';
import { type Change, keyOf } from '../../storage/database';
import { PORTFOLIOS, type Portfolio, randomId } from '../../storage/portfolios';
import { createStore } from '../../ui/state/store';
import { guardUnsaved } from '../../ui/state/unsaved';

interface Unsaved {
  portfolio: Portfolio;
  /** The revisions that this state descends from. Any other in storage is another tab's work. */
  lineage: string[];
  failure?: Error | 'conflict';
}

/** Edits show at once and are written behind. One that cannot be written stays here, so nothing is lost. */
export const unsaved = createStore<ReadonlyMap<string, Unsaved>>(new Map());
guardUnsaved(() => unsaved.get().size > 0);

export function setUnsaved(id: string, entry: Unsaved | undefined): void {
  unsaved.update((all) => new Map(entry ? [...all, [id, entry]] : [...all].filter(([key]) => key !== id)));
}

export function withOfferEntry(portfolio: Portfolio, key: string, value: string | null): Portfolio {
  const { [key]: _earlier, ...others } = portfolio.offer ?? {};
  return { ...portfolio, offer: value ? { ...others, [key]: value } : others };
}

export function useSavePortfolio(): (changed: Portfolio, alongWith?: Change[]) => Promise<void> {
  const { mutateAsync } = useChanges();
  return async (changed, alongWith = []) => {
    const { id } = changed;
    const portfolio = { ...changed, revision: randomId() };
    const entry = { portfolio, lineage: [...(unsaved.get().get(id)?.lineage ?? []), changed.revision] };
    setUnsaved(id, entry);
    const onlyIf = (stored: unknown): boolean =>
      stored === undefined || entry.lineage.includes((stored as Portfolio).revision);
    const failure = await mutateAsync([{ key: keyOf(PORTFOLIOS, id), value: portfolio, onlyIf }, ...alongWith]).then(
      (isApplied) => (isApplied ? undefined : ('conflict' as const)),
      (error: Error) => error,
    );
    if (unsaved.get().get(id) === entry) setUnsaved(id, failure && { ...entry, failure });
  };
}
