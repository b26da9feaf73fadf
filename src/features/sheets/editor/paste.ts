import { MAX_BANDS } from '../../../engine';
import { isNextTo } from '../../../formats/tables/limits';
import { fold } from '../../../formats/text/fold';
import { markOfColumn } from '../../../formats/values/number-column';
import type { DecimalMark } from '../../../formats/values/numbers';
import { readTypedNumber, splitNumber } from '../../../formats/values/typed-number';
import type { Choice } from '../../../ui/controls/fields';
import { type EditState, setValue, spliceRow, valueAt } from './edits';
import { type FieldSpec, toStored } from './PathField';

export interface RowsSpec {
  path: string;
  /** By path within a row; the empty path is the row itself. */
  columns: readonly [key: string, spec: FieldSpec][];
  blank: unknown;
}

/** The cells of text copied from a spreadsheet, or undefined for a single value. */
export function blockOf(text: string): string[][] | undefined {
  const rows = text
    .split(/\r?\n/)
    .filter((line) => line.trim() !== '')
    .map((line) => line.split('\t').map((cell) => cell.trim()));
  return rows.length > 1 || (rows[0]?.length ?? 0) > 1 ? rows.slice(0, MAX_BANDS) : undefined;
}

export function withoutTitles(block: readonly string[][], { columns }: RowsSpec): readonly string[][] {
  const hasTitles =
    !block[0]?.some((cell) => /^\D{0,4}\d/.test(cell)) && columns.some(([, { type }]) => type === 'number');
  return block.slice(Number(hasTitles));
}

/** Each row starts where the one above ends. */
function hasBothLimits(block: readonly string[][]): boolean {
  const whole = (cell = ''): number => Number(cell.replace(/\D/g, '') || Number.NaN);
  const linked = block.slice(1).some(([from], row) => isNextTo(whole(block[row]?.[1]), whole(from)));
  return linked || whole(block[0]?.[0]) <= 1 || /01$/.test(block[0]?.[0] ?? '');
}

/** Whether a block plainly has the columns from this cell on. Any other is a table whose columns the user has to see. */
export function fillsCells(block: readonly string[][], spec: RowsSpec, at: { row: number; column: number }): boolean {
  const columns = spec.columns.slice(at.column);
  const rows = withoutTitles(block, spec);
  const fits = (cell: string, place: number): boolean => {
    const field = columns[place]?.[1];
    if (field?.type === 'choice') return cell === '' || choiceFor(cell, field.choices) !== undefined;
    return field !== undefined && (field.type !== 'number' || !/\d\s+\d+[.,]\d/.test(cell));
  };
  if (!rows.every((cells) => cells.every(fits))) return false;
  if (rows.every(({ length }) => length === 1) || !spec.path.endsWith('bands')) return true;
  return rows.length === block.length && (at.column > 0 || (at.row > 0 && !hasBothLimits(rows)));
}

function choiceFor(cell: string, choices: readonly Choice<string>[]): string | undefined {
  return choices.find((choice) => choice.some((name) => fold(name) === fold(cell)))?.[0];
}

function cellValue(cell: string, spec: FieldSpec, mark: DecimalMark): string {
  if (spec.type === 'choice') return choiceFor(cell, spec.choices) ?? cell;
  if (spec.type !== 'number') return cell;
  if (spec.isNullable && /^([-–∞]|über|ab |>|over)/i.test(cell)) return '';
  const read = readTypedNumber(/^[-–]+( ?€)?$/.test(cell) ? '0' : cell, spec.kind, mark);
  return read.ok ? read.value : cell;
}

/** Fills a table from one cell to the right and down, adding rows as needed. A cell that cannot be read stays as text. */
export function pasteBlock(
  start: EditState,
  rows: RowsSpec,
  block: readonly string[][],
  at: { row: number; column: number },
  fallback: DecimalMark,
): EditState {
  const mark = markOfColumn(block.flat().flatMap((cell) => splitNumber(cell)?.digits ?? [])).likely ?? fallback;
  let state = start;
  for (const [offset, cells] of block.entries()) {
    const row = at.row + offset;
    if (valueAt(state.sheet, `${rows.path}.${row}`) === undefined) state = spliceRow(state, rows.path, row, rows.blank);
    for (const [index, [key, spec]] of rows.columns.slice(at.column, at.column + cells.length).entries()) {
      state = setValue(
        state,
        [rows.path, row, key].filter((part) => part !== '').join('.'),
        toStored(spec, cellValue(cells[index] ?? '', spec, mark)),
      );
    }
  }
  return state;
}
