import { type PriceTable, TABLE_SLOTS, type TableSlot } from '../../../engine';
import type { Token } from '../../tables/lines';
import type { Doubt, DraftSheet, Use } from '../draft';
import type { Role as Parameter } from '../sigmoid/names';

export const PARTS = [...TABLE_SLOTS, 'metering', 'concession', 'examples'] as const;
export type Part = (typeof PARTS)[number];

/** One column has each of these. */
export type TableRole = 'limit' | 'base' | 'price' | Parameter;
/** Each column has one of these. `labelled` leaves it to the labels of its rows. */
export type FeeRole = 'operation' | 'reading' | 'special' | 'tariff' | 'cooking' | 'labelled' | 'unused';
export type Role = TableRole | FeeRole;

export interface Settings {
  model?: PriceTable['model'];
  /** To kWh or kW. */
  limitFactor?: number;
  /** To ct/kWh or €/kW. */
  priceFactor?: number;
  /** 0 for a table without base amounts. */
  basesPerYear?: number;
  sites?: 'labelled' | 'slp' | 'rlm';
}

/** What the user has fixed. All else is proposed. */
export interface Choice extends Settings {
  columns?: Partial<Record<TableRole, number>>;
  roles?: Record<number, FeeRole>;
}

export interface Proposal {
  headings: string[];
  rows: (Token | undefined)[][];
  /** For each row, where its figures do not say what it is. */
  labels?: string[];
  /** The roles on offer, and the one that each column has. */
  offered: readonly Role[];
  roles: (Role | undefined)[];
  settings: Settings;
  /** How many amounts in the frame have no cell. */
  leftOut?: number;
  /** Left out where the columns give nothing in these roles. The paths are those in a sheet. `finer` is the table with digits that it may hide. */
  read?: { sheet: DraftSheet; uses: Use[]; doubts: Doubt[]; evidence?: string[]; finer?: PriceTable[] };
}

export const isSlot = (part: Part): part is TableSlot => part.includes('.');
export const hasFeeRoles = ({ offered }: Proposal): boolean => offered.includes('unused');

function columnsOf({ roles }: Proposal): NonNullable<Choice['columns']> {
  return Object.fromEntries(roles.flatMap((role, column) => (role ? [[role, column]] : [])));
}

/** Two columns swap their roles. Base amounts that the user has not fixed follow a new price or limit. */
export function withRole(choice: Choice, shown: Proposal, role: Role, column: number): Choice {
  if (hasFeeRoles(shown)) return { ...choice, roles: { ...choice.roles, [column]: role as FeeRole } };
  const { base, ...others } = columnsOf(shown);
  const displaced = shown.roles[column];
  const columns = {
    ...others,
    ...(choice.columns?.base !== undefined && { base }),
    ...(displaced && { [displaced]: columnsOf(shown)[role as TableRole] }),
    [role]: column,
  };
  if (shown.settings.model === 'sigmoid') return { model: 'sigmoid', columns };
  return { ...choice, columns, ...(role === 'base' && choice.basesPerYear === 0 && { basesPerYear: undefined }) };
}

/** A setting leaves the columns as they are shown. */
export function withSettings(choice: Choice, shown: Proposal, settings: Settings): Choice {
  if (settings.sites) return { ...choice, ...settings };
  const [was, is] = [shown.settings, { ...shown.settings, ...settings }].map(({ model }) => model === 'sigmoid');
  if (was !== is) return settings;
  const { base, ...others } = columnsOf(shown);
  return { ...choice, ...settings, columns: settings.basesPerYear === 0 ? others : { ...others, base } };
}
