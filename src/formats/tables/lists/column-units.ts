import { cellText } from '../../document/model';
import { unitInCell } from '../../values/cells';
import { isGasUnit, isUnitCell, statedUnits, type Unit, type UnitSource, unitIn, unitsIn } from '../../values/units';
import type { Column, Table } from './model';
import { namesOtherMedium } from './words';

export interface StatedUnit {
  unit: Unit;
  source: UnitSource;
}

/** The column of units that belongs to a column of numbers: the one beside it, or the only one for the only kind. */
export function unitColumnOf(
  { columns }: Table,
  { index }: Column,
  fits: (unit: Unit) => boolean = isGasUnit,
): Column | undefined {
  const isOfOtherMedium = (column: Column): boolean =>
    namesOtherMedium(`${columns[column.index - 1]?.words} ${column.words}`);
  const candidates = columns.filter(
    ({ kind, sample }) => kind === 'unit' && sample.some((cell) => unitsIn(cellText(cell)).some(fits)),
  );
  const isBeside = (column: Column, side: number): boolean => column.index === index + side;
  // A unit stands after its number, unless the table puts units first.
  const leadsOwnNumber = (column: Column): boolean => columns[column.index - 1]?.kind !== 'number';
  const standsAlone = (column: Column): boolean =>
    leadsOwnNumber(column) && columns[column.index + 1]?.kind !== 'number';
  const hasNoUnit = !unitIn(columns[index]?.heading ?? '');
  return (
    candidates.find((column) => isBeside(column, 1)) ??
    candidates.find((column) => isBeside(column, -1) && leadsOwnNumber(column)) ??
    candidates.find(
      (column) => candidates.length === 1 && (hasNoUnit || standsAlone(column)) && !isOfOtherMedium(column),
    )
  );
}

/** The unit that one row states for its number: in the cell, in its format, or in the column of units. */
export function unitInRow(
  { rows, sheet }: Table,
  row: number,
  { index }: Column,
  unitColumn?: Column,
): StatedUnit | undefined {
  const inCell = unitInCell(rows[row]?.[index]);
  if (inCell) return { unit: inCell, source: 'cell' };
  const format = sheet.formatTexts[index]?.[row];
  const inFormat = format && unitIn(format);
  if (inFormat) return { unit: inFormat, source: 'number-format' };
  const beside = unitColumn && rows[row]?.[unitColumn.index];
  const inColumn = beside && isUnitCell(beside) && unitIn(cellText(beside));
  return inColumn ? { unit: inColumn, source: 'unit-column' } : undefined;
}

/** The lowest heading comes first. */
export function unitInHeading({ path, heading }: Column): StatedUnit | undefined {
  const leaf = path.map(unitIn).findLast(Boolean);
  // The factor may stand in one row and the unit in the next.
  const whole = unitsIn(heading);
  const unit = whole.length === 1 ? whole[0] : leaf;
  return unit && { unit, source: 'heading' };
}

/** More than one is a contradiction. The table's own title comes before the rest of the worksheet. */
export function unitsAround({ title, context }: Table, fits: (unit: Unit) => boolean): Unit[] {
  const own = statedUnits(title, fits);
  return own.length > 0 ? own : statedUnits(context, fits);
}
