// The cells of a site's year, from those of its months or quarters.
import { Decimal, sum } from '../../engine';
import { type Cell, cellText, withExponentsRead } from '../document/model';
import { digitsOf, isEmptyValue } from '../values/cells';
import { markOfColumn } from '../values/number-column';
import { type DecimalMark, readDigits } from '../values/numbers';
import { unitIn, unitName } from '../values/units';
import { cellsOf, type Entry } from './entries';
import { type List, unitOfRow } from './lists';
import type { QuantityRole } from './mapping';

type Marks = Record<QuantityRole, DecimalMark | undefined>;

export function marksOfParts({ quantities }: List, likely: DecimalMark | undefined): Marks {
  const [annualKwh, peakKw] = [quantities.annualKwh, quantities.peakKw].map((quantity) => {
    const cells = (quantity?.parts ?? (quantity ? [quantity.column] : [])).flatMap(({ sample }) => sample);
    return markOfColumn(cells.flatMap((cell) => digitsOf(cell) ?? [])).likely;
  });
  return { annualKwh: annualKwh ?? likely, peakKw: peakKw ?? annualKwh ?? likely };
}

/** A month that is missing or no number makes the result a faulty cell, with that month's text. */
export function joined(
  parts: readonly { cell: Cell | undefined; label: string }[],
  mark: DecimalMark | undefined,
  join: (values: Decimal[]) => Decimal,
): Cell {
  const values = parts.map(({ cell: written = '', label }) => {
    const cell = withExponentsRead(written);
    const digits = typeof cell === 'number' ? cellText(cell) : readDigits(digitsOf(cell) ?? '', mark ?? ',');
    const isAmbiguous = !mark && typeof cell === 'string' && /[.,]/.test(cell);
    // With a unit after it, a label such as 01/2025 would read as a quantity.
    return digits === undefined || isAmbiguous || /^[-−]/.test(cellText(cell))
      ? `${label}: ${isEmptyValue(cell) || unitIn(cellText(cell)) ? '?' : cell}`
      : new Decimal(digits);
  });
  return values.find((value) => typeof value === 'string') ?? join(values as Decimal[]).toNumber();
}

/** The consumption is the sum and the peak the highest. What else differs between the rows is left empty. */
export function cellsOfYear(entry: Entry, marks: Marks | undefined): Cell[] {
  const { list, year } = entry;
  if (!year) return cellsOf(entry);
  const textsOf = (index: number): string[] => year.parts.map((part) => cellText(cellsOf(part)[index]));
  const labels = textsOf(year.dates[0] ?? -1);
  const quantity = (role: QuantityRole, index: number): Cell => {
    const units = [entry, ...year.parts].flatMap(({ row }) => unitOfRow(list, role, row) ?? []).map(unitName);
    if (new Set(units).size > 1) return [...new Set(units)].join(' + ');
    const parts = year.parts.map((part, place) => ({ cell: cellsOf(part)[index], label: labels[place] ?? '' }));
    if (role === 'annualKwh') return year.fault ?? joined(parts, marks?.annualKwh, sum);
    if (parts.every(({ cell }) => isEmptyValue(cell))) return '';
    return joined(parts, marks?.peakKw, (values) => values.reduce((a, b) => (a.gt(b) ? a : b)));
  };
  return list.table.columns.map(({ index, kind }) => {
    const role = (['annualKwh', 'peakKw'] as const).find((one) => list.quantities[one]?.column.index === index);
    if (role) return quantity(role, index);
    const texts = [...new Set(textsOf(index))].filter(Boolean);
    if (year.dates.includes(index) && texts.length > 1) return `${texts[0]} – ${texts.at(-1)}`;
    if (texts.length > 1) return kind === 'number' ? '' : texts.join(', ');
    const own = [...year.parts, entry].map((part) => cellsOf(part)[index] ?? '').find((cell) => cell !== '');
    return own ?? '';
  });
}
