// What tells the rows that are no sites.
import { type Cell, cellText } from '../document/model';
import { filledCount, isKeyLine } from '../tables/lists/heading-rows';
import type { Column } from '../tables/lists/model';
import { GAS_WORDS, MONTH_WORDS, namesOtherMedium, QUARTER_WORDS, sumLabelIn } from '../tables/lists/words';
import type { RowFacts } from '../tables/totals';
import { fold } from '../text/fold';
import { groupBy } from '../text/group-by';
import { figureKind, isYear, shareOf } from '../values/cells';
import { cellsOf, type Entry } from './entries';
import { type List, nameOfRow } from './lists';

const FOOTNOTE = /^[*(¹²³]|^\d\)|^(stand|quelle|hinweis|anmerkung|erstellt|source|note|alle angaben|angaben)\b/i;

/** Footnotes below the sites, and titles between them. A lone name among the sites is a site without a consumption. */
export function textRows(entries: readonly Entry[]): Set<Entry> {
  const found = new Set<Entry>();
  const [first] = entries;
  if (!first || first.list.table.columns.length < 2) return found;
  const { sheet } = first.list.table;
  const isLone = (entry: Entry): boolean => filledCount(cellsOf(entry)) === 1 && Number.isNaN(entry.value);
  const isTotal = (entry: Entry | undefined): boolean =>
    entry !== undefined &&
    cellsOf(entry)
      .slice(0, 4)
      .some((cell) => typeof cell === 'string' && sumLabelIn(cell) === 'sum');
  const followsBreak = (place: number): boolean =>
    place === 0 || entries[place - 1]?.row !== (entries[place]?.row ?? 0) - 1 || isTotal(entries[place - 1]);
  const merged = new Set(sheet.merges.filter(({ left, right }) => right > left).map(({ top }) => top));
  const last = entries.findLastIndex(
    (entry) =>
      !isLone(entry) &&
      !(
        isKeyLine(cellsOf(entry)) &&
        cellsOf(entry).some((cell) => figureKind(cell) === 'stamp' || cellText(cell).endsWith(':'))
      ),
  );
  const heads = entries.filter((entry, place) => isLone(entry) && place < last && followsBreak(place));
  const areSections =
    heads.length > 1 || shareOf(entries.slice(0, 100), (entry) => filledCount(cellsOf(entry)) > 2) > 0.5;
  let isInFooter = false;
  entries.forEach((entry, place) => {
    if (place <= last && !isLone(entry)) return;
    const text = cellsOf(entry).join(' ').trim();
    isInFooter ||= last >= 0 && place > last && followsBreak(place);
    if (
      isInFooter ||
      merged.has(entry.row) ||
      FOOTNOTE.test(text) ||
      text.endsWith(':') ||
      text.length > 60 ||
      /^(slp|rlm)\b/i.test(text) ||
      (areSections && place < last && followsBreak(place))
    )
      found.add(entry);
  });
  return found;
}

export function factsOf(entry: Entry): RowFacts {
  const { table, quantities, details } = entry.list;
  const cells = cellsOf(entry);
  const texts = table.columns.filter(
    ({ index, kind }) =>
      (kind === 'text' || kind === 'identifier' || /\b(plz|nr)\b/.test(table.columns[index]?.words ?? '')) &&
      (cells[index] ?? '') !== '' &&
      index !== quantities.annualKwh?.column.index,
  );
  const leading = cells.find((cell) => cell !== '');
  const labels = [
    typeof leading === 'string' && !figureKind(leading) ? leading : '',
    cellText(cells[details.name ?? -1]),
  ];
  const before = cellText(cells[(quantities.annualKwh?.column.index ?? 0) - 1]);
  const isNamed = details.name === undefined || labels[1] !== '' || sumLabelIn(labels[0] ?? '');
  return {
    value: entry.value,
    labels: [...new Set([...(isNamed ? labels : []), sumLabelIn(before) === 'sum' ? before : ''])].filter(Boolean),
    hasSumFormula: table.sheet.sumRows.has(entry.row),
    details: texts.length,
  };
}

/** A column whose values name media, where some rows are not gas. */
export function mediumColumn({ table, details }: List): Column | undefined {
  const isMedium = (cell: Cell): boolean =>
    cellText(cell).length < 20 && (GAS_WORDS.test(fold(cellText(cell))) || namesOtherMedium(fold(cellText(cell))));
  return table.columns.find(
    ({ kind, sample, index }) =>
      kind === 'text' && index !== details.name && index !== details.operator && shareOf(sample, isMedium) > 0.7,
  );
}

/** Where each site has a row for each year or month, the rows by period. */
export function periodsOf(entries: readonly Entry[]): Entry[][] {
  const [first] = entries;
  const isPeriod = (cell: Cell): boolean =>
    isYear(cell) || [MONTH_WORDS, QUARTER_WORDS].some((words) => words.test(fold(cellText(cell))));
  const column = first?.list.table.columns.find(
    ({ words, sample, index }) =>
      index !== first.list.quantities.annualKwh?.column.index &&
      !/bau|built/.test(words) &&
      (shareOf(sample, isPeriod) > 0.9 || /^(monat|month|quartal|zeitraum)$/.test(words)),
  );
  if (!column) return [];
  const names = new Set(entries.map(({ list, row }) => nameOfRow(list, row)));
  const periods = groupBy(entries, (entry) => cellText(cellsOf(entry)[column.index]));
  const isByName = column.index === first?.list.details.name;
  return periods.length > 1 && (isByName || names.size < entries.length * 0.75)
    ? periods.map((rows) =>
        rows.map((entry) => Object.assign(entry, { section: cellText(cellsOf(entry)[column.index]) })),
      )
    : [];
}
