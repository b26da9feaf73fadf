import { type Cell, plainWorksheet } from '../document/model';
import { type Account, columnLabel, placeOf, type Reason } from '../tables/lists/account';
import { unitInHeading } from '../tables/lists/column-units';
import { columnsOf } from '../tables/lists/columns';
import type { Column, Table } from '../tables/lists/model';
import {
  IDENTIFIER_WORDS,
  MONEY_WORDS,
  OTHER_MEDIA,
  PLAN_WORDS,
  READING_WORDS,
  sumLabelIn,
} from '../tables/lists/words';
import { isGasUnit, isOtherMeasure, otherMeasureIn, unitName } from '../values/units';
import { isAboutGas } from './fuels';
import { hasOwnName, unknownUnitIn } from './headings';
import { calendarsOf } from './periods';
import { FITS, mediumOf, namesPeak, statedUnit } from './quantities';
import { DERIVED_WORDS, isSiteHeading, SUPPLY_WORDS } from './words';

/** Under a title that says gas, a word such as "Wasser" may be part of a site's name. */
function isOtherMedium(column: Column, all: readonly Column[], table: Table): boolean {
  if (isAboutGas(table) && !all.some(({ words }) => /\b(erd)?gas\b/.test(words)))
    return mediumOf(column) === 'other' && OTHER_MEDIA.exec(column.words)?.index === 0;
  return mediumOf(column) !== 'gas' && all.some(mediumOf);
}

function reasonAgainst(column: Column, all: readonly Column[], table: Table): Reason | undefined {
  const { words, path } = column;
  const unit = unitInHeading(column)?.unit;
  if (path.some((heading) => /sum|statistic/.test(sumLabelIn(heading) ?? '')) || /\b(gesamt|summe|total)\b/.test(words))
    return 'total-column';
  if (isOtherMedium(column, all, table)) return 'other-medium';
  if (PLAN_WORDS.test(words)) return 'plan-or-past';
  const isOther = [DERIVED_WORDS, MONEY_WORDS, READING_WORDS, /^(\w*tage|days)$/].some((pattern) =>
    pattern.test(words),
  );
  const lacksUnit = unit
    ? !FITS.annualKwh(unit) && !isOtherMeasure(column.heading)
    : all.some((one) => isGasUnit(unitInHeading(one)?.unit));
  return isOther || lacksUnit || namesPeak(column) ? 'other-quantity' : undefined;
}

/** A table with a row for each period and a column for each site, as one with a row for each site and period. */
export function withSitesDown(table: Table, account?: Account): Table {
  const calendar = calendarsOf(table).find(({ columns }) => !SUPPLY_WORDS.test(columns[0].words));
  if (!calendar) return table;
  const others = table.columns.filter((column) => !calendar.columns.includes(column));
  const numbers = others.filter(
    ({ kind, words }) => kind === 'number' && !(IDENTIFIER_WORDS.test(words) && !/\d/.test(words)),
  );
  const sites = numbers.filter((column) => !reasonAgainst(column, numbers, table));
  const isNamed = (column: Column): boolean => hasOwnName(column) || /\b(\d{1,3}|\d{5,}|a)\b/.test(column.words);
  if (
    sites.length < (numbers.length === 1 && !numbers.some(({ words }) => isSiteHeading(words)) ? 1 : 2) ||
    !sites.every(isNamed) ||
    others.some(({ kind, index }) => kind === 'text' && index < (sites[0] as Column).index)
  )
    return table;
  const dated = table.body.filter((row) => calendar.periodOf(table.rows[row] ?? []));
  const datesOf = (row: number): Cell[] => calendar.columns.map(({ index }) => table.rows[row]?.[index] ?? '');
  if (dated.length < 2 || new Set(dated.map((row) => datesOf(row).join())).size < dated.length * 0.8) return table;

  for (const column of numbers) {
    const reason = reasonAgainst(column, numbers, table);
    if (reason) account?.setAside.push({ ...placeOf(table), what: 'column', label: columnLabel(column), reason });
  }
  // What all the headings have in brackets is their unit; what differs is part of the names.
  const inBrackets = new Set(sites.map(({ heading }) => unknownUnitIn(heading)));
  const [unknown] = inBrackets.size === 1 ? inBrackets : [];
  const units = sites.map((column) => {
    const unit = statedUnit(table, column, 'annualKwh').stated?.unit;
    return isGasUnit(unit) ? unitName(unit) : (otherMeasureIn(column.heading) ?? unknown ?? '');
  });
  const rows = sites.flatMap(({ heading, index }, place) =>
    dated.map((row): Cell[] => [heading, ...datesOf(row), table.rows[row]?.[index] ?? '', units[place] ?? '']),
  );
  const [first] = sites as [Column];
  const said = [
    ...first.path.filter((heading) => sites.length > 1 && sites.every(({ path }) => path.includes(heading))),
    ...(sites.every((column) => mediumOf(column) === 'gas') ? ['Gas'] : []),
    'Σ',
  ];
  const paths = [['Name'], ...calendar.columns.map(({ path }) => path), [...new Set(said)]];
  const body = [...rows.keys()];
  const sheet = {
    ...plainWorksheet(rows, table.sheet.separator),
    name: table.sheet.name,
    isHidden: table.sheet.isHidden,
  };
  return {
    ...table,
    sheet,
    rows,
    body,
    columns: columnsOf(rows, body, units.some(Boolean) ? [...paths, ['Einheit']] : paths),
  };
}
