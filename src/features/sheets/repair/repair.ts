// Puts what was read from a frame into the draft.

import { isSame, METERINGS, pathsTouch, type TableSlot, tableAt } from '../../../engine';
import type { Doubt, DraftSheet } from '../../../formats/price-sheets/draft';
import type { Excerpt } from '../../../formats/price-sheets/pointed/excerpt';
import { type Choice, isSlot, type Part, type Proposal } from '../../../formats/price-sheets/pointed/proposal';
import { scanDoubts } from '../../../formats/price-sheets/proof/scan-doubts';
import { trialSheet } from '../../../formats/price-sheets/proof/trial';
import { least } from '../../../formats/text/lists';
import { LIST_PATHS } from '../../../storage/parts/parts';
import { type EditState, setValue, spliceRow, valueAt, withoutPart } from '../editor/edits';
import { replaysOf } from '../editor/standing';
import { partsUsing } from './framing';

type Read = NonNullable<Proposal['read']>;
type Row = { onlyFor?: string };

/** The user sees these in the proposal, and answers them by taking it. */
const ANSWERED: readonly Doubt['code'][] = ['model-assumed', 'unit-by-arithmetic', 'parameters-by-position'];

const rowsAt = (sheet: DraftSheet, list: string): Row[] => (valueAt(sheet, list) as Row[] | undefined) ?? [];

function withoutRows(start: EditState, list: string, isGone: (row: Row, path: string) => boolean): EditState {
  return rowsAt(start.sheet, list).reduceRight(
    (state, row, at) => (isGone(row, `${list}.${at}`) ? spliceRow(state, list, at) : state),
    start,
  );
}

/** Takes out of the draft what came from these figures, within one part or all. */
export function withoutFrame(start: EditState, frame: readonly number[], only?: Part): EditState {
  const { figures = [] } = start;
  const lines = new Set(frame.map((index) => figures[index]?.line));
  const paths = frame.flatMap((index) => figures[index]?.paths ?? []);
  const isFromFrame = (_: Row, row: string): boolean => paths.some((path) => pathsTouch(path, row));
  const settled = {
    ...start,
    doubts: start.doubts.filter(({ code, line }) => code !== 'line-not-read' || !lines.has(line)),
  };
  const withoutTables = partsUsing(frame, figures)
    .filter((part) => isSlot(part) && !only)
    .reduce(withoutPart, settled);
  return LIST_PATHS.filter((list) => list.startsWith(only ?? '')).reduce(
    (state, list) => withoutRows(state, list, isFromFrame),
    withoutTables,
  );
}

function fitsBeside(list: string, rows: readonly Row[], row: Row): boolean {
  const { sheet } = setValue({ sheet: {}, doubts: [] }, list, [...rows, row]);
  return !rows.some((other) => isSame(other, row)) && trialSheet({}, sheet).ok;
}

/** The new rows come first, so that their paths hold. An old price for the same thing goes, or stays for the other sites. */
function withRows(start: EditState, list: string, rows: readonly Row[]): EditState {
  const narrowed = rowsAt(start.sheet, list).reduce((state, row, at) => {
    const sites = METERINGS.find((onlyFor) => fitsBeside(list, rows, { ...row, onlyFor }));
    const isNarrowed = sites && !row.onlyFor && !fitsBeside(list, rows, row);
    return isNarrowed ? setValue(state, `${list}.${at}.onlyFor`, sites) : state;
  }, start);
  const kept = withoutRows(narrowed, list, (row) => !fitsBeside(list, rows, row));
  return rows.reduce<EditState>((state, row, at) => spliceRow(state, list, at, row), kept);
}

function withTable(start: EditState, slot: TableSlot, read: Read): EditState {
  const bandCount = (sheet: DraftSheet): unknown => valueAt(sheet, `${slot}.bands.length`);
  const keepsPrices =
    !read.uses.some(({ path }) => path.endsWith('.price')) && bandCount(start.sheet) === bandCount(read.sheet);
  const figures = start.figures?.map((figure) => ({
    ...figure,
    paths: figure.paths.filter((path) => !pathsTouch(path, slot) || (keepsPrices && path.endsWith('.price'))),
  }));
  const cleared = { ...withoutPart(start, slot), figures };
  const { peakRounding } = start.sheet.rlm ?? {};
  const tried = [tableAt(read.sheet, slot), ...(read.finer ?? [])].map((table) => setValue(cleared, slot, table));
  const exact = ({ sheet }: EditState): number =>
    replaysOf(sheet).filter(({ verdict }) => verdict === 'matches').length;
  const next = least(tried, (state) => -exact(state)) ?? cleared;
  return {
    ...(peakRounding && next.sheet.rlm ? setValue(next, 'rlm.peakRounding', peakRounding) : next),
    evidence: [...(next.evidence ?? []), { path: slot, names: read.evidence ?? [] }],
  };
}

export function repaired(
  start: EditState,
  part: Part,
  read: Read,
  excerpt: Excerpt,
  frame: readonly number[],
): EditState {
  const uses = read.uses.map(({ path, token }) => ({ path, index: excerpt.figureOf.get(token.id) ?? -1 }));
  const prices = uses.filter(({ path }) => !/\.(?:upTo|base)$/.test(path)).map(({ index }) => index);
  // Prices that turn out to be this part's are gone from any other that had them.
  const freed = withoutFrame(withoutFrame(start, frame, part), part === 'examples' ? [] : prices);
  const { rounding } = read.sheet;
  const next = isSlot(part)
    ? withTable(freed, part, read)
    : LIST_PATHS.filter((list) => valueAt(read.sheet, list)).reduce(
        (state, list) => withRows(state, list, rowsAt(read.sheet, list)),
        rounding ? setValue(freed, 'rounding', rounding) : freed,
      );

  const pathsOf = (index: number): string[] => uses.filter((use) => use.index === index).map(({ path }) => path);
  const stillDiffers = replaysOf(next.sheet).some(({ verdict }) => verdict === 'differs');
  const isSettled = ({ code, path }: Doubt): boolean =>
    code === 'example-differs' ? !stillDiffers : code === 'not-found' && pathsTouch(path, part);
  return {
    ...next,
    figures: next.figures?.map((figure, index) => ({ ...figure, paths: [...figure.paths, ...pathsOf(index)] })),
    doubts: [
      ...next.doubts.filter((doubt) => !isSettled(doubt)),
      ...read.doubts
        .filter(({ code }) => !ANSWERED.includes(code))
        .map((doubt) => ({ ...doubt, line: excerpt.lineOf[doubt.line ?? -1] })),
      ...scanDoubts((next.figures ?? []).map((figure, index) => ({ ...figure, paths: pathsOf(index) }))),
    ],
  };
}

/** The columns and the model that the draft has from this table now, so that the user sees what to mend. */
export function choiceInUse(
  { sheet, figures = [] }: EditState,
  part: Part,
  { rows }: Proposal,
  { figureOf }: Excerpt,
): Choice {
  const table = isSlot(part) ? tableAt(sheet, part) : undefined;
  const columnOf = (field: string): number | undefined => {
    const holds = (id: number | undefined): boolean =>
      figures[figureOf.get(id ?? -1) ?? -1]?.paths.some((path) => path.startsWith(part) && path.endsWith(field)) ??
      false;
    return [...(rows[0] ?? []).keys()].find((column) => rows.some((row) => holds(row[column]?.id)));
  };
  const [limit, base, price] = ['.upTo', '.base', '.price'].map(columnOf);
  if (!table || price === undefined) return {};
  return { model: table.model, columns: { limit, base, price }, ...(base === undefined && { basesPerYear: 0 }) };
}
