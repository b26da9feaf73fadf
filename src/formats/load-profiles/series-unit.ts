import type { UsedColumn } from '../tables/lists/account';
import { unitColumnOf, unitInHeading, unitInRow, unitsAround } from '../tables/lists/column-units';
import type { Column } from '../tables/lists/model';
import { namesOtherMedium } from '../tables/lists/words';
import { isGasUnit, type Unit, unitIn, unitName } from '../values/units';
import { readObis } from './obis';
import type { TimeGrid } from './points';
import type { RowGroup } from './row-groups';
import { isTimeColumn } from './times';
import { LOAD_UNITS, type LoadUnit } from './types';

export interface SeriesUnit {
  /** Undefined where the file names none. */
  unit: Unit | undefined;
  source: UsedColumn['unitSource'];
  /** False where the unit is only the table's, which does not make any number a quantity of gas. */
  isOwn: boolean;
  /** Where the lines around the table contradict each other. */
  rivals: Unit[];
}

/** The words that imply a unit. An earlier one is the more exact. */
const IMPLIED: readonly [RegExp, Unit['base']][] = [
  [/normvolumenstrom|\bqn\b/, 'Nm³/h'],
  [/volumenstrom|durchfluss|\bqb\b/, 'm³/h'],
  [/normvolumen|normkubik|\bvn\b/, 'Nm³'],
  [/volumen|kubik|\bvb\b/, 'm³'],
  [/\b(leistung|power|load)\b(?! profile)/, 'kW'],
];

/** Units that have no name here, such as thousands of m³, are converted to their base. */
export function loadUnitOf(unit: Unit): LoadUnit | undefined {
  return [unitName(unit), unit.base].flatMap((name) => LOAD_UNITS.find((known) => known === name) ?? [])[0];
}

export function unitOfName(name: LoadUnit): Unit {
  return unitIn(`(${name})`) as Unit;
}

/** The nearest unit holds. */
export function seriesUnit({ table }: TimeGrid, { points, labels }: RowGroup, column: Column): SeriesUnit {
  const own = (unit: Unit, source: SeriesUnit['source'], isOwn = true): SeriesUnit => ({
    unit,
    source,
    isOwn,
    rivals: [],
  });
  const near = unitColumnOf(table, column);
  // A column of units belongs to the numbers before it. Others may share it, unless those are another medium.
  const owner = near && [-1, 1].map((side) => table.columns[near.index + side]).find((one) => one?.kind === 'number');
  const isOwner = owner?.index === column.index;
  const unitColumn = isOwner || !namesOtherMedium(`${owner?.words} ${near?.words}`) ? near : undefined;
  const inRow = points
    .slice(0, 50)
    .map((point) => unitInRow(table, point.row, table.columns[point.column ?? -1] ?? column, unitColumn))
    .find(Boolean);
  if (inRow) return own(inRow.unit, inRow.source, inRow.source !== 'unit-column' || isOwner);
  const inLabel = labels.map(unitIn).find(Boolean);
  if (inLabel) return own(inLabel, 'unit-column');
  const inHeading = unitInHeading(column);
  if (inHeading) return own(inHeading.unit, 'heading');
  const coded = readObis(`${labels.join(' ')} ${column.heading}`)?.unit;
  if (coded) return own(unitOfName(coded), 'code');

  const implied = IMPLIED.find(([words]) => words.test(column.words))?.[1];
  // The corner above the times speaks for the whole table.
  const corner = table.columns
    .filter(isTimeColumn)
    .map(({ heading }) => unitIn(heading.replace(/\bKW\b/, '')))
    .find(isGasUnit);
  const around = corner ? [corner] : unitsAround(table, isGasUnit);
  const fitting = around.filter(
    ({ base }) => !implied || (base.includes('m³') === implied.includes('m³') && (implied !== 'kW' || base === 'kW')),
  );
  if (implied && fitting.length === 0) return own({ base: implied, exponent: 0 }, 'heading');
  return { unit: fitting[0], source: fitting[0] && 'title', isOwn: false, rivals: fitting.length > 1 ? fitting : [] };
}
