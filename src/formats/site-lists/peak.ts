import { weigh } from '../tables/lists/evidence';
import type { Column, Table } from '../tables/lists/model';
import { MONEY_WORDS, YEAR } from '../tables/lists/words';
import { roughValue } from '../values/cells';
import {
  commonEvidence,
  FITS,
  mayHoldNumbers,
  mediumOf,
  namesPeak,
  periodsPerYear,
  type Quantity,
  statedUnit,
} from './quantities';
import { DERIVED_WORDS, INSTALLED_WORDS, PEAK_WORDS } from './words';

/** A peak that names no medium is of the one named last before it, and of the gas if that is the consumption's. */
function isOfGas({ columns }: Table, column: Column, consumption: Column | undefined): boolean {
  const last = columns.findLast(
    (one) =>
      one.index <= column.index &&
      (one === column || one.kind === 'number') &&
      (mediumOf(one) || one.index === consumption?.index),
  );
  return !last || last.index === consumption?.index || mediumOf(last) !== 'other';
}

/** Of several years, the peak is that of the consumption's. */
export function peakOf(table: Table, consumption: Column | undefined): Quantity | undefined {
  const year = YEAR.exec(consumption?.heading ?? '')?.[0];
  const weighed = table.columns
    .filter((column) => mayHoldNumbers(column) && column.index !== consumption?.index)
    .map((column): Quantity => {
      const { words, heading } = column;
      const { stated, unitColumn } = statedUnit(table, column, 'peakKw');
      const isOwn =
        stated?.source !== 'unit-column' ||
        namesPeak(column) ||
        Math.abs((unitColumn?.index ?? 0) - column.index) === 1;
      const isWeek =
        column.heading === 'KW' &&
        column.sample.every((cell) => roughValue(cell) <= 53 && Number.isInteger(roughValue(cell)));
      const hasUnit = stated && FITS.peakKw(stated.unit) && isOwn;
      const isHourly = stated?.unit.base === 'kWh' && PEAK_WORDS.test(words);
      return {
        column,
        stated,
        unitColumn,
        ...weigh({
          ...commonEvidence(table, column),
          'names-year': PEAK_WORDS.test(words) && (!year || !YEAR.test(heading) || heading.includes(year)),
          'names-quantity': namesPeak(column),
          'has-unit': hasUnit || (year && heading.includes(year) && namesPeak(column)),
          'other-medium': !isOfGas(table, column, consumption),
          'installed-load': INSTALLED_WORDS.test(words),
          'other-quantity':
            (!hasUnit && !namesPeak(column)) ||
            MONEY_WORDS.test(words) ||
            (DERIVED_WORDS.test(words) && !PEAK_WORDS.test(words)) ||
            (stated && !hasUnit && !isHourly) ||
            (column.kind === 'text' && !PEAK_WORDS.test(words) && !hasUnit && !/^leistung$/.test(words)),
          'part-of-year': periodsPerYear(column),
          calendar: isWeek,
        }),
      };
    });
  return weighed.filter(({ ruledOutBy }) => !ruledOutBy).sort((a, b) => b.score - a.score)[0];
}
