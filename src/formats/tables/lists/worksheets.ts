import type { Worksheet } from '../../document/model';
import { type Account, type Corrections, tableAside } from './account';
import { findTables } from './find-tables';
import type { Table, Vocabulary } from './model';
import { transposed } from './transpose';

export interface TableReader<Reading> {
  vocabulary: Vocabulary;
  /** Undefined where the table is not of the reader's kind. */
  read: (table: Table) => Reading | undefined;
}

/**
 * Reads every table that has something for the reader, and accounts for the rest. A worksheet that has nothing is
 * tried on its side. Hidden worksheets count only where the visible ones have nothing.
 */
export function readTables<Reading extends { table: Table }>(
  sheets: readonly Worksheet[],
  { vocabulary, read }: TableReader<Reading>,
  { include = [], exclude = [] }: Corrections,
  account: Account,
): Reading[] {
  const readings = sheets.flatMap((sheet, place) => {
    const tables = findTables(sheet, String(place), vocabulary);
    const upright = tables.map(read);
    const turned = upright.some(Boolean) ? undefined : transposed(sheet);
    const sideways = turned
      ? findTables(turned, `${place}t`, vocabulary, true).flatMap((table) => read(table) ?? [])
      : [];
    if (sideways.length > 0) return sideways;
    for (const [index, table] of tables.entries()) {
      if (!upright[index]) account.setAside.push(tableAside(table, 'nothing-to-read', false));
    }
    return upright.filter((reading) => reading !== undefined);
  });
  const hasVisible = readings.some(({ table }) => !table.sheet.isHidden);
  return readings.filter(({ table }) => {
    const isHidden = hasVisible && table.sheet.isHidden && !include.includes(table.id);
    if (!isHidden && !exclude.includes(table.id)) return true;
    account.setAside.push(tableAside(table, isHidden ? 'hidden-worksheet' : 'other-version'));
    return false;
  });
}
