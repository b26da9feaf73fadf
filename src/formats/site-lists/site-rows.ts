import { cellText } from '../document/model';
import { checkTotals, type Reason, rowAside } from '../tables/lists/account';
import { namesOtherMedium } from '../tables/lists/words';
import { findTotals } from '../tables/totals';
import { fold } from '../text/fold';
import { groupBy } from '../text/group-by';
import { isYear } from '../values/cells';
import { cellsOf, type Entry, entriesOf, idOf } from './entries';
import type { List } from './lists';
import { factsOf, mediumColumn, periodsOf, textRows } from './row-kinds';
import type { Answer, Reading, Topic } from './types';

/** The rows that are sites. Every other one goes into the account, and can be taken back in. */
export function siteEntries(lists: readonly List[], { options, account, questions }: Reading): Entry[] {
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

  const totals = findTotals(rows.map(factsOf));
  const unclear = rows.filter((entry, place) => totals.get(place)?.verdict === 'unclear' && !exclude.has(idOf(entry)));
  if (unclear[0]) ask('total-row', cellsOf(unclear[0]).join(' '), keepOrDrop(unclear));
  const added = without(
    rows,
    (entry, place) =>
      totals.has(place) && (totals.get(place)?.verdict !== 'unclear' || exclude.has(idOf(entry))) && 'total-row',
  );

  const media = new Map(lists.map((list) => [list, mediumColumn(list)?.index ?? -1]));
  const ofGas = without(
    added,
    (entry) =>
      namesOtherMedium(
        fold(
          `${cellText(cellsOf(entry)[media.get(entry.list) ?? -1])} ${entry.section.length < 20 ? entry.section : ''}`,
        ),
      ) && 'other-medium',
  );
  const isHidden = ({ list, row }: Entry): boolean => list.table.sheet.hiddenRows.has(row);
  const hidden = ofGas.filter(isHidden);
  if (hidden.length > 0 && hidden.length < ofGas.length) ask('hidden-rows', String(hidden.length), keepOrDrop(hidden));
  const periods =
    groupBy(ofGas, ({ list }) => list.table.id)
      .map(periodsOf)
      .find(({ length }) => length > 0) ?? [];
  const years = periods.filter(([entry]) => isYear(entry?.section));
  const only = (year: Entry[]): Answer => ({
    label: year[0]?.section ?? '',
    options: {
      exclude: periods
        .filter((other) => other !== year)
        .flat()
        .map(idOf),
    },
  });
  if (periods.length > 0)
    ask(
      'period',
      periods
        .slice(0, 3)
        .map(([entry]) => entry?.section)
        .join(', '),
      [{ label: true, options: {} }, ...years.slice(0, 8).map(only)],
    );
  const sites = without(
    ofGas,
    (entry) => exclude.has(idOf(entry)) && (isHidden(entry) ? 'hidden-row' : 'other-period'),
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
