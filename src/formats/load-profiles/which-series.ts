// Nothing is the gas because all else was ruled out, and no second column is a location because it is there.
import { columnLabel } from '../tables/lists/account';
import { GAS_WORDS } from '../tables/lists/words';
import { fold } from '../text/fold';
import { LOCATION_ID } from '../values/cells';
import type { Candidate } from './candidates';
import { fail } from './types';

export function askWhich(candidates: readonly Candidate[], mayBeAll: boolean): never {
  const choices = candidates.map(({ kindId, name, column }) => ({ id: kindId, label: name || columnLabel(column) }));
  return fail({ code: 'which-series', choices, mayBeAll: mayBeAll && choices.length > 1 });
}

function namesQuantity({ evidence }: Candidate): boolean {
  return evidence.includes('names-quantity');
}

/** Locations are headed alike: each has a name, and all say the same beside it or share a word of it. */
export function areAlike(candidates: readonly Candidate[]): boolean {
  const names = candidates.map(({ columnPlace }) => fold(columnPlace).split(' '));
  const shareWord = names[0]?.some((word) => names.every((name) => name.includes(word)));
  return (
    candidates.every(({ columnPlace }) => columnPlace) &&
    Boolean(shareWord || candidates.every(namesQuantity) || !candidates.some(namesQuantity))
  );
}

/** Whether the file leaves open that these, the best of each place, are gas. `others` were found not to be. */
export function isInQuestion(leading: readonly Candidate[], others: readonly Candidate[]): boolean {
  if (leading.every(({ name }) => LOCATION_ID.test(name))) return false;
  const isTitledGas = GAS_WORDS.test(fold(leading[0]?.grid.table.title.flat().join(' ') ?? ''));
  const hasRivals = leading.length > 1 || others.some(({ ruledOutBy }) => ruledOutBy === 'other-quantity');
  // Beside electricity, or gas in an unknown unit, kWh alone say nothing.
  const needsName = others.some(
    (one) => (one.ruledOutBy === 'other-medium' && !isTitledGas) || (one.unit?.base === 'other' && namesQuantity(one)),
  );
  const lacksEvidence = (one: Candidate): boolean =>
    (one.score < 0 && others.length > 0) ||
    (!namesQuantity(one) && (needsName || (hasRivals && !one.unit && !isTitledGas)));
  return (
    leading.some(lacksEvidence) ||
    (leading.length > 1 && (!areAlike(leading) || leading.some(({ mayBeCode }) => mayBeCode)))
  );
}
