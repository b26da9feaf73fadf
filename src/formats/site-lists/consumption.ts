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
import { areSumsOf } from '../tables/totals';
import { fold } from '../text/fold';
import { groupBy } from '../text/group-by';
import { figureKind, isYear, roughValue, shareOf } from '../values/cells';
import { isGasUnit, isOtherMeasure, otherMeasureIn, unitName } from '../values/units';
import { fuelColumnsOf, fuelIn, isAboutGas } from './fuels';
import { hasOwnName, unknownUnitOf } from './headings';
import { calendarsOf } from './periods';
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

/** It also heads ratings, classes and other media. */
const ENERGY = /energ(y|ie)\b/g;
/** A fifth either way, as a power of a thousand. */
const SAME_RATIO = Math.log10(1.2) / 3;

function isSumOf({ rows, body }: Table, column: Column, parts: readonly Column[]): boolean {
  const valueAt = (place: number, { index }: Column): number => roughValue(rows[body[place] ?? -1]?.[index]);
  const totals = body.slice(0, 30).map((_, place) => valueAt(place, column));
  return parts.length > 1 && areSumsOf(totals, (place) => parts.map((part) => valueAt(place, part)));
}

/** What the other columns of a table say about each of them. */
interface Setting {
  periods: Column[];
  /** A column names the fuel, and gas in some rows. */
  hasGasRows: boolean;
  hasPeriodRows: boolean;
}

function hasForeignUnit(column: Column): boolean {
  return unitInHeading(column)?.unit.base === 'other' && !isOtherMeasure(column.heading);
}

function titleNamesQuantity({ title, context }: Table): boolean {
  const words = fold([...title, ...context].flat().join(' '));
  return CONSUMPTION_WORDS.test(words) || /\b[kmg]wh\b/.test(words);
}

function weighConsumption(table: Table, column: Column, { periods, hasGasRows, hasPeriodRows }: Setting): Quantity {
  const { words, sample, path } = column;
  const { stated, unitColumn } = statedUnit(table, column, 'annualKwh');
  const isBeside = stated?.source !== 'unit-column' || Math.abs((unitColumn?.index ?? 0) - column.index) === 1;
  const hasUnit = stated && FITS.annualKwh(stated.unit) && isBeside;
  const medium = mediumOf(column);
  const namesQuantity =
    CONSUMPTION_WORDS.test(hasUnit || !hasOwnName(column) ? words : words.replace(ENERGY, '')) ||
    ANNUAL_WORDS.test(words);
  const isFuelled = hasGasRows && (medium === 'heat' || medium === 'mixed');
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
  const hasTitle = titleNamesQuantity(table);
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
      // Gas also heads the number of a meter, or the year of a boiler.
      'names-gas':
        medium === 'gas' && (namesQuantity || stated || hasTitle || !hasOwnName(column) || unknownUnitOf(column)),
      'names-fuel': isFuelled && column.kind === 'number',
      'names-year': ANNUAL_WORDS.test(words) && !hasPeriodRows,
      'names-quantity': namesQuantity,
      'has-unit': hasUnit,
      'sum-of-parts': isTotal,
      'title-names-quantity': isPlain && !namesQuantity && !hasUnit && hasTitle,
      'in-cubic-metres': stated?.unit.base.includes('m³'),
      'other-medium':
        medium === 'other' ||
        (medium !== 'gas' &&
          !isFuelled &&
          (isSumLabel || addsUp) &&
          others.length > 1 &&
          others.some((other) => mediumOf(other) === 'other') &&
          periods.length === 0),
      'other-quantity':
        isSecondary ||
        namesPeak(column) ||
        (stated !== undefined &&
          isBeside &&
          !FITS.annualKwh(stated.unit) &&
          !isOtherMeasure(
            stated.source === 'heading'
              ? column.heading
              : `${sample[0]} ${table.sheet.formatTexts[column.index]?.find(Boolean)}`,
          ) &&
          stated.source !== 'unit-column'),
      'part-of-year':
        periods.includes(column) ||
        !coversYear ||
        (SHORT_PERIOD_WORDS.test(fold(path.at(-1) ?? '')) && !/\b12 mon/.test(words) && !isTotal && !hasPeriodRows),
      identifier: !hasUnit && IDENTIFIER_WORDS.test(words) && !ANNUAL_WORDS.test(words),
      calendar: !hasUnit && /jahr\b|year$|zeitraum|periode?\b/.test(words) && sample.length > 0 && sample.every(isYear),
    }),
  };
}

