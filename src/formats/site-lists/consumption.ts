import { cellText } from '../document/model';
import { unitInHeading } from '../tables/lists/column-units';
import { weigh } from '../tables/lists/evidence';
import type { Column, Table } from '../tables/lists/model';
import {
  CONSUMPTION_WORDS,
  IDENTIFIER_WORDS,
  MONEY_WORDS,
  PLAN_WORDS,
  READING_WORDS,
  YEAR,
} from '../tables/lists/words';
import { fold } from '../text/fold';
import { isYear, roughValue, shareOf } from '../values/cells';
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
import { ANNUAL_WORDS, DERIVED_WORDS, SHORT_PERIOD_WORDS } from './words';

/** How far a total may be from the sum of its rounded parts. */
const ROUNDING = 0.002;

function isSumOf({ rows, body }: Table, column: Column, parts: readonly Column[]): boolean {
  const sample = body
    .slice(0, 30)
    .map((index) => rows[index] ?? [])
    .filter((row) => roughValue(row[column.index]) > 0);
  const sumIn = (row: (typeof sample)[number]): number =>
    parts.reduce((total, { index }) => total + (roughValue(row[index]) || 0), 0);
  return (
    parts.length > 1 &&
    shareOf(sample, (row) => Math.abs(sumIn(row) / roughValue(row[column.index]) - 1) < ROUNDING) > 0.7
  );
}

function weighConsumption(table: Table, column: Column, periods: readonly Column[]): Quantity {
  const { words, sample, path } = column;
  const { stated, unitColumn } = statedUnit(table, column, 'annualKwh');
  const isBeside = stated?.source !== 'unit-column' || Math.abs((unitColumn?.index ?? 0) - column.index) === 1;
  const hasUnit = stated && FITS.annualKwh(stated.unit) && isBeside;
  const namesQuantity = CONSUMPTION_WORDS.test(words) || ANNUAL_WORDS.test(words);
  const others = table.columns.filter(
    (other) =>
      other !== column &&
      other.kind === 'number' &&
      !IDENTIFIER_WORDS.test(other.words) &&
      !namesPeak(other) &&
      unitInHeading(other)?.unit.base !== 'other',
  );
  const isSumLabel = /gesamt|summe|\b(total|sum)\b|σ/.test(words);
  const parts = periods.length > 1 ? periods : others;
  const addsUp = column.kind === 'number' && !periods.includes(column) && isSumOf(table, column, parts);
  const isTotal =
    periods.length > 1 ? addsUp || isSumLabel : addsUp && (isSumLabel || parts.length > 2 || /\bjahr|year/.test(words));
  const title = fold([...table.title, ...table.context].flat().join(' '));
  const isPlain = !path.some(
    (heading) => /\p{L}{3}/u.test(heading) && !/^(wert|value|ist|jahr|year|summe|gesamt|total)\b/i.test(heading),
  );
  const isSecondary =
    DERIVED_WORDS.test(words) || MONEY_WORDS.test(words) || (READING_WORDS.test(words) && !namesQuantity);
  const coversYear = periods.length === 0 || periods.length >= (periodsPerYear(periods[0] as Column) ?? 0) || !addsUp;
  return {
    column,
    stated,
    unitColumn,
    ...weigh({
      ...commonEvidence(table, column),
      'names-year': ANNUAL_WORDS.test(words),
      'names-quantity': namesQuantity,
      'has-unit': hasUnit,
      'sum-of-parts': isTotal,
      'title-names-quantity':
        isPlain && !namesQuantity && !hasUnit && (CONSUMPTION_WORDS.test(title) || /\b[kmg]wh\b/.test(title)),
      'in-cubic-metres': stated?.unit.base.includes('m³'),
      'other-medium':
        mediumOf(column) === 'other' ||
        (mediumOf(column) !== 'gas' &&
          (isSumLabel || addsUp) &&
          others.length > 1 &&
          others.some((other) => mediumOf(other) === 'other') &&
          periods.length === 0),
      'other-quantity':
        isSecondary || namesPeak(column) || (stated !== undefined && isBeside && !FITS.annualKwh(stated.unit)),
      'part-of-year':
        periods.includes(column) ||
        !coversYear ||
        (SHORT_PERIOD_WORDS.test(fold(path.at(-1) ?? '')) && !/\b12 mon/.test(words) && !isTotal),
      identifier: !hasUnit && IDENTIFIER_WORDS.test(words) && !ANNUAL_WORDS.test(words),
      calendar: !hasUnit && /jahr\b|year$|zeitraum|periode?\b/.test(words) && sample.length > 0 && sample.every(isYear),
    }),
  };
}

