import { cellText } from '../document/model';
import { columnLabel, placeOf, sideNotesAside } from '../tables/lists/account';
import { unitInHeading, unitInRow, unitsAround } from '../tables/lists/column-units';
import type { Column, Table } from '../tables/lists/model';
import { fold } from '../text/fold';
import { isGasUnit, type Unit, type UnitSource, unitIn, unitName } from '../values/units';
import { consumptionsOf, rivalsOf } from './consumption';
import { energyUnitOf, type Mapping, type QuantityRole } from './mapping';
import { peakOf } from './peak';
import { FITS, type Quantity } from './quantities';
import { detailColumns } from './roles';
import type { Reading } from './types';

/** One table of sites, with the meaning of its columns. */
export interface List {
  table: Table;
  details: Mapping['columns'];
  quantities: Partial<Record<QuantityRole, Quantity>>;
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

export function hasConsumption(table: Table): boolean {
  const [best] = consumptionsOf(table);
  return best !== undefined && !best.ruledOutBy;
}

/** The unit of a row, as the nearest place states it. */
export function unitOfRow({ table, quantities, units }: List, role: QuantityRole, row: number): Unit | undefined {
  const quantity = quantities[role];
  return (quantity && unitInRow(table, row, quantity.column, quantity.unitColumn)?.unit) ?? units[role];
}

function settleUnit(list: List, role: QuantityRole, { options, account, questions }: Reading): void {
  const { table, quantities, units } = list;
  const quantity = quantities[role];
  if (!quantity) return;
  const { column, stated, evidence, parts } = quantity;
  const inHeading = unitInHeading(parts?.[0] ?? column)?.unit;
  const around = unitsAround(table, FITS[role]);
  const answer = role === 'annualKwh' && !inHeading && options.energyUnit ? unitIn(options.energyUnit) : undefined;
  // Cells that state no unit of their own have the heading's or the title's, and only failing those their neighbours'.
  units[role] = [inHeading, answer, around[0], stated?.source === 'cell' ? undefined : stated?.unit].find(isGasUnit);
  if (!stated && !answer && around.length > 1 && role === 'annualKwh') {
    const answers = around
      .flatMap((unit) => energyUnitOf(unit) ?? [])
      .map((energyUnit) => ({ label: energyUnit, options: { energyUnit } }));
    questions.push({ topic: 'unit', subject: columnLabel(column), answers });
  }
  const unit = stated?.unit ?? units[role];
  const source: UnitSource | 'answer' | undefined = stated?.source ?? (answer ? 'answer' : unit && 'title');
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
  const idOf = ({ column }: Quantity): string => `${table.id}/${column.index}`;
  const all = consumptionsOf(table);
  const picked = all.find(
    (one) => !one.parts && idOf(one) === options.include?.findLast((id) => id.startsWith(`${table.id}/`)),
  );
  const annualKwh = picked ?? (all[0]?.ruledOutBy ? undefined : all[0]);
  const rivals = picked ? [] : rivalsOf(all);
  if (annualKwh && rivals.length > 0) {
    const tied = [annualKwh, ...rivals];
    questions.push({
      topic: 'column',
      subject: '',
      answers: tied.map((one) => ({ label: one.column.heading, options: { include: [idOf(one)] } })),
    });
  }
  const peakKw = peakOf(table, annualKwh?.column);
  const taken = [
    annualKwh?.column,
    ...(annualKwh?.parts ?? []),
    peakKw?.column,
    annualKwh?.unitColumn,
    peakKw?.unitColumn,
  ].map((column) => column?.index);
  const details = detailColumns(table.columns.filter(({ index }) => !taken.includes(index)));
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
  const list: List = { table, details, quantities: { annualKwh, peakKw }, units: {} };
  for (const role of ['annualKwh', 'peakKw'] as const) settleUnit(list, role, reading);
  return list;
}

export function nameOfRow({ table, details }: List, row: number): string {
  return cellText(table.rows[row]?.[details.name ?? -1]);
}
