import { cellText } from '../document/model';
import { columnLabel, placeOf, sideNotesAside } from '../tables/lists/account';
import { unitInHeading, unitInRow, unitsAround } from '../tables/lists/column-units';
import type { Column, Table } from '../tables/lists/model';
import { fold } from '../text/fold';
import { figureKind } from '../values/cells';
import { isGasUnit, type Unit, type UnitSource, unitIn, unitName } from '../values/units';
import { consumptionsOf, rivalsOf } from './consumption';
import { doubtOnUnit, withOwnLines } from './consumption-unit';
import { fuelColumnsOf } from './fuels';
import { ENERGY_UNITS, energyUnitOf, type Mapping, type QuantityRole } from './mapping';
import { peakOf } from './peak';
import { type Calendar, calendarsOf } from './periods';
import { FITS, type Quantity } from './quantities';
import { detailColumns } from './roles';
import type { Reading } from './types';
import { SUPPLY_WORDS } from './words';

/** One table of sites, with the meaning of its columns. */
export interface List {
  table: Table;
  details: Mapping['columns'];
  quantities: Partial<Record<QuantityRole, Quantity>>;
  /** The columns that name each row's fuel or medium. */
  fuels: Column[];
  calendars: Calendar[];
  /** For the rows that state none. */
  units: Partial<Record<QuantityRole, Unit>>;
}

/** Headings that start again from the first begin another table beside it. */
export function sideBySide(table: Table): Table[] {
  const first = table.columns.find(({ heading }) => heading);
  const leaf = (column: Column | undefined): string => fold(column?.path.at(-1) ?? '');
  const starts = table.columns.filter(
    (column) => column.kind === 'text' && first?.kind === 'text' && leaf(column) === leaf(first),
  );
  if (starts.length < 2) return [table];
  return starts.map(({ index, path }, place) => {
    const end = starts[place + 1]?.index ?? table.columns.length;
    const columns = table.columns.slice(index, end).map((column) => ({ ...column, index: column.index - index }));
    const rows = table.rows.map((row) => row.slice(index, end));
    const hiddenColumns = new Set([...table.sheet.hiddenColumns].map((column) => column - index));
    const sheet = { ...table.sheet, hiddenColumns, formatTexts: table.sheet.formatTexts.slice(index, end) };
    const body = table.body.filter((row) => rows[row]?.some((cell) => cell !== ''));
    const above = table.sheet.rows[table.firstRow]?.[index] ?? '';
    return {
      ...table,
      id: `${table.id}-${place}`,
      sheet,
      rows,
      columns,
      body,
      title: [...table.title, path.length > 1 ? [above] : []],
    };
  });
}

/** On its side, a list of buildings would have its quantities for sites. */
function namesQuantities({ columns: [labels] }: Table): boolean {
  const words = /verbrauch|consumption|usage|^(strom|electricity|wasser|water|warme|heat)$/;
  return labels?.sample.map(cellText).some((text) => unitIn(text) || words.test(fold(text))) ?? false;
}

export function hasConsumption(table: Table): boolean {
  if (table.isTransposed && namesQuantities(table)) return false;
  const [best] = consumptionsOf(table);
  if (!best || best.ruledOutBy) return false;
  // Such a heading may also stand in the corner, above the rows' labels.
  const { index, kind, sample } = best.column;
  return !(index === 0 && kind === 'text' && table.columns.length > 1 && !sample.some(figureKind));
}

/** The unit of a row, as the nearest place states it. */
export function unitOfRow({ table, quantities, units }: List, role: QuantityRole, row: number): Unit | undefined {
  const quantity = quantities[role];
  const stated = quantity && unitInRow(table, row, quantity.column, quantity.unitColumn);
  // The user's answer settles a number format that was not understood.
  return stated && (isGasUnit(stated.unit) || stated.source !== 'number-format' || isGasUnit(quantity?.stated?.unit))
    ? stated.unit
    : units[role];
}