/** Where only the months or quarters are given, their sum is the year. */
function sumOfPeriods(table: Table, periods: readonly Column[]): Quantity[] {
  const [first] = periods;
  if (!first || periods.length !== periodsPerYear(first)) return [];
  const heading = first.path.slice(0, -1).join(' ');
  const column = { ...first, path: heading ? [heading] : [], heading };
  return [
    {
      column,
      parts: [...periods],
      ...statedUnit(table, first, 'annualKwh'),
      ...weigh({ 'names-gas': mediumOf(first) === 'gas', 'names-quantity': true }),
    },
  ];
}

/** All that could be a table's consumption, the best first. What has no evidence for it is ruled out. */
export function consumptionsOf(table: Table): Quantity[] {
  const columns = table.columns.filter(mayHoldNumbers);
  const isGasUsed = (column: Column): boolean =>
    mediumOf(column) !== 'other' &&
    !namesPeak(column) &&
    !MONEY_WORDS.test(column.words) &&
    !PLAN_WORDS.test(column.words) &&
    unitInHeading(column)?.unit.base !== 'other';
  const dated = columns.filter((column) => column.kind !== 'text' && periodsPerYear(column) && isGasUsed(column));
  const finest = Math.max(0, ...dated.map((column) => periodsPerYear(column) ?? 0));
  const periods = dated.filter((column) => periodsPerYear(column) === finest);
  const weighed = columns.map((column): Quantity => {
    const one = weighConsumption(table, column, periods);
    if (dated.includes(column)) return { ...one, ruledOutBy: 'part-of-year' };
    const isNamed = one.evidence.some(
      (name) => /^(names|has|sum|title)-/.test(name) && (name !== 'names-gas' || column.kind === 'number'),
    );
    return isNamed ? one : { ...one, ruledOutBy: one.ruledOutBy ?? 'other-quantity' };
  });
  const hasYear = weighed.some(({ ruledOutBy, score }) => !ruledOutBy && score > 0);
  return [...weighed, ...(hasYear ? [] : sumOfPeriods(table, periods))].sort(
    (a, b) => Number(Boolean(a.ruledOutBy)) - Number(Boolean(b.ruledOutBy)) || b.score - a.score,
  );
}

/** The others that fit as well as the best, and are not the same figures in another unit. */
export function rivalsOf([best, ...others]: readonly Quantity[]): Quantity[] {
  const yearOf = ({ column }: Quantity): string | undefined => YEAR.exec(column.heading)?.[0];
  return others.filter((other) => {
    if (!best || other.ruledOutBy) return false;
    const isOtherYear =
      other.score > 0 &&
      yearOf(other) &&
      yearOf(best) &&
      yearOf(other) !== yearOf(best) &&
      other.evidence.includes('names-gas') === best.evidence.includes('names-gas');
    const isOtherUnit = other.stated && best.stated && other.stated.unit.exponent !== best.stated.unit.exponent;
    const isSame = other.column.sample.map(cellText).join() === best.column.sample.map(cellText).join();
    return !isSame && (isOtherYear || (other.score === best.score && !isOtherUnit));
  });
}