/** Where only the months or quarters are given, their sum is the year: of each year, if there are several. */
function sumsOfPeriods(table: Table, periods: readonly Column[]): Quantity[] {
  const perYear = periods[0] && periodsPerYear(periods[0]);
  const yearOf = ({ heading }: Column): string => YEAR.exec(heading)?.[0] ?? /\D(\d\d)$/.exec(heading)?.[1] ?? '';
  const years = periods.length === perYear ? [periods] : groupBy(periods, yearOf);
  return years.flatMap((parts) => {
    const [first] = parts;
    if (!first || parts.length !== perYear) return [];
    const above = first.path.slice(0, -1).join(' ');
    const heading = years.length > 1 && !YEAR.test(above) ? `${above} ${yearOf(first)}`.trim() : above;
    const column = { ...first, path: heading ? [heading] : [], heading };
    return {
      column,
      parts: [...parts],
      ...statedUnit(table, first, 'annualKwh'),
      ...weigh({ 'names-gas': mediumOf(first) === 'gas', 'names-quantity': true }),
    };
  });
}

/** Whether something says that a column is the gas. That nothing else could be is not enough. */
function isSure(
  { column, evidence, stated, parts }: Quantity,
  all: readonly Quantity[],
  table: Table,
  setting: Setting,
): boolean {
  const title = fold(table.title.flat().join(' '));
  const isNamed = (words: string): boolean => CONSUMPTION_WORDS.test(words) || ANNUAL_WORDS.test(words);
  const hasMoney = MONEY_WORDS.test(title) && !isGasUnit(stated?.unit);
  if ((hasMoney || /zahlerstand|reading/.test(title)) && !isNamed(`${title} ${column.words}`)) return false;
  if (evidence.includes('names-gas') || evidence.includes('names-fuel')) return true;
  // Twelve months may be of anything.
  if (parts && !stated && !isNamed(column.words) && !titleNamesQuantity(table) && !isAboutGas(table)) return false;
  const amounts = all.filter((other) => other.column !== column && !other.evidence.includes('other-quantity'));
  if (
    amounts.some(
      (other) => !other.ruledOutBy && mediumOf(other.column) === 'gas' && other.column.sample.some(figureKind),
    )
  )
    return false;
  const medium = mediumOf(column);
  if (medium === 'mixed') return false;
  const hasOthers = amounts.some((other) => other.column.kind === 'number' && mediumOf(other.column) === 'other');
  if (!hasOthers && (isAboutGas(table) || setting.hasGasRows)) return true;
  if (medium === 'heat') return false;
  if (hasOthers) return !hasOwnName(column) && !/energ|gesamt|total/.test(column.words);
  return (
    !hasOwnName(column) ||
    CONSUMPTION_WORDS.test(column.words.replace(ENERGY, '')) ||
    evidence.includes('names-year') ||
    evidence.includes('sum-of-parts')
  );
}

