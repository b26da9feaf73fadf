import { quantityRoleAt } from '../../../formats/site-lists/mapping';
import type { SiteRow, SiteTable } from '../../../formats/site-lists/types';
import { type Language, LOCALES } from '../../../i18n/locale';
import { keptText } from '../../../ui/state/kept-text';
import { typedCell } from './cells';

export interface CellEdit {
  line: number;
  column: number;
  text: string;
  /** It decides how a figure is read. */
  language: Language;
}

export function withEdit({ rows, mapping }: SiteTable, { line, column, text, language }: CellEdit): SiteRow[] {
  const role = quantityRoleAt(mapping, column);
  const cell = typedCell(text, role, mapping, LOCALES[language]);
  return rows.map((row) => {
    if (row.line !== line) return row;
    const length = Math.max(row.cells.length, column + 1);
    return { line, cells: Array.from({ length }, (_, place) => (place === column ? cell : (row.cells[place] ?? ''))) };
  });
}

export interface OpenEdit {
  get: () => CellEdit | undefined;
  set: (edit: CellEdit | undefined) => void;
}

/** The cell that is being typed in. The database cannot be written while a page unloads, so it is noted at each key. */
export function openEditOf(portfolioId: string): OpenEdit {
  const kept = keptText(`edit.${portfolioId}`, 'localStorage');
  return {
    get: () => JSON.parse(kept.get() ?? 'null') ?? undefined,
    set: (edit) => kept.set(edit ? JSON.stringify(edit) : null),
  };
}
