// The closed lists that sheets and sites share.

export const METERINGS = ['slp', 'rlm'] as const;
export type Metering = (typeof METERINGS)[number];

// biome-ignore format: a row of sizes reads better than a column
export const METER_SIZES = [
  'G1.6', 'G2.5', 'G4', 'G6', 'G10', 'G16', 'G25', 'G40', 'G65', 'G100', 'G160', 'G250', 'G400', 'G650',
  'G1000', 'G1600', 'G2500', 'G4000', 'G6500', 'G10000', 'G16000',
] as const;
export type MeterSize = (typeof METER_SIZES)[number];

/** A site that names no type has the first of these that the sheet prices for its size. */
export const METER_TYPES = ['bellows', 'rotary', 'turbine'] as const;
export type MeterType = (typeof METER_TYPES)[number];

/** From the least frequent to the most. */
export const INTERVALS = ['yearly', 'half-yearly', 'quarterly', 'monthly', 'daily', 'hourly'] as const;
export type Interval = (typeof INTERVALS)[number];

/** What a site may ask for: an interval, or whatever the sheet has as its standard. */
export const READINGS = ['standard', ...INTERVALS] as const;
export type Reading = (typeof READINGS)[number];

export const DEVICES = ['converter', 'logger', 'modem'] as const;
export type Device = (typeof DEVICES)[number];

export const CONCESSION_GROUPS = ['special', 'tariff', 'cooking'] as const;
export type ConcessionGroup = (typeof CONCESSION_GROUPS)[number];

/** The three places of a sheet where a price table can stand, named by their path in the JSON. */
export const TABLE_SLOTS = ['slp.energy', 'rlm.energy', 'rlm.capacity'] as const;
export type TableSlot = (typeof TABLE_SLOTS)[number];

/** Energy prices are ct/kWh; capacity prices are €/kW a year. */
export type Dimension = 'energy' | 'capacity';

export function dimensionOf(slot: TableSlot): Dimension {
  return slot === 'rlm.capacity' ? 'capacity' : 'energy';
}

export function meteringOf(slot: TableSlot): Metering {
  return slot === 'slp.energy' ? 'slp' : 'rlm';
}

/** Free text: one string, or one per language. */
export type Note = string | { de: string; en: string };

/** How a sheet reached this user from someone else. Only the app sets it: a file that states one is refused. */
export type Origin = { via: 'link' } | { via: 'pack' | 'host' | 'file'; title: string };
