// The lists of a file as the one table that a portfolio stores. What only their layout said gets a column of its own.
import { sum } from '../../engine';
import { type Cell, cellText } from '../document/model';
import type { Column } from '../tables/lists/model';
import { fold } from '../text/fold';
import type { DecimalMark } from '../values/numbers';
import { isUnitCell, unitName } from '../values/units';
import { cellsOf, type Entry } from './entries';
import { type List, unitOfRow } from './lists';
import { energyUnitOf, type Mapping, powerUnitOf, type QuantityRole, ROLES, type Role } from './mapping';
import type { SiteRow, SiteTable } from './types';
import { cellsOfYear, joined, marksOfParts } from './year-cells';

/** The headings of added columns need no language. */
const ADDED = {
  sum: 'Σ',
  name: 'Name',
  metering: 'SLP/RLM',
  worksheet: '#',
  annualKwh: 'kWh/MWh',
  peakKw: 'kW/MW',
} as const;

function columnFor(list: List, role: Role): number | undefined {
  if (role !== 'annualKwh' && role !== 'peakKw') return list.details[role];
  return list.quantities[role]?.parts ? undefined : list.quantities[role]?.column.index;
}

/** The language of the headings settles the decimal mark only where the separator agrees with it. */
function likelyMark({ table }: List): DecimalMark | undefined {
  const isGerman = /verbrauch|menge|arbeit|leistung|standort|betreiber|erdgas|objekt|liegenschaft|gebaude/.test(
    fold([...table.columns.map(({ heading }) => heading), ...table.title.flat()].join(' ')),
  );
  const { separator } = table.sheet;
  if (separator === ',') return isGerman ? undefined : '.';
  // Without a separator, points in the text stand in for a German one: nobody types a decimal point under German titles.
  const hasCommaText =
    !separator && table.columns.some(({ sample }) => sample.some((cell) => /^\d+,\d{3}$/.test(cellText(cell))));
  return isGerman && !hasCommaText ? ',' : undefined;
}

/** A title, a worksheet or a line between the sites may say SLP or RLM for all below it. */
function meteringAbove({ list: { table }, section }: Entry): string {
  const named = [section, table.title.at(-1)?.join(' ') ?? '', table.sheet.name]
    .map((text) => [...new Set(text.toUpperCase().match(/\b(SLP|RLM)(?![A-Z])/g))])
    .find(({ length }) => length > 0);
  return named?.length === 1 ? (named[0] ?? '') : '';
}

/** Excel drops the zero of a postcode such as 01067 as soon as it takes it for a number. */
function asWritten(cell: Cell, { words }: Column): Cell {
  return typeof cell === 'number' && /\bplz\b|postleitzahl|post ?code|\bzip\b/.test(words)
    ? String(cell).padStart(5, '0')
    : cell;
}

