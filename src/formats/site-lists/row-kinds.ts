// What tells the rows that are no sites.
import { cellText } from '../document/model';
import { filledCount, isKeyLine } from '../tables/lists/heading-rows';
import { sumLabelIn } from '../tables/lists/words';
import type { RowFacts } from '../tables/totals';
import { figureKind, shareOf } from '../values/cells';
import { cellsOf, type Entry } from './entries';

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
  // In a list of months, a site's name may stand above its rows.
  const isDated = (entry: Entry | undefined): boolean =>
    entry?.list.calendars.some(
      ({ columns, periodOf }) => columns[0].index < 2 && periodOf(cellsOf(entry))?.months === 1,
    ) ?? false;
  const isDatedBelow = (place: number): boolean => !isDated(entries[place]) && isDated(entries[place + 1]);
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
      isDatedBelow(place) ||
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
