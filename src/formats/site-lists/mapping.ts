import type { DecimalMark } from '../values/numbers';
import { type Unit, unitIn, unitName } from '../values/units';

/** What only an offer needs. */
export const OFFER_ROLES = ['id', 'street', 'houseNumber', 'postcode', 'city', 'gasPrice', 'margin'] as const;
export const ROLES = [
  'name',
  'operator',
  'annualKwh',
  'peakKw',
  'metering',
  'meterSize',
  'meterType',
  'reading',
  'concession',
  'inhabitants',
  'supplyFrom',
  'supplyTo',
  ...OFFER_ROLES,
] as const;
export type Role = (typeof ROLES)[number];

export type TenderRole = 'supplyFrom' | 'supplyTo' | (typeof OFFER_ROLES)[number];
export type QuantityRole = 'annualKwh' | 'peakKw';

export const ENERGY_UNITS = ['kWh', 'MWh', 'GWh', 'm³'] as const;
export const POWER_UNITS = ['kW', 'MW'] as const;

/** In kWh or kW. Cubic metres have no fixed size. */
export const UNIT_SIZES = { kWh: 1, MWh: 1e3, GWh: 1e6, kW: 1, MW: 1e3 } as const;

/** Which column holds what. Columns without a role pass through unchanged. */
export interface Mapping {
  columns: Partial<Record<Role, number>>;
  energyUnit: (typeof ENERGY_UNITS)[number];
  powerUnit: (typeof POWER_UNITS)[number];
  /** Settles numbers like 1.500 where no other number in the list does. */
  mark?: DecimalMark;
  /** Columns that state the unit row by row. Where a cell of theirs is empty, the units above hold. */
  unitColumns?: Partial<Record<QuantityRole, number>>;
  stateNumber?: string;
  kwhPerM3?: string;
}

/** The mapping's name for a unit, if it has one. */
export function energyUnitOf(unit: Unit | undefined): Mapping['energyUnit'] | undefined {
  return ENERGY_UNITS.find((name) => unit && name === unitName(unit).replace('Nm³', 'm³'));
}

export function powerUnitOf(unit: Unit | undefined): Mapping['powerUnit'] | undefined {
  // A peak is the energy of one hour.
  return POWER_UNITS.find((name) => unit && name === unitName(unit).replace(/h$/, ''));
}

export function withoutUnitColumn(mapping: Mapping, role: QuantityRole): Mapping {
  const { [role]: _dropped, ...unitColumns } = mapping.unitColumns ?? {};
  return { ...mapping, unitColumns };
}

/** Gives a role to a column, or to none. A quantity takes the unit of its new heading. */
export function withRole(
  mapping: Mapping,
  role: Role,
  column: number | undefined,
  headings: readonly string[],
): Mapping {
  const kept = Object.entries(mapping.columns).filter(([other, index]) => other !== role && index !== column);
  const changed = { ...mapping, columns: Object.fromEntries(column === undefined ? kept : [...kept, [role, column]]) };
  if (role !== 'annualKwh' && role !== 'peakKw') return changed;
  const unit = unitIn(headings[column ?? -1] ?? '');
  return {
    ...(unit ? withoutUnitColumn(changed, role) : changed),
    ...(role === 'annualKwh' ? { energyUnit: energyUnitOf(unit) ?? 'kWh' } : { powerUnit: powerUnitOf(unit) ?? 'kW' }),
  };
}

export function hasSupplyDates({ columns }: Mapping): boolean {
  return (columns.supplyFrom ?? columns.supplyTo) !== undefined;
}

export function quantityRoleAt({ columns }: Mapping, column: number): QuantityRole | undefined {
  return (['annualKwh', 'peakKw'] as const).find((role) => columns[role] === column);
}