export function mergeLists(lists: readonly List[], entries: readonly Entry[]): SiteTable {
  const headings: string[] = [];
  const mapping: Mapping = { columns: {}, energyUnit: 'kWh', powerUnit: 'kW' };
  const byKey = new Map<string, number>();
  function placeFor(key: string, heading: string): number {
    if (!byKey.has(key)) byKey.set(key, headings.push(heading) - 1);
    return byKey.get(key) as number;
  }
  const placesOf = new Map(
    lists.map((list) => {
      const seen = new Map<string, number>();
      const lastHeading = list.table.columns.findLastIndex(({ heading }) => heading);
      const own = list.table.columns.filter(
        ({ index, kind }) =>
          lastHeading < 0 || index <= lastHeading || (kind !== 'empty' && !list.table.sheet.separator),
      );
      const places = own.map((column) => {
        const role = ROLES.find((one) => columnFor(list, one) === column.index);
        seen.set(column.words, (seen.get(column.words) ?? 0) + 1);
        const place = placeFor(role ?? `${column.words} ${seen.get(column.words)}`, column.heading);
        if (role) mapping.columns[role] = place;
        return { column, place };
      });
      return [list, places];
    }),
  );

  const [first] = lists as [List];
  const mark = likelyMark(first);
  const marks = new Map(lists.map((list) => [list, marksOfParts(list, mark)]));
  const rows = entries.map((entry): SiteRow => {
    const { list, row } = entry;
    const own = cellsOfYear(entry, marks.get(list));
    const cells: Cell[] = headings.map(() => '');
    for (const { column, place } of placesOf.get(list) ?? []) cells[place] = asWritten(own[column.index] ?? '', column);
    return { line: row + 1, cells };
  });
  /** Fills the empty cells of a column that may be new, if there is anything to fill in. */
  function fill(key: string, heading: string, cellOf: (entry: Entry) => Cell): number | undefined {
    const cells = entries.map(cellOf);
    if (cells.every((cell) => cell === '')) return byKey.get(key);
    const place = placeFor(key, heading);
    for (const [index, row] of rows.entries())
      row.cells[place] = (row.cells[place] ?? '') === '' ? (cells[index] ?? '') : (row.cells[place] as Cell);
    return place;
  }

  const annualKwh = fill('annualKwh', ADDED.sum, ({ list, row }) => {
    const parts = list.quantities.annualKwh?.parts;
    const cells = parts?.map(({ index, heading }) => ({ cell: list.table.rows[row]?.[index], label: heading }));
    return cells ? joined(cells, marks.get(list)?.annualKwh, sum) : '';
  });
  const metering = fill('metering', ADDED.metering, meteringAbove);
  const name = fill('name', ADDED.name, ({ year, section }) => (year ? section : ''));
  for (const [role, place] of Object.entries({ annualKwh, metering, name }))
    if (place !== undefined) mapping.columns[role as Role] = place;

  function settleUnits<Name extends string>(
    role: QuantityRole,
    nameOf: (unit: Parameters<typeof energyUnitOf>[0]) => Name | undefined,
    usual: Name,
  ): Name {
    const units = entries.map(({ list, row }) =>
      list.quantities[role] ? (unitOfRow(list, role, row) ?? null) : undefined,
    );
    const names = new Set(units.filter((unit) => unit !== undefined).map((unit) => (unit ? nameOf(unit) : usual)));
    const ownColumn =
      lists.length === 1
        ? placesOf.get(first)?.find(({ column }) => column === first.quantities[role]?.unitColumn)?.place
        : undefined;
    const [only = usual] = names;
    const isUniform = names.size <= 1 && !names.has(undefined) && !units.some((unit) => unit?.base === 'Nm³');
    if (isUniform && lists.every(({ quantities }) => !quantities[role]?.unitColumn)) return only;
    const hasFormats = lists.some(({ quantities }) => quantities[role]?.stated?.source === 'number-format');
    const byEntry = new Map(entries.map((entry, index) => [entry, units[index]]));
    const place =
      ownColumn !== undefined && !hasFormats
        ? ownColumn
        : fill(`${role} unit`, ADDED[role], (entry) => {
            const unit = byEntry.get(entry);
            // A unit that is not known stays as written, and makes its row a bad one.
            const written = cellText(cellsOf(entry)[entry.list.quantities[role]?.unitColumn?.index ?? -1]);
            return written && !isUnitCell(written) ? written : unit ? unitName(unit) : '';
          });
    mapping.unitColumns = { ...mapping.unitColumns, [role]: place };
    // Cubic metres anywhere need the factors, which the form asks for by this unit.
    return (
      units.map((unit) => unit && nameOf({ ...unit, exponent: 0 })).find((name) => name === 'm³') ??
      (place === ownColumn ? (nameOf(first.units[role]) ?? only) : usual)
    );
  }
  mapping.energyUnit = settleUnits('annualKwh', energyUnitOf, 'kWh');
  mapping.powerUnit = settleUnits('peakKw', powerUnitOf, 'kW');
  if (new Set(lists.map(({ table }) => table.sheet.name)).size > 1)
    fill('worksheet', ADDED.worksheet, ({ list }) => list.table.sheet.name);

  rows.forEach((row, index) => {
    const { list, row: at } = entries[index] as Entry;
    row.line = Math.max(row.line, (rows[index - 1]?.line ?? 0) + 1);
    // Cells past the last heading stay past it, where they show that the row has shifted.
    const extra = list.table.sheet.separator
      ? (list.table.rows[at]?.slice(placesOf.get(list)?.length, list.table.columns.length) ?? [])
      : [];
    if (extra.some((cell) => cell !== '')) row.cells.push(...extra);
  });
  return { headings, rows, mapping: { ...mapping, ...(mark && { mark }) } };
}
