import { checkTables, coveredDays, perObject, type TableSlot, type Tariff, tablesOf, withoutOrigin } from '../engine';
import type { Doubt, DraftSheet } from '../formats/price-sheets/draft';
import { groupBy } from '../formats/text/group-by';
import { groupByOperator, operatorKey } from '../formats/text/operator-names';
import type { Subject } from '../i18n/texts/parts';
import { finishDraft, finishParts, type Read } from './finish-draft';
import { addedBy, conflictsOf, isStillOpen, joinFiles } from './parts/join';
import { changesSince, findOtherYear } from './parts/other-year';
import { missingTables, partsOf } from './parts/parts';
import { findDuplicate, findPredecessor } from './sheets';

/** Why a draft needs a look before it is saved. `moved`: by a factor, against another year. */
type Concern = 'doubts' | 'implausible' | 'moved';
export type QueueState = Concern | 'ready' | 'successor' | 'waiting' | 'incomplete' | 'known' | 'differs' | 'edit';

/** `original` is the saved sheet that the draft edits. */
type Queued = Read & { original?: unknown };

export interface QueueEntry<D extends Queued = Queued> {
  draft: D;
  state: QueueState;
  /** The draft's doubts, less those that another file settles. */
  doubts: Doubt[];
  /** The other drafts that make one sheet with it. */
  partners: D[];
  /** Set where the draft can be saved without a look at it. Partners that are saved with it share the object. */
  tariff?: Tariff;
  /** The loaded sheet of the same operator, days and status. A `tariff` is this sheet, completed. */
  existing?: Tariff;
  predecessor?: Tariff;
  /** Of a draft that `differs`. */
  conflicts?: Subject[];
  /** Of one that is `waiting`: the tables that no file has. Without any, it waits for a partner's review. */
  missing?: TableSlot[];
}

interface Checked {
  isSound: boolean;
  isPlausible?: boolean;
  /** Where the draft is a sheet by itself. */
  tariff?: Tariff;
  otherYear?: Tariff;
  hasMoved?: boolean;
}

const keptChecks = perObject<Read, Checked>();

/** Remembered, since the whole queue is judged again for each file that arrives. */
function check(draft: Read): Checked {
  return keptChecks(draft, () => {
    const result = finishParts(draft);
    if (!result.ok) return { isSound: false };
    return {
      isSound: true,
      // The reader doubts a jump that the printed digits do not explain. The others are the operator's own.
      isPlausible: checkTables(result.value).every(({ code }) => code === 'jump'),
      tariff: missingTables(draft.sheet).length === 0 ? result.value : undefined,
    };
  });
}

function hasMoved(draft: Read, loaded: readonly Tariff[]): boolean {
  const [known, otherYear] = [check(draft), findOtherYear(draft.sheet, loaded)];
  if (known.otherYear !== otherYear) {
    known.otherYear = otherYear;
    known.hasMoved = otherYear && changesSince(otherYear, draft.sheet).some(({ suspect }) => suspect);
  }
  return known.hasMoved === true;
}

/** One doubt about a fee or the levy leaves the network charge certain, and shows under the results that it touches. */
export function isTidy(draft: Read, open: readonly Doubt[] = draft.doubts): boolean {
  const isAboutFees = open.some(({ path }) => /^(?:metering|concession)\b/.test(path));
  return doubtCount({ ...draft, doubts: open }) === 1 && isAboutFees && check(draft).isPlausible === true;
}

export function doubtCount({ doubts, sheet }: { doubts: readonly Doubt[]; sheet: DraftSheet }): number {
  return doubts.length + (sheet.doubts?.length ?? 0);
}

/** Price tables first, then the fuller file, so that the sheet does not depend on the order in which its files came. */
function inSheetOrder<D extends Read>(drafts: readonly D[]): D[] {
  const rank = ({ sheet }: Read): string =>
    [sheet.slp, sheet.rlm?.energy, sheet.rlm?.capacity, sheet.metering].map((part) => (part ? 0 : 1)).join('');
  const size = ({ sheet }: Read): number => partsOf(sheet).length;
  const title = ({ sheet }: Read): string => sheet.source?.title ?? '';
  return drafts.toSorted(
    (a, b) => rank(a).localeCompare(rank(b)) || size(b) - size(a) || title(a).localeCompare(title(b)),
  );
}

/** One sheet from these drafts, or from a loaded one and these. */
export function joinDrafts(drafts: readonly Read[], existing?: Tariff): Read {
  const [first = { sheet: {}, doubts: [] }, ...rest] = [...asFiles(existing), ...inSheetOrder(drafts)];
  return joinFiles([first, ...rest]);
}

function asFiles(existing: Tariff | undefined): Read[] {
  return existing ? [{ sheet: withoutOrigin(existing), doubts: [] }] : [];
}

/** The drafts that each add something to the files before them, and contradict none. */
function fitting<D extends Read>(drafts: readonly D[], before: readonly Read[]): D[] {
  const taken: D[] = [];
  for (const draft of drafts) {
    const others = [...before, ...taken];
    if (others.length === 0 || (conflictsOf(draft, others).length === 0 && addedBy(draft, others).length > 0))
      taken.push(draft);
  }
  return taken;
}

type TakesDoubts<D> = (draft: D, open: readonly Doubt[]) => boolean;

