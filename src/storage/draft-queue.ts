import { checkTables, SHEET_PARTS, type Tariff } from '../engine';
import type { Draft } from '../formats/price-sheets/draft';
import { isSame } from '../formats/text/same';
import { finishDraft } from './finish-draft';
import { findDuplicate, findPredecessor } from './sheets';

export type QueueState = 'ready' | 'successor' | 'doubts' | 'incomplete' | 'implausible' | 'known' | 'differs' | 'edit';

/** `original` is the saved sheet that the draft edits. */
type Queued = Pick<Draft, 'sheet' | 'doubts'> & { original?: unknown };

export interface QueueEntry<D extends Queued = Queued> {
  draft: D;
  state: QueueState;
  /** Set where the draft can be saved without a look at it. */
  tariff?: Tariff;
  predecessor?: Tariff;
}

const finished = new WeakMap<Queued, { tariff?: Tariff; isPlausible?: boolean }>();

/** Remembered, since the whole queue is judged again for each file that arrives. */
function finish(draft: Queued): { tariff?: Tariff; isPlausible?: boolean } {
  const known = finished.get(draft);
  if (known) return known;
  const result = finishDraft(draft);
  // The reader doubts a jump that the printed digits do not explain. The others are the operator's own.
  const outcome = result.ok
    ? { tariff: result.value, isPlausible: checkTables(result.value).every(({ code }) => code === 'jump') }
    : {};
  finished.set(draft, outcome);
  return outcome;
}

/** One doubt about a fee or the levy leaves the network charge certain, and shows under the results that it touches. */
export function isTidy(draft: Queued): boolean {
  const isAboutFees = draft.doubts.some(({ path }) => /^(?:metering|concession)\b/.test(path));
  return doubtCount(draft) === 1 && isAboutFees && finish(draft).isPlausible === true;
}

export function doubtCount({ doubts, sheet }: Queued): number {
  return doubts.length + (sheet.doubts?.length ?? 0);
}

/** Judges each draft against the loaded sheets, and against the drafts before it that would be saved. */
export function queueOf<D extends Queued>(
  drafts: readonly D[],
  loaded: readonly Tariff[],
  takesDoubts: (draft: D) => boolean = () => false,
): QueueEntry<D>[] {
  const taken = [...loaded];
  return drafts.map((draft): QueueEntry<D> => {
    if (draft.original) return { draft, state: 'edit' };
    const { tariff, isPlausible } = finish(draft);
    if (!tariff) return { draft, state: 'incomplete' };
    const duplicate = findDuplicate(tariff, taken);
    if (duplicate)
      return { draft, state: SHEET_PARTS.every((part) => isSame(tariff[part], duplicate[part])) ? 'known' : 'differs' };
    const doubt = doubtCount(draft) > 0 ? 'doubts' : !isPlausible && 'implausible';
    if (doubt && !takesDoubts(draft)) return { draft, state: doubt };
    taken.push(tariff);
    if (doubt) return { draft, state: doubt, tariff };
    const predecessor = findPredecessor(tariff, loaded);
    return { draft, state: predecessor ? 'successor' : 'ready', tariff, predecessor };
  });
}
