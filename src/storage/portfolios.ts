import * as z from 'zod/mini';
import { parseVersioned } from '../engine';
import { ENERGY_UNITS, POWER_UNITS, ROLES } from '../formats/site-lists/mapping';
import type { SiteRow } from '../formats/site-lists/types';
import { fold } from '../formats/text/fold';
import type { Collection } from './database';

export const PORTFOLIO_VERSION = 4;
export const MAPPING_VERSION = 3;

/** Each later version only adds what may be left out: columns of units, the settings, more roles and an offer. */
function migrated(json: unknown, current: number): unknown {
  const found = (json as { formatVersion?: unknown } | null)?.formatVersion;
  return [1, 2, 3].some((older) => older === found && older < current)
    ? { ...(json as object), formatVersion: current }
    : json;
}

const mapping = z.strictObject({
  columns: z.partialRecord(z.enum(ROLES), z.int()),
  energyUnit: z.enum(ENERGY_UNITS),
  powerUnit: z.enum(POWER_UNITS),
  mark: z.optional(z.enum([',', '.'])),
  unitColumns: z.optional(z.partialRecord(z.enum(['annualKwh', 'peakKw']), z.int())),
  stateNumber: z.optional(z.string()),
  kwhPerM3: z.optional(z.string()),
});

/** Checked by hand, since a schema would copy each of up to 200,000 rows. */
function isRow(row: Partial<SiteRow> | null): boolean {
  return (
    typeof row?.line === 'number' &&
    Array.isArray(row.cells) &&
    row.cells.every((cell) => typeof cell === 'string' || Number.isFinite(cell))
  );
}

const answers = z.array(
  z.strictObject({ name: z.string(), operator: z.optional(z.string()), sheetId: z.nullable(z.string()) }),
);

const portfolio = z.strictObject({
  formatVersion: z.literal(PORTFOLIO_VERSION),
  id: z.string(),
  /** Changes with every edit, so that a tab can tell whether another has written since. */
  revision: z.string(),
  name: z.string(),
  headings: z.array(z.string()),
  rows: z.custom<SiteRow[]>((rows) => Array.isArray(rows) && rows.every(isRow)),
  mapping,
  /** The user's answers for operator names. Up to version 3, only a sheet of the operator says which is meant. */
  operators: answers,
  /** The operators whose prices an estimate may borrow for a name. */
  standIns: z.optional(answers),
  offer: z.optional(z.record(z.string(), z.string())),
  /** Mode, years and assumptions, as the link's parameters. */
  settings: z.optional(z.record(z.string(), z.string())),
});
export type Portfolio = z.infer<typeof portfolio>;

export const PORTFOLIOS: Collection<Portfolio> = {
  kind: 'portfolio',
  parse: (json) => parseVersioned(portfolio, PORTFOLIO_VERSION, migrated(json, PORTFOLIO_VERSION)),
};

const rememberedMapping = z.strictObject({
  formatVersion: z.literal(MAPPING_VERSION),
  headings: z.array(z.string()),
  mapping,
});
export type RememberedMapping = z.infer<typeof rememberedMapping>;

export const MAPPINGS: Collection<RememberedMapping> = {
  kind: 'mapping',
  parse: (json) => parseVersioned(rememberedMapping, MAPPING_VERSION, migrated(json, MAPPING_VERSION)),
};

/** Lists with the same headings share a remembered mapping. */
export function mappingId(headings: readonly string[]): string {
  return headings.map(fold).join('|');
}

export function randomId(): string {
  return Array.from(crypto.getRandomValues(new Uint8Array(8)), (byte) => byte.toString(16).padStart(2, '0')).join('');
}
