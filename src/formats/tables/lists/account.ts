import { columnLetters } from '../../document/model';
import type { UnitSource } from '../../values/units';
import type { Evidence } from './evidence';
import type { Column, Table } from './model';

export type Reason =
  | Evidence
  | 'hidden-worksheet'
  | 'hidden-row'
  | 'nothing-to-read'
  | 'summary'
  | 'other-version'
  | 'other-period'
  | 'total-row'
  | 'text-row'
  | 'side-note'
  | 'total-column'
  | 'same-again'
  | 'weaker';

export interface Place {
  worksheet: string;
  /** The table's first row, from 1. */
  line: number;
}

export interface UsedColumn extends Place {
  role: 'consumption' | 'peak';
  column: string;
  unit: string;
  /** Undefined where the file names no unit. */
  unitSource: UnitSource | 'code' | 'answer' | undefined;
  evidence: Evidence[];
}

export interface SetAside extends Place {
  /** Passed in a reader's `include`, it takes the part back in. Absent where it holds nothing that could be read. */
  id?: string;
  what: 'worksheet' | 'table' | 'column' | 'row';
  label: string;
  reason: Reason;
}

/** A total that the file states, against the sum of what was read, both in the file's unit. */
export interface TotalCheck {
  stated: number;
  read: number;
  agrees: boolean;
}

/** What a reader used, and what it set aside and why. */
export interface Account {
  used: UsedColumn[];
  setAside: SetAside[];
  totals: TotalCheck[];
}

/** The user's corrections: the ids of parts to take back in, and to leave out. */
export interface Corrections {
  include?: string[];
  exclude?: string[];
}

export function emptyAccount(): Account {
  return { used: [], setAside: [], totals: [] };
}

export function placeOf({ sheet, firstRow }: Table): Place {
  return { worksheet: sheet.name, line: firstRow + 1 };
}

export function columnLabel({ index, path }: Column): string {
  return path.join(' › ') || columnLetters(index);
}

export function tableLabel({ title, columns }: Table): string {
  return (
    title.at(-1)?.join(' ') ||
    columns
      .map(({ heading }) => heading)
      .filter(Boolean)
      .join(', ')
  ).slice(0, 80);
}

export function tableAside(table: Table, reason: Reason, canBeRead = true): SetAside {
  return {
    ...placeOf(table),
    id: canBeRead ? table.id : undefined,
    what: table.sheet.isHidden ? 'worksheet' : 'table',
    label: tableLabel(table),
    reason,
  };
}

export function rowId(table: Table, row: number): string {
  return `${table.id}:${row}`;
}

export function rowAside(table: Table, row: number, reason: Reason, canBeRead: boolean): SetAside {
  const label = (table.rows[row] ?? [])
    .filter((cell) => cell !== '')
    .join(' · ')
    .slice(0, 80);
  return {
    worksheet: table.sheet.name,
    line: row + 1,
    id: canBeRead ? rowId(table, row) : undefined,
    what: 'row',
    label,
    reason,
  };
}

export function sideNotesAside(table: Table): SetAside[] {
  const label = table.sideNotes
    .map(({ label }) => label)
    .join(', ')
    .slice(0, 80);
  return table.sideNotes.length > 0 ? [{ ...placeOf(table), what: 'column', label, reason: 'side-note' }] : [];
}

/** Totals are often rounded, or added up from unrounded figures. */
export function isSameTotal(a: number, b: number): boolean {
  return Math.abs(a - b) <= Math.max(Math.abs(a) * 2e-5, Number.isInteger(a) && a > 500 ? 1 : 0.011);
}

/** Stated totals may be one grand total, or subtotals that add up, or both. */
export function checkTotals(stated: readonly number[], read: number): TotalCheck | undefined {
  const all = stated.reduce((total, one) => total + one, 0);
  const match = [...stated, all].find((one) => isSameTotal(one, read));
  const largest = stated.reduce((most, one) => Math.max(most, one), 0);
  const nearest = Math.abs(largest - read) < Math.abs(all - read) ? largest : all;
  return stated.length > 0 ? { stated: match ?? nearest, read, agrees: match !== undefined } : undefined;
}
