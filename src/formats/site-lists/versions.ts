import { emptyAccount, isSameTotal, type Reason, tableAside, tableLabel } from '../tables/lists/account';
import type { Table } from '../tables/lists/model';
import { CONSUMPTION_WORDS, namesOtherMedium, YEAR } from '../tables/lists/words';
import { fold } from '../text/fold';
import { nameOfRow, toList } from './lists';
import { siteEntries } from './site-rows';
import type { Answer, Reading } from './types';

interface Outline {
  table: Table;
  names: Set<string>;
  total: number;
  count: number;
}

function outlineOf(table: Table): Outline {
  const trial: Reading = { options: {}, account: emptyAccount(), questions: [] };
  const entries = siteEntries([toList(table, trial)], trial);
  const names = new Set(entries.map(({ list, row }) => fold(nameOfRow(list, row))).filter(Boolean));
  return { table, names, total: entries.reduce((total, { value }) => total + (value || 0), 0), count: entries.length };
}

function labelOf(table: Table): string {
  return [table.sheet.name, table.title.length > 0 || !table.sheet.name ? tableLabel(table) : '']
    .filter(Boolean)
    .join(': ');
}

/** By its worksheet's name, or a title that speaks of consumption; a company's name may hold any word. */
function isOfOtherMedium({ sheet, title, columns }: Table): boolean {
  const lines = title
    .map((line) => fold(line.join(' ')))
    .filter((words) => CONSUMPTION_WORDS.test(words) || words.length < 20);
  return namesOtherMedium(
    [fold(sheet.name), ...lines, ...columns.map(({ words }) => (words.includes('gas') ? words : ''))].join(' '),
  );
}

/** Tables add to each other, unless one is about another medium, sums the others up, or lists the same sites again. */
export function tablesToRead(all: readonly Table[], { options, account, questions }: Reading): Table[] {
  const without = (tables: readonly Table[], reason: Reason, isAside: (table: Table) => boolean): Table[] =>
    tables.filter((table) => {
      if (options.include?.includes(table.id) || !isAside(table)) return true;
      account.setAside.push(tableAside(table, reason));
      return false;
    });
  const hasGas = all.some((table) => !isOfOtherMedium(table));
  if (!hasGas && all[0])
    questions.push({ topic: 'medium', subject: labelOf(all[0]), answers: [{ label: true, options: {} }] });
  const ofGas = without(all, 'other-medium', (table) => hasGas && isOfOtherMedium(table));
  if (ofGas.length < 2) return ofGas;

  const outlines = ofGas.map(outlineOf);
  const total = outlines.reduce((sum, one) => sum + one.total, 0);
  const count = outlines.reduce((sum, one) => sum + one.count, 0);
  const summary = outlines.find(
    (one) => one.total > 0 && one.count < count / 2 && isSameTotal(one.total, total - one.total),
  );
  const tables = without(ofGas, 'summary', (table) => table === summary?.table);

  const firstWith = new Map<string, Outline>();
  const versions = new Set<Outline>();
  for (const outline of outlines.filter(({ table }) => tables.includes(table))) {
    const earlier = [...outline.names].flatMap((name) => firstWith.get(name) ?? []);
    const isOtherYear = (other: Outline): boolean =>
      [other, outline].every(({ table }) => YEAR.test(labelOf(table))) &&
      YEAR.exec(labelOf(other.table))?.[0] !== YEAR.exec(labelOf(outline.table))?.[0];
    const rival =
      earlier.length >= outline.names.size / 2
        ? earlier[0]
        : outlines.slice(0, Math.min(10, outlines.indexOf(outline))).find(isOtherYear);
    if (rival) versions.add(rival).add(outline);
    for (const name of outline.names) if (!firstWith.has(name)) firstWith.set(name, outline);
  }
  const rivals = [...versions].map(({ table }) => table).slice(0, 8);
  const only = (table: Table): Answer => ({
    label: labelOf(table),
    options: { exclude: rivals.filter((other) => other !== table).map(({ id }) => id) },
  });
  if (rivals.length > 0)
    questions.push({ topic: 'table', subject: '', answers: [{ label: true, options: {} }, ...rivals.map(only)] });
  return tables;
}
