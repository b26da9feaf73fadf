import type { Cell, Worksheet } from '../../document/model';
import type { Stamp } from '../../values/stamps';

/** What a column's values are, whatever its heading says. `slot` numbers the hours or quarter hours of a day. */
export type ColumnKind =
  'stamp' | 'date' | 'time' | 'slot' | 'calendar' | 'number' | 'identifier' | 'unit' | 'text' | 'empty';

export interface Column {
  index: number;
  /** The stacked headings from the top: Gas › Verbrauch › MWh. */
  path: string[];
  heading: string;
  /** The heading, folded for matching. */
  words: string;
  kind: ColumnKind;
  /** Some of its filled cells, from all over the table. */
  sample: Cell[];
  stampOf: (row: readonly Cell[]) => Stamp | undefined;
}

export interface Table {
  /** Stays the same for the same file, so that an answer can name the table. */
  id: string;
  sheet: Worksheet;
  /** The sheet's rows, with text that is merged downward filled in. */
  rows: readonly Cell[][];
  firstRow: number;
  /** The rows below the headings that are not blank. */
  body: number[];
  columns: Column[];
  /** The lines right above the headings. */
  title: Cell[][];
  /** What the worksheet says beyond that: the lines above its first table, its footnotes and its name. */
  context: Cell[][];
  /** Labelled figures that stand beside the table, such as its sum. */
  sideNotes: { label: string; figure: Cell; column: number }[];
  isTransposed: boolean;
}

/** Tells whether a text could head a column. It is all that finding a table needs to know of its subject. */
export type Vocabulary = (text: string) => boolean;
