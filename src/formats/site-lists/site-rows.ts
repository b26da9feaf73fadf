import { cellText } from '../document/model';
import { checkTotals, type Reason, rowAside } from '../tables/lists/account';
import type { Column } from '../tables/lists/model';
import { namesOtherMedium } from '../tables/lists/words';
import { findTotals } from '../tables/totals';
import { fold } from '../text/fold';
import { groupBy } from '../text/group-by';
import { cellsOf, type Entry, entriesOf, idOf } from './entries';
import { fuelIn, fuelOfRow } from './fuels';
import { type List, nameOfRow } from './lists';
import { factsOf, textRows } from './row-kinds';
import { siteYears } from './site-years';
import type { Answer, Reading, Topic } from './types';

function fuelText(entry: Entry): string {
  return entry.list.fuels
    .map(({ index }) => cellText(cellsOf(entry)[index]))
    .join(' ')
    .trim();
}

/** An empty cell says nothing against a consumption where the fuel is never anything but gas. */
function isAllGas({ fuels, quantities }: List): boolean {
  const isGas = ({ sample }: Column): boolean => sample.every((cell) => fuelIn(cellText(cell)) === 'gas');
  return !quantities.annualKwh?.evidence.includes('names-fuel') && fuels.every(isGas);
}

/** A column that is called gas is gas, whatever heats the house. Any other is gas only in the rows that say so. */
function fuelOf(entry: Entry, named: Entry): 'gas' | 'other' | 'unsure' {
  const { fuels, quantities } = entry.list;
  if (entry.section.length < 20 && namesOtherMedium(fold(entry.section))) return 'other';
  const fuel = fuelOfRow(cellsOf(named), fuels);
  if (fuels.length === 0 || fuel === 'gas') return 'gas';
  if (quantities.annualKwh?.evidence.includes('names-gas')) return fuel === 'other' && !entry.value ? 'other' : 'gas';
  // "Wärme" is a medium that is bought; "Heizung" may burn anything.
  if (fuel === 'other' || (fuel === 'heat' && /^(warme|heat)$/.test(fold(fuelText(named))))) return 'other';
  if (fuel) return 'unsure';
  return !fuelText(named) && isAllGas(entry.list) ? 'gas' : entry.value ? 'unsure' : 'other';
}

/** The rows that are sites. Every other one goes into the account, and can be taken back in. */
export function siteEntries(lists: readonly List[], reading: Reading): Entry[] {
  const { options, account, questions } = reading;
  const [include, exclude] = [new Set(options.include), new Set(options.exclude)];
  const without = (
    entries: readonly Entry[],
    reasonOf: (entry: Entry, place: number) => Reason | false | undefined,
  ): Entry[] =>
    entries.filter((entry, place) => {
      const reason = reasonOf(entry, place);
      if (!reason || include.has(idOf(entry))) return true;
      account.setAside.push(rowAside(entry.list.table, entry.row, reason, true));
      return false;
    });
  const ask = (topic: Topic, subject: string, answers: Answer[]): void =>
    void questions.push({ topic, subject, answers });
  const keepOrDrop = (entries: readonly Entry[]): Answer[] => [
    { label: true, options: {} },
    { label: false, options: { exclude: entries.map(idOf) } },
  ];

  const rows = lists.flatMap((list) => {
    const entries = entriesOf(list);
    const texts = textRows(entries);
    let section = '';
    for (const entry of entries) {
      if (texts.has(entry)) section = cellsOf(entry).join(' ');
      entry.section = section;
    }
    return without(entries, (entry) => texts.has(entry) && 'text-row');
  });

  const facts = rows.map(factsOf);
  const totals = findTotals(facts);
  // Months often add up to another month by chance.
  for (const [place, { evidence }] of totals) {
    const entry = rows[place] as Entry;
    const isMonth = entry.list.calendars.some(({ periodOf }) => periodOf(cellsOf(entry))?.months === 1);
    if (isMonth && facts[place]?.labels.length && !evidence.some((name) => name.startsWith('sum-')))
      totals.delete(place);
  }
  const unclear = rows.filter((entry, place) => totals.get(place)?.verdict === 'unclear' && !exclude.has(idOf(entry)));
  if (unclear[0]) ask('total-row', cellsOf(unclear[0]).join(' '), keepOrDrop(unclear));
  const added = without(
    rows,
    (entry, place) =>
      totals.has(place) && (totals.get(place)?.verdict !== 'unclear' || exclude.has(idOf(entry))) && 'total-row',
  );

  // Like the name, the fuel may be written only in a site's first row.
  let named: Entry | undefined;
  const fuels = added.map((entry) => {
    if (named?.list !== entry.list || nameOfRow(entry.list, entry.row) || fuelText(entry)) named = entry;
    return fuelOf(entry, named);
  });
  const unsure = added.filter((entry, place) => fuels[place] === 'unsure' && !exclude.has(idOf(entry)));
  if (unsure.length > 0)
    ask('fuel', [...new Set(unsure.map((entry) => fuelText(entry) || '–'))].slice(0, 3).join(', '), keepOrDrop(unsure));
  const hasGas = fuels.some((fuel) => fuel !== 'other');
  if (!hasGas && added[0]) ask('medium', fuelText(added[0]), [{ label: true, options: {} }]);
  const ofGas = without(
    added,
    (entry, place) =>
      hasGas && (fuels[place] === 'other' || (fuels[place] === 'unsure' && exclude.has(idOf(entry)))) && 'other-medium',
  );
  const isHidden = ({ list, row }: Entry): boolean => list.table.sheet.hiddenRows.has(row);
  const hidden = ofGas.filter(isHidden);
  if (hidden.length > 0 && hidden.length < ofGas.length) ask('hidden-rows', String(hidden.length), keepOrDrop(hidden));
  const shown = without(
    ofGas,
    (entry) => exclude.has(idOf(entry)) && (isHidden(entry) ? 'hidden-row' : 'other-period'),
  );
  const sites = groupBy(shown, ({ list }) => list.table.id).flatMap((entries) =>
    siteYears(entries, entries[0].list, reading, (entry) => without([entry], () => 'other-period').length > 0),
  );

  const kept = new Set(sites);
  const stated = rows.filter(
    (entry, place) => totals.get(place)?.verdict === 'total' && entry.value > 0 && !kept.has(entry),
  );
  const check = checkTotals(
    stated.map(({ value }) => value),
    sites.reduce((total, { value }) => total + (value || 0), 0),
  );
  if (check) account.totals.push(check);
  return sites;
}