/** All that could be a table's consumption, the best first. What has no evidence for it is ruled out. */
export function consumptionsOf(table: Table): Quantity[] {
  const columns = table.columns.filter(mayHoldNumbers);
  const isGasUsed = (column: Column): boolean =>
    mediumOf(column) !== 'other' &&
    !namesPeak(column) &&
    !MONEY_WORDS.test(column.words) &&
    !PLAN_WORDS.test(column.words) &&
    !hasForeignUnit(column);
  const dated = columns.filter((column) => column.kind !== 'text' && periodsPerYear(column) && isGasUsed(column));
  const finest = Math.max(0, ...dated.map((column) => periodsPerYear(column) ?? 0));
  const periods = dated.filter((column) => periodsPerYear(column) === finest);
  const setting: Setting = {
    periods,
    hasGasRows: fuelColumnsOf(table).some(({ sample }) =>
      sample.some((cell) => /gas|mixed/.test(fuelIn(cellText(cell)) ?? '')),
    ),
    hasPeriodRows: calendarsOf(table).some(({ columns }) =>
      /^((liefer|verbrauchs|kalender)?monat|month|quartal|quarter)$/.test(columns[0].words),
    ),
  };
  const weighed = columns.map((column): Quantity => {
    const one = weighConsumption(table, column, setting);
    if (dated.includes(column)) return { ...one, ruledOutBy: 'part-of-year' };
    const isNamed = one.evidence.some(
      (name) => /^(names|has|sum|title)-/.test(name) && (name !== 'names-gas' || column.kind === 'number'),
    );
    return isNamed ? one : { ...one, ruledOutBy: one.ruledOutBy ?? 'other-quantity' };
  });
  const hasYear = weighed.some(({ ruledOutBy, score }) => !ruledOutBy && score > 0);
  return [...weighed, ...(hasYear ? [] : sumsOfPeriods(table, periods))]
    .map((one) => ({ ...one, isUnsure: !one.ruledOutBy && !isSure(one, weighed, table, setting) }))
    .sort((a, b) => Number(Boolean(a.ruledOutBy)) - Number(Boolean(b.ruledOutBy)) || b.score - a.score);
}

/** The same figures in another unit keep their ratio, but for rounding and the calorific value. */
function isSameAgain({ rows, body }: Table, one: Quantity, other: Quantity): boolean {
  const unitOf = ({ stated, column }: Quantity): string =>
    stated ? unitName(stated.unit) + otherMeasureIn(column.heading) : '';
  if (unitOf(one) === unitOf(other)) return one.column.sample.join() === other.column.sample.join();
  const ratios = body
    .slice(0, 30)
    .map((row) => roughValue(rows[row]?.[one.column.index]) / roughValue(rows[row]?.[other.column.index]))
    .filter((ratio) => ratio > 0 && Number.isFinite(ratio))
    // A point may be read as either mark.
    .map((ratio) => Math.log10(ratio) / 3);
  const offBy = (ratio: number): number => ratio - (ratios[0] ?? 0);
  return shareOf(ratios, (ratio) => Math.abs(offBy(ratio) - Math.round(offBy(ratio))) < SAME_RATIO) > 0.7;
}

/** The others that may as well be the gas as the best one. */
export function rivalsOf(table: Table, [best, ...others]: readonly Quantity[]): Quantity[] {
  const yearOf = ({ column }: Quantity): string | undefined => YEAR.exec(column.heading)?.[0];
  const isGas = ({ evidence }: Quantity): boolean => evidence.includes('names-gas') || evidence.includes('names-fuel');
  return others.filter((other) => {
    if (!best || other.ruledOutBy) return false;
    if (best.isUnsure) return other.column.sample.some(figureKind);
    const isAlike = other.score > 0 && !other.isUnsure && isGas(other) === isGas(best);
    const isOtherYear = yearOf(other) && yearOf(best) && yearOf(other) !== yearOf(best);
    const isOtherUse =
      isGas(best) &&
      other.stated &&
      (hasOwnName(best.column) || hasOwnName(other.column)) &&
      !best.evidence.includes('sum-of-parts') &&
      other.evidence.includes('names-gas') === best.evidence.includes('names-gas');
    return (other.score === best.score || (isAlike && (isOtherYear || isOtherUse))) && !isSameAgain(table, best, other);
  });
}