function settleUnit(list: List, role: QuantityRole, { options, account, questions }: Reading): void {
  const { table, quantities, units } = list;
  const quantity = quantities[role];
  if (!quantity) return;
  const { column, stated, evidence, parts } = quantity;
  const inHeading = unitInHeading(parts?.[0] ?? column)?.unit;
  const around = unitsAround(withOwnLines(table), FITS[role]);
  const isKnown = isGasUnit(stated?.unit);
  const answer =
    role === 'annualKwh' && !isGasUnit(inHeading) && options.energyUnit ? unitIn(options.energyUnit) : undefined;
  // Cells that state no unit of their own have the heading's or the title's, and only failing those their neighbours'.
  units[role] = [inHeading, answer, around[0], stated?.source === 'cell' ? undefined : stated?.unit].find(isGasUnit);
  if (answer && !isKnown) quantity.unitColumn = undefined;
  if (role === 'annualKwh' && !isKnown && !answer) {
    const doubt = doubtOnUnit(table, quantity, around.length > 0);
    const choices = doubt === undefined ? around.flatMap((unit) => energyUnitOf(unit) ?? []) : ENERGY_UNITS;
    const label = columnLabel(parts?.[0] ?? column);
    const subject = !doubt || fold(label).includes(fold(doubt)) ? label : `${label} (${doubt})`;
    // The first answer is how the file is read for now.
    const answers = [...new Set([energyUnitOf(units[role]) ?? 'kWh', ...choices])].map((energyUnit) => ({
      label: energyUnit,
      options: { energyUnit },
    }));
    if (choices.length > 1) questions.push({ topic: 'unit', subject, answers });
  }
  const unit = isKnown ? stated?.unit : units[role];
  const source: UnitSource | 'answer' | undefined = isKnown ? stated?.source : answer ? 'answer' : unit && 'title';
  account.used.push({
    ...placeOf(table),
    role: role === 'peakKw' ? 'peak' : 'consumption',
    column: parts ? `${columnLabel(parts[0] as Column)} + … + ${parts.at(-1)?.path.at(-1)}` : columnLabel(column),
    unit: unit ? unitName(unit) : role === 'peakKw' ? 'kW' : 'kWh',
    unitSource: source,
    evidence,
  });
}

/** Gives each column its role, and accounts for the numbers that get none. */
export function toList(table: Table, reading: Reading): List {
  const { options, account, questions } = reading;
  const idOf = ({ column, parts }: Quantity): string => `${table.id}/${column.index}${parts ? '+' : ''}`;
  const all = consumptionsOf(table);
  const picked = all.find((one) => idOf(one) === options.include?.findLast((id) => id.startsWith(`${table.id}/`)));
  const annualKwh = picked ?? (all[0]?.ruledOutBy ? undefined : all[0]);
  const rivals = picked ? [] : rivalsOf(table, all);
  if (annualKwh && !picked && (annualKwh.isUnsure || rivals.length > 0)) {
    const tied = [annualKwh, ...rivals];
    questions.push({
      topic: 'column',
      subject: '',
      answers: tied.map((one) => ({ label: one.column.heading, options: { include: [idOf(one)] } })),
    });
  }
  const peakKw = peakOf(table, annualKwh?.column);
  const fuels = fuelColumnsOf(table);
  const calendars = calendarsOf(table).filter(({ columns }) => columns[0].index !== annualKwh?.column.index);
  const taken = [
    ...calendars.flatMap(({ columns }) =>
      columns.filter(({ kind, words }) => kind === 'text' && !SUPPLY_WORDS.test(words)),
    ),
    annualKwh?.column,
    ...(annualKwh?.parts ?? []),
    peakKw?.column,
    annualKwh?.unitColumn,
    peakKw?.unitColumn,
  ].map((column) => column?.index);
  // The fuel names a site only where nothing else does.
  const free = [...table.columns.filter((column) => !fuels.includes(column)), ...fuels];
  const details = detailColumns(free.filter(({ index }) => !taken.includes(index)));
  for (const other of all) {
    const { column, ruledOutBy, score, evidence } = other;
    if (column.kind !== 'number' || taken.includes(column.index) || Object.values(details).includes(column.index))
      continue;
    const reason =
      ruledOutBy ??
      (score < 0 ? evidence.find((name) => name === 'plan-or-past' || name === 'hidden-column') : undefined);
    account.setAside.push({
      ...placeOf(table),
      id: idOf(other),
      what: 'column',
      label: columnLabel(column),
      reason: reason ?? 'weaker',
    });
  }
  account.setAside.push(...sideNotesAside(table));
  const list: List = { table, details, quantities: { annualKwh, peakKw }, fuels, calendars, units: {} };
  for (const role of ['annualKwh', 'peakKw'] as const) settleUnit(list, role, reading);
  return list;
}

export function nameOfRow({ table, details }: List, row: number): string {
  return cellText(table.rows[row]?.[details.name ?? -1]);
}
