import type { Dimension, PriceTable, TableSlot } from '../../../engine';
import type { Cells } from '../../tables/flat/align';
import type { Token } from '../../tables/lines';
import type { Doubt, Use } from '../draft';
import type { Facets } from '../labels/facets';
import type { Section } from '../sections/outline';
import type { Evidence } from './evidence';

/** Figures in rows and columns, of which one or two are limits. Nothing is known yet of the others but their headings. */
export interface BandGrid {
  rows: Cells[];
  from?: number;
  to: number;
  /** For each column, from the top. */
  headings: string[][];
  /** What its rows' labels say of all of them. */
  facets: Facets;
  /** For one that was guessed from runs of numbers. */
  guess?: { isRegrouped: boolean; leftOver: number };
}

/** A price table that has no place in a sheet yet. The paths of its uses and doubts start inside the table. */
export interface FoundTable {
  table: PriceTable;
  /** Other readings that a printed example may prove right. */
  alternatives: PriceTable[];
  dimension: Dimension;
  /** What its headings and titles say. */
  facets: Facets;
  section: Section;
  line: number;
  uses: Use[];
  /** All that it accounts for, lower limits and gross prices too. */
  cells: Token[];
  doubts: Doubt[];
  evidence: Evidence[];
  /** It has a column of base amounts. */
  hasBase?: boolean;
  /** It was made from runs of numbers, and gives way to a printed grid. */
  isGuessed?: boolean;
}

/** A use or a doubt of a table, with its path in the sheet. */
export function underSlot<Item extends { path: string }>(slot: TableSlot, item: Item): Item {
  return { ...item, path: item.path ? `${slot}.${item.path}` : slot };
}

export function idsOf(tables: readonly FoundTable[]): Set<number> {
  return new Set(tables.flatMap(({ cells }) => cells.map(({ id }) => id)));
}
