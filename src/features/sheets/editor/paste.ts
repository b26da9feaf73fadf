import { MAX_BANDS } from '../../../engine';
import { fold } from '../../../formats/text/fold';
import { markOfColumn } from '../../../formats/values/number-column';
import type { DecimalMark } from '../../../formats/values/numbers';
import { readTypedNumber, splitNumber } from '../../../formats/values/typed-number';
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

function cellValue(cell: string, spec: FieldSpec, mark: DecimalMark): string {
  if (spec.type === 'choice')
    return spec.choices.find((choice) => choice.some((name) => fold(name) === fold(cell)))?.[0] ?? cell;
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
