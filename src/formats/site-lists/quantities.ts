import { type StatedUnit, unitColumnOf, unitInHeading, unitInRow } from '../tables/lists/column-units';
import { spaced } from '../tables/lists/columns';
import type { Evidence, Weighed } from '../tables/lists/evidence';
import type { Column, Table } from '../tables/lists/model';
import { CONSUMPTION_WORDS, HALF_YEAR_WORDS, MONTH_WORDS, PLAN_WORDS, QUARTER_WORDS } from '../tables/lists/words';
import { fold } from '../text/fold';
import { readStamp } from '../values/stamps';
import type { Unit } from '../values/units';
import { type Fuel, fuelColumnsOf, fuelIn, fuelOfRow } from './fuels';
import type { QuantityRole } from './mapping';
import { ANNUAL_WORDS, PEAK_WORDS, POWER_WORDS } from './words';

/** A column that may hold the annual consumption or the peak load. */
export interface Quantity extends Weighed {
  column: Column;
  /** Set where the year is not in the file, but all its months or quarters are. */
  parts?: Column[];
  /** Nothing rules it out, but nothing says that it is gas. */
  isUnsure?: boolean;
  stated: StatedUnit | undefined;
  unitColumn: Column | undefined;
}

export const FITS: Record<QuantityRole, (unit: Unit) => boolean> = {
  annualKwh: ({ base }) => base === 'kWh' || base === 'm³' || base === 'Nm³',
  peakKw: ({ base }) => base === 'kW',
};

const PERIODS: readonly [RegExp, perYear: number][] = [
  [MONTH_WORDS, 12],
  [QUARTER_WORDS, 4],
  [HALF_YEAR_WORDS, 2],
];

/** How many such periods a year has, if the heading names one. "Jan–Dez" names none. */
export function periodsPerYear({ path, words }: Column): number | undefined {
  const leaf = path.at(-1) ?? '';
  if (ANNUAL_WORDS.test(fold(leaf)) || /\b(stand|as of)\b/.test(words)) return undefined;
  if (readStamp(leaf)?.day !== undefined || /^(\d\d?[./-](20)?\d\d|20\d\d-\d\d)$/.test(leaf.replace(/ ?[([].*/, '')))
    return 12;
  if (new RegExp(`${MONTH_WORDS.source}.*${MONTH_WORDS.source}`).test(words)) return undefined;
  const own = path.findLast((heading) => PERIODS.some(([pattern]) => pattern.test(fold(heading)))) ?? '';
  return PERIODS.find(([pattern]) => pattern.test(fold(own)))?.[1];
}

export function statedUnit(table: Table, column: Column, role: QuantityRole): Pick<Quantity, 'stated' | 'unitColumn'> {
  const unitColumn = unitColumnOf(table, column, FITS[role]);
  const fuels = unitColumn ? fuelColumnsOf(table) : [];
  const ofGas = fuels.length > 0 ? table.body.filter((row) => fuelOfRow(table.rows[row] ?? [], fuels) === 'gas') : [];
  const inRows = (ofGas.length > 0 ? ofGas : table.body)
    .slice(0, 50)
    .flatMap((row) => unitInRow(table, row, column, unitColumn) ?? []);
  return { unitColumn, stated: inRows.find(({ unit }) => FITS[role](unit)) ?? inRows[0] ?? unitInHeading(column) };
}

/** The lowest heading that names a medium decides: "Energie › Gas" is gas, "Gas und Strom › Strom" is not. */
export function mediumOf({ path }: Column): Fuel | undefined {
  const fuels = path.map((heading) => fuelIn(spaced(heading)));
  // What is burnt says more than what it is burnt for.
  return fuels.findLast((fuel) => fuel && fuel !== 'heat') ?? fuels.find(Boolean);
}

export function commonEvidence(table: Table, column: Column): Partial<Record<Evidence, unknown>> {
  return {
    'names-gas': mediumOf(column) === 'gas',
    'plan-or-past': PLAN_WORDS.test(column.words) && !/jahresverbrauchsprognose/.test(column.words),
    'hidden-column': table.sheet.hiddenColumns.has(column.index),
    'no-numbers': column.kind !== 'number',
    'other-medium': mediumOf(column) === 'other',
  };
}

export function namesPeak(column: Column): boolean {
  // "Leistung" in a heading that spans a consumption too says nothing of this column.
  const own =
    column.path
      .map(fold)
      .findLast((words) => PEAK_WORDS.test(words) || POWER_WORDS.test(words) || CONSUMPTION_WORDS.test(words)) ?? '';
  return PEAK_WORDS.test(own) || (POWER_WORDS.test(own) && !CONSUMPTION_WORDS.test(own));
}

export function mayHoldNumbers({ kind }: Column): boolean {
  return kind === 'number' || kind === 'empty' || kind === 'text';
}
