import { type Cell, cellText, withExponentsRead } from '../document/model';
import { type DecimalMark, otherMark, readDigits } from './numbers';
import { readStamp } from './stamps';
import { splitNumber } from './typed-number';
import { isUnitCell, type Unit, unitIn } from './units';

const EMPTY_VALUE = /^([-–—?]*|n\.?\s?[av]\.?|n\/a|k\.?\s?a\.?|null|nan|#n\/?[av])$/i;
const PLAIN_DIGITS = /^\d+(?:[.,]\d+)?$/;

export function isEmptyValue(cell: Cell | undefined): boolean {
  return typeof cell !== 'number' && EMPTY_VALUE.test(cell ?? '');
}

/** The digits of a number written as text, which may carry a sign or a unit. */
export function digitsOf(cell: Cell | undefined): string | undefined {
  if (typeof cell !== 'string') return undefined;
  if (PLAIN_DIGITS.test(cell)) return cell;
  const parts = splitNumber(cell.replace(/^[-−]/, ''));
  return parts && /\d/.test(parts.digits) && (parts.suffix === '' || isUnitCell(parts.suffix))
    ? parts.digits
    : undefined;
}

export function unitInCell(cell: Cell | undefined): Unit | undefined {
  return typeof cell === 'string' && !PLAIN_DIGITS.test(cell) ? unitIn(splitNumber(cell)?.suffix ?? '') : undefined;
}

/** A number, a date or a time. */
export function figureKind(cell: Cell | undefined): 'number' | 'stamp' | undefined {
  if (typeof cell !== 'string') return cell === undefined ? undefined : 'number';
  if (readStamp(cell)) return 'stamp';
  return digitsOf(cell) !== undefined || typeof withExponentsRead(cell) === 'number' ? 'number' : undefined;
}

/** To weigh evidence with, never to compute a result. NaN for anything but a number. */
export function roughValue(cell: Cell | undefined, mark: DecimalMark = ','): number {
  const value = withExponentsRead(cell ?? '');
  if (typeof value === 'number') return value;
  const digits = digitsOf(value) ?? '';
  return Number(readDigits(digits, mark) ?? readDigits(digits, otherMark(mark))) * (/^[-−]/.test(value) ? -1 : 1);
}

/** NaN unless the cell is a whole number without separators. */
export function wholeNumber(cell: Cell | undefined): number {
  return /^\d+$/.test(cellText(cell)) ? Number(cell) : Number.NaN;
}

export function isYear(cell: Cell | undefined): boolean {
  return wholeNumber(cell) >= 1990 && wholeNumber(cell) <= 2060;
}

/** Market and metering locations have 11 digits or 33 characters, and no quantity is that large. */
export const LOCATION_ID = /\b(\d{11}|[A-Z]{2}\w{31})\b/;

export function shareOf<T>(items: readonly T[], test: (item: T, index: number) => unknown): number {
  return items.length === 0 ? 0 : items.filter(test).length / items.length;
}

/** The differences between neighbours. */
export function stepsOf(values: readonly number[]): number[] {
  return values.slice(1).map((value, index) => value - (values[index] as number));
}