/** The sound drafts of one operator, start and status, and that operator's loaded sheets. */
function judge<D extends Queued>(
  drafts: readonly [D, ...D[]],
  loaded: readonly Tariff[],
  takesDoubts: TakesDoubts<D>,
): QueueEntry<D>[] {
  const existing = findDuplicate(inSheetOrder(drafts)[0]?.sheet ?? {}, loaded);
  const base = asFiles(existing);
  const openIn = ({ sheet }: Read, { doubts }: Read): Doubt[] => doubts.filter((doubt) => isStillOpen(doubt, sheet));
  const concernIn = (joined: Read, draft: D): Concern | undefined => {
    if (doubtCount({ ...draft, doubts: openIn(joined, draft) }) > 0) return 'doubts';
    if (!check(draft).isPlausible) return 'implausible';
    return hasMoved(draft, loaded) ? 'moved' : undefined;
  };
  const passes = (joined: Read, draft: D): boolean =>
    !concernIn(joined, draft) || takesDoubts(draft, openIn(joined, draft));
  const isHalf = ({ sheet }: Read): boolean => missingTables(sheet).length === 1;

  // A draft that is held back settles no doubt of the others, and may leave one with half of RLM.
  function savable(candidates: readonly D[]): D[] {
    const members = fitting(candidates, base);
    const joined = joinDrafts(members, existing);
    const doubted = members.filter((draft) => !passes(joined, draft));
    const held = doubted.length > 0 ? doubted : members.filter((draft) => isHalf(joined) && isHalf(draft));
    return held.length > 0 ? savable(candidates.filter((draft) => !held.includes(draft))) : members;
  }
  // What all files together cannot save goes at once: `savable` would take a round for each of many rivals.
  const fullest = joinDrafts(drafts, existing);
  const members = savable(drafts.filter((draft) => passes(fullest, draft) && !(isHalf(fullest) && isHalf(draft))));
  const [only] = members;
  const finished = members.length > 1 || (only && existing) ? finishDraft(joinDrafts(members, existing)) : undefined;
  const tariff = finished ? (finished.ok ? finished.value : undefined) : only && check(only).tariff;
  const predecessor = tariff && !existing ? findPredecessor(tariff, loaded) : undefined;

  const all = [
    ...members,
    ...fitting(
      drafts.filter((draft) => !members.includes(draft)),
      [...base, ...members],
    ),
  ];
  const whole = joinDrafts(all, existing);
  return drafts.map((draft): QueueEntry<D> => {
    const partners = all.includes(draft) ? all.filter((other) => other !== draft) : [];
    if (tariff && members.includes(draft)) {
      const saved = { sheet: tariff, doubts: [] };
      const state = concernIn(saved, draft) ?? (predecessor ? 'successor' : 'ready');
      return { draft, state, doubts: openIn(saved, draft), partners, tariff, existing, predecessor };
    }
    const entry = { draft, doubts: openIn(whole, draft), partners, existing };
    if (!all.includes(draft)) {
      const conflicts = conflictsOf(draft, [...base, ...all]);
      if (conflicts.length > 0) return { ...entry, state: 'differs', conflicts };
      if (existing || tariff) return { ...entry, state: 'known' };
    }
    const missing = missingTables(whole.sheet);
    if (missing.length > 0 && missingTables(draft.sheet).length > 0) return { ...entry, state: 'waiting', missing };
    const concern = passes(whole, draft) ? undefined : concernIn(whole, draft);
    if (concern) return { ...entry, state: concern };
    // What is left without a table of its own can only be saved with a partner.
    if (!check(draft).tariff) return { ...entry, state: 'waiting', missing: [] };
    // The file that would settle its doubts is held back itself.
    return { ...entry, doubts: draft.doubts, state: draft.doubts.length > 0 ? 'doubts' : 'incomplete' };
  });
}

/** A half year's sheet and a whole year's are two. Files without a price table go with the one that lasts longest. */
function byEnd<D extends Read>(drafts: readonly [D, ...D[]]): [D, ...D[]][] {
  const endOf = ({ sheet: { validFrom = null, validTo = null } }: Read): string =>
    coveredDays({ validFrom, validTo })?.to ?? '';
  const ends = drafts
    .filter(({ sheet }) => tablesOf(sheet).length > 0)
    .map(endOf)
    .sort();
  return groupBy(drafts, (draft) => (ends.includes(endOf(draft)) ? endOf(draft) : (ends.at(-1) ?? '')));
}

/**
 * Judges the drafts against the loaded sheets and each other. Those of one operator, days and status make one
 * sheet; where two of them differ, the earlier one counts.
 */
export function queueOf<D extends Queued>(
  drafts: readonly D[],
  loaded: readonly Tariff[],
  takesDoubts: TakesDoubts<D> = () => false,
): QueueEntry<D>[] {
  const byOperator = new Map(
    groupBy(loaded, ({ operator }) => operatorKey(operator)).map((group) => [operatorKey(group[0].operator), group]),
  );
  const nameOf = ({ sheet }: Read): string => sheet.operator ?? '';
  const sound = drafts.filter((draft) => !draft.original && check(draft).isSound);
  const judged = new Map(
    groupBy(sound, ({ sheet }) => `${sheet.validFrom} ${sheet.status}`)
      .flatMap((group) => groupByOperator(group, nameOf))
      .flatMap(byEnd)
      .flatMap((group) => judge(group, byOperator.get(operatorKey(nameOf(group[0]))) ?? [], takesDoubts))
      .map((entry) => [entry.draft, entry]),
  );
  return drafts.map(
    (draft) =>
      judged.get(draft) ?? { draft, state: draft.original ? 'edit' : 'incomplete', doubts: draft.doubts, partners: [] },
  );
}
