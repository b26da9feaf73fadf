import { type Cell, cellText } from '../../document/model';
import { figureKind, shareOf } from '../../values/cells';
import type { Column, Table } from './model';
import { sumLabelIn } from './words';

const MOST_NOTES = 30;

/** A few labelled figures beside a table, such as its sum and maximum, are no columns of it. */
export function splitOffSideNotes(
  rows: readonly Cell[][],
  body: readonly number[],
  columns: Column[],
): Pick<Table, 'columns' | 'sideNotes'> {
  const firstNumbers = columns.findIndex(({ kind }) => kind === 'number');
  const statisticsIn = ({ sample }: Column): number =>
    shareOf(sample, (cell) => /sum|statistic/.test(sumLabelIn(cellText(cell)) ?? ''));
  const onRight = columns.find((column) => {
    const { index, kind, sample, heading } = column;
    const next = columns[index + 1];
    if (firstNumbers < 0 || index <= firstNumbers || kind !== 'text' || !next || sample.length > MOST_NOTES)
      return false;
    const isSetApart = columns[index - 1]?.kind === 'empty' && !columns[index - 1]?.heading;
    const hasNoHeadings = !next.heading || next.heading === heading || figureKind(next.heading) !== undefined;
    return statisticsIn(column) >= 0.5 || (isSetApart && hasNoHeadings && next.sample.some(figureKind));
  });
  const [first, second, third] = columns.filter(
    (_, index) => index >= columns.findIndex(({ kind }) => kind !== 'empty'),
  );
  const isOnLeft =
    first?.kind === 'text' &&
    second?.kind === 'number' &&
    third?.kind === 'empty' &&
    statisticsIn(first) >= 0.5 &&
    columns.some(({ sample }) => sample.length > first.sample.length);
  const labels = isOnLeft ? first : onRight;
  if (!labels) return { columns, sideNotes: [] };
  const column = labels.index + 1;
  const sideNotes = body.flatMap((index) => {
    const [label = '', figure = ''] = rows[index]?.slice(labels.index) ?? [];
    return figureKind(figure) ? [{ label: cellText(label), figure, column }] : [];
  });
  const blanked = columns.map(
    (one): Column =>
      one.index > column ? one : { ...one, kind: 'empty', sample: [], path: [], heading: '', words: '' },
  );
  return { columns: isOnLeft ? blanked : columns.slice(0, labels.index), sideNotes };
}
