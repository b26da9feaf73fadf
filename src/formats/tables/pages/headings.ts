import { least, runsOf } from '../../text/lists';
import type { Span } from '../blocks';
import { isFigure, isPrice, runsOn } from '../cell-kinds';
import { textOf } from './cell-text';
import { centreOf, nearest, overlap, overlapped, spanAround } from './geometry';
import type { PageRow, Phrase, TextLine } from './model';
import { toPhrase } from './text-lines';

/** The first and last column that a heading stands over. */
interface Range {
  first: number;
  last: number;
}

interface Cover extends Range {
  phrase: Phrase;
}

/** The columns of a table, with what is known of them from its body and the headings below a line. */
interface Headed {
  columns: readonly Span[];
  below: readonly string[];
  kinds: readonly ('price' | 'quantity' | 'label')[];
  groups: readonly Cover[];
}

// In font sizes.
const FLUSH = 0.4;
/** Extracted text centres a heading only to within a few characters. */
const CENTRED = 1.5;

function misfit(span: Span, column: Span): number {
  const offsets = [centreOf(span) - centreOf(column), span.left - column.left, span.right - column.right];
  return Math.min(...offsets.map(Math.abs));
}

/** Headings of narrow columns can be a mere space apart. Each then still lines up with its own column. */
function splitAtColumns(phrase: Phrase, columns: readonly Span[], size: number): Phrase[] {
  if (overlapped(columns, phrase).length < 2) return [phrase];
  const isFlush = (side: keyof Span, span: Span): boolean =>
    columns.some((column) => Math.abs(column[side] - span[side]) < FLUSH * size);
  const parts = [
    isFlush('right', phrase) && runsOf(phrase.words, ({ box }) => isFlush('right', box)),
    isFlush('left', phrase) && runsOf(phrase.words, (_, { box }) => isFlush('left', box)),
    runsOf(phrase.words, (before, after) => nearest(columns, before.box) !== nearest(columns, after.box)),
  ].map((runs) => (runs || []).map(toPhrase));
  const standAlone = (part: Phrase, index: number, all: readonly Phrase[]): boolean => {
    const before = all[index - 1]?.text;
    const isApart =
      !before || !runsOn(before.replace(/,$/, ''), part.text.replace(/^\(?(?:netto|brutto|[km]w|ct)|^\(/i, 'X'));
    return (
      isApart &&
      !runsOn(part.text.replace(/[-,]$|^(?:von|ab|über)$|\(/, 'x'), 'X') &&
      misfit(part, columns[nearest(columns, part)] as Span) < 2 * FLUSH * size
    );
  };
  const repeats = (all: readonly Phrase[]): boolean =>
    all.every(({ words }) => words[0]?.text === all[0]?.words[0]?.text);
  return parts.find((all) => all.length > 1 && (repeats(all) || all.every(standAlone))) ?? [phrase];
}

/** Over "netto, brutto, netto, brutto", two headings have two columns each, however they are aligned. */
function widenOverRepeats(covers: readonly Cover[], { below, columns }: Headed, size: number): Set<Cover> {
  const settled = new Set<Cover>();
  for (let start = 0; start < below.length; start++) {
    const width = below[start] ? below.indexOf(below[start] ?? '', start + 1) - start : 0;
    if (width < 2) continue;
    const pattern = below.slice(start, start + width).join('\t');
    const groups: Cover[][] = [];
    for (let first = start; below.slice(first, first + width).join('\t') === pattern; first += width)
      groups.push(covers.filter((cover) => cover.last >= first && cover.first < first + width));
    if (groups.length < 2 || groups.some((group) => group.length !== 1) || new Set(groups.flat()).size < groups.length)
      continue;
    const standsOverGroup = (cover: Cover, index: number): boolean => {
      const [group, own] = [
        columns.slice(start + index * width, start + (index + 1) * width),
        columns.slice(cover.first, cover.last + 1),
      ];
      return (
        width === 2 ||
        (misfit(cover.phrase, spanAround(group)) <= misfit(cover.phrase, spanAround(own)) + CENTRED * size &&
          cover.first < start + (index + 0.5) * width)
      );
    };
    if (!groups.flat().every(standsOverGroup)) continue;
    for (const [index, cover] of groups.flat().entries())
      settled.add(Object.assign(cover, { first: start + index * width, last: start + (index + 1) * width - 1 }));
    start += groups.length * width - 1;
  }
  return settled;
}

/** A heading that lines up with no single column reaches as far as leaves it centred over headed columns of one kind. */
function widenToCentre(cover: Cover, free: Range, { columns, below, kinds, groups }: Headed, size: number): void {
  const own = spanAround(columns.slice(cover.first, cover.last + 1));
  const ownMisfit = misfit(cover.phrase, own);
  if (cover.first === cover.last && ownMisfit < 2 * FLUSH * size) return;
  const offset = ({ first, last }: Range): number =>
    Math.abs(centreOf(spanAround(columns.slice(first, last + 1))) - centreOf(cover.phrase));
  const mayCover = (column: number): boolean =>
    column >= free.first && column <= free.last && below[column] !== '' && kinds[column] === kinds[cover.first];
  const ranges: Range[] = [];
  for (let first = cover.first; first === cover.first || mayCover(first); first--)
    for (let last = cover.last; last === cover.last || mayCover(last); last++) ranges.push({ first, last });
  const cutsGroup = ({ first, last }: Range): boolean =>
    groups.some((group) => (group.first < first && group.last >= first) || (group.first <= last && group.last > last));
  // A group's heading stands over columns that their own headings tell apart.
  const isGroup = ({ first, last }: Range): boolean => new Set(below.slice(first, last + 1)).size > last - first;
  const allowed = cover.first === cover.last ? ownMisfit / 2 : Math.max(CENTRED * size, offset(cover) / 2);
  const centred = ranges.filter((range) => offset(range) <= allowed && isGroup(range) && !cutsGroup(range));
  Object.assign(
    cover,
    least(centred, ({ first, last }) => first - last),
  );
}

function coversOf(line: TextLine, headed: Headed): Cover[] {
  const { columns, below } = headed;
  const phrases =
    line.phrases.length < columns.length
      ? line.phrases.flatMap((phrase) => splitAtColumns(phrase, columns, line.size))
      : line.phrases;
  // With a heading for each column from some one on, their order counts for more than their place.
  const start = columns.length - phrases.length;
  const isInOrder = start === 0 || (phrases.length > 1 && nearest(columns, phrases[0] as Phrase) === start);
  const covers = phrases.map((phrase, index): Cover => {
    const [first = nearest(columns, phrase), ...others] = isInOrder ? [start + index] : overlapped(columns, phrase);
    return { phrase, first, last: others.at(-1) ?? first };
  });
  const wrapped = covers.filter((cover) => {
    // A heading that breaks off stands over the same columns as its next line.
    const rest = headed.groups.findLast(({ phrase }) => overlap(phrase, cover.phrase) > 0);
    return rest && /\p{L}-$/u.test(cover.phrase.text) && Object.assign(cover, { first: rest.first, last: rest.last });
  });
  const settled = new Set([
    ...wrapped,
    ...widenOverRepeats(
      covers.filter((cover) => !wrapped.includes(cover)),
      headed,
      line.size,
    ),
  ]);
  for (const [index, cover] of covers.entries()) {
    const free = {
      first: (covers[index - 1]?.last ?? -1) + 1,
      last: (covers[index + 1]?.first ?? columns.length) - 1,
    };
    // A neighbour that leans into this heading's last column is only wider than its own.
    if (cover.last > free.last && cover.last > cover.first) cover.last--;
    if (below.some(Boolean) && !settled.has(cover)) widenToCentre(cover, free, headed, line.size);
  }
  return covers;
}

/** The heading lines of a table without rules, each heading in every column that it stands over. */
export function headingRows(
  lines: readonly TextLine[],
  bodyColumns: readonly Span[],
  body: readonly TextLine[],
): PageRow[] {
  const kinds = bodyColumns.map((): Headed['kinds'][number] => 'label');
  for (const phrase of body.flatMap(({ phrases }) => phrases).filter(({ text }) => isFigure(text))) {
    const column = nearest(bodyColumns, phrase);
    kinds[column] = kinds[column] === 'price' || isPrice(phrase.text) ? 'price' : 'quantity';
  }
  const groups: Cover[] = [];
  const columns = bodyColumns.map((column) => ({ ...column }));
  const below = columns.map(() => '');
  const rows: PageRow[] = [];
  for (const line of lines.toReversed()) {
    const row: PageRow = columns.map(() => []);
    for (const { phrase, first, last } of coversOf(line, { columns, below, kinds, groups })) {
      groups.push({ phrase, first, last });
      for (let index = first; index <= last; index++)
        row[index] = row[index]?.length ? [...(row[index] ?? []), ...phrase.words] : phrase.words;
      // A column is as wide as its own heading, which the headings above it are centred on.
      const column = columns[first];
      if (column && first === last && overlapped(columns, phrase).every((index) => index === first))
        Object.assign(column, spanAround([column, phrase]));
    }
    for (const [index, cell] of row.entries())
      below[index] += textOf(cell)
        .toLowerCase()
        .replace(/[^\p{L}€]/gu, '');
    rows.unshift(row);
  }
  return rows;
}
