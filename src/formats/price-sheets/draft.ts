import type { PriceTable, Problem, TableSlot, Tariff } from '../../engine';
import type { Box, Page } from '../document/page';
import type { FileProblem } from '../document/problems';
import type { Token } from '../tables/lines';
import { looseWords } from '../text/operator-names';

/** A sheet as far as it could be read. Even one of the two RLM tables may be missing. */
export type DraftSheet = Partial<Omit<Tariff, 'rlm'>> & { rlm?: Partial<NonNullable<Tariff['rlm']>> };

export type DoubtReason =
  | { code: 'repaired-cell'; printed: string; read: string }
  | { code: 'limits-disagree'; upTo: string; nextFrom: string }
  | { code: 'starts-above-zero'; from: string }
  | { code: 'low-confidence'; printed: string }
  | { code: 'empty-cell' }
  | { code: 'charges-jump' }
  | { code: 'model-assumed'; model: PriceTable['model'] }
  | { code: 'unit-by-arithmetic'; unit: string }
  | { code: 'columns-assumed' }
  | { code: 'metering-assumed' }
  | { code: 'gross-prices' }
  | { code: 'daily-base' }
  | { code: 'daily-fee' }
  | { code: 'reading-included' }
  | { code: 'price-chosen'; taken: string; left: string; text: string }
  /** Only drafts stored by earlier releases have it. */
  | { code: 'shared-base'; printed: string }
  | { code: 'line-not-read'; text: string }
  | { code: 'second-table' }
  | { code: 'area-assumed'; area: string }
  | { code: 'parameters-by-position' }
  | { code: 'example-differs'; printed: string; computed: string }
  | { code: 'validity-from-year'; year: number }
  | { code: 'page-without-text'; page: number }
  | { code: 'picture-not-read' | 'stamp-not-read'; page: number }
  | { code: 'struck-out' | 'text-unclear'; page: number; text: string }
  | { code: 'cell-error'; printed: string; row: string }
  | { code: 'not-found' }
  | { code: 'copied-prices' }
  | { code: 'exclusive-limits' }
  | { code: 'shared-limits' }
  | { code: 'not-imported'; name: string }
  | { code: 'bo4e-assumed'; place: string; value: string }
  | { code: 'bo4e-part-year-capacity'; place: string }
  | { code: 'bo4e-variant'; name: string }
  | { code: 'bo4e-second-value'; name: string };

/** Something the reader repaired, assumed or left out. `path` names the place in the sheet, `line` in the source. */
export type Doubt = DoubtReason & { path: string; line?: number };

/** A printed figure, and the place in the sheet that holds it. */
export interface Use {
  path: string;
  token: Token;
}

export type PageSize = Pick<Page, 'width' | 'height' | 'turn'>;

/** A number that the document prints. */
export interface Figure {
  text: string;
  /** As a decimal string. */
  value: string;
  line: number;
  /** The places in the sheet that hold it. Empty if it was not used. */
  paths: string[];
  isMoney: boolean;
  place?: { page: number; box: Box };
  /** From 0 to 1, where it was recognised in a picture. */
  confidence?: number;
}

/** A grid that the reader saw, whatever it made of it. */
export interface SeenTable {
  /** Its lines, headings included. */
  lines: number[];
  /** Its outline on each page. */
  places: { page: number; box: Box }[];
}

export interface Draft {
  sheet: DraftSheet;
  doubts: Doubt[];
  /** The text as the reader saw it, to show beside the draft. Doubts count its lines from 0. */
  sourceLines: string[];
  /** For each line, the left and right end of each cell between its tabs, in points or columns. Empty in flat text. */
  spans?: [left: number, right: number][][];
  tables?: SeenTable[];
  pages?: PageSize[];
  figures?: Figure[];
  /** For each price table, what spoke for and against the reading that won, weightiest first. */
  evidence?: { path: string; names: string[] }[];
}

/** Why a value that is valid BO4E has no place in a sheet. */
export type Bo4eReason =
  'time-base' | 'zoning' | 'surcharge' | 'banded-fee' | 'base-without-price' | 'base-with-sigmoid' | 'capacity-for-slp';

export type SheetFileProblem =
  | FileProblem
  | Problem
  | { code: 'no-prices-found' }
  | { code: 'electricity-sheet' }
  | { code: 'other-document'; kind: 'supply-tariff' | 'water' | 'heat' | 'invoice' | 'connection-costs' }
  | { code: 'too-many-lines'; limit: number }
  | { code: 'backup-not-sheet' }
  | { code: 'pack-not-sheet' }
  | { code: 'bo4e-unsupported'; place: string; found: string; reason?: Bo4eReason }
  | { code: 'bo4e-conflict'; place: string; found: string; otherPlace: string; otherFound: string }
  | { code: 'bo4e-missing'; place: string };

export function withTable(sheet: DraftSheet, slot: TableSlot, table: PriceTable): DraftSheet {
  if (slot === 'slp.energy') return { ...sheet, slp: { energy: table } };
  return { ...sheet, rlm: { ...sheet.rlm, [slot === 'rlm.energy' ? 'energy' : 'capacity']: table } };
}

/** `Stadtwerke Süd GmbH` from 2027 becomes `stadtwerke-sud-2027`. */
export function suggestId({ operator, validFrom }: Pick<DraftSheet, 'operator' | 'validFrom'>): string {
  const name = looseWords(operator ?? '')
    .join(' ')
    .replace(/[^a-z0-9]+/g, '-')
    .replace(/^-|-$/g, '');
  return `${name.slice(0, 80) || 'sheet'}-${validFrom?.slice(0, 4) ?? 'undated'}`;
}

export function lineNotRead({ index, text }: { index: number; text: string }, path = ''): Doubt {
  return { code: 'line-not-read', text: text.slice(0, 80), path, line: index };
}

/** What a sheet needs beside its prices, so that the engine can try out an unfinished draft. */
export const TRIAL_HEADER = {
  formatVersion: 1,
  id: 'draft',
  operator: '…',
  validFrom: null,
  validTo: null,
  status: 'final',
  source: { title: '…' },
} as const;

/** Stands in for a table that such a trial lacks. */
export const FREE_TABLE: PriceTable = { model: 'zones', bands: [{ upTo: null, price: '0' }] };
