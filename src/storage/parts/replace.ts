import { type Tariff, tablesOf, withoutOrigin } from '../../engine';
import { finishDraft, type Read } from '../finish-draft';
import { addedBy, joinFiles } from './join';
import { isPrice, KEPT_PROVISIONAL, type Part, partsOf } from './parts';

export interface Replacement {
  /** What the old sheet has and the new one lacks. */
  lost: Part[];
  /** The new sheet with these parts, where there are any. */
  keeping?: Tariff;
}

/** An example goes with the tables that it was printed for. */
function withoutStaleExamples(old: Tariff, next: Read): Tariff {
  const examples = old.examples?.filter(
    ({ metering }) => !tablesOf(next.sheet).some(({ slot }) => slot.startsWith(metering)),
  );
  if (examples?.length === old.examples?.length) return old;
  return { ...old, examples, doubts: old.doubts?.filter(({ path }) => !path.startsWith('examples')) };
}

/** Under a final sheet's name, only a doubt can tell that a price is still the provisional one. */
function markedProvisional(old: Tariff): Tariff {
  const paths = new Set(partsOf(old).flatMap(({ path }) => (path === 'examples' ? [] : path)));
  return { ...old, doubts: [...[...paths].map((path) => ({ path, note: KEPT_PROVISIONAL })), ...(old.doubts ?? [])] };
}

export function replacing(old: Tariff, next: Read): Replacement {
  const rest = withoutStaleExamples(withoutOrigin(old), next);
  const isSucceeded = old.status === 'provisional' && next.sheet.status === 'final';
  const kept: Read = { sheet: isSucceeded ? markedProvisional(rest) : rest, doubts: [] };
  const lost = addedBy(kept, [next]).filter(isPrice);
  const keeping = lost.length > 0 ? finishDraft(joinFiles([next, kept])) : undefined;
  return { lost, keeping: keeping?.ok ? keeping.value : undefined };
}
