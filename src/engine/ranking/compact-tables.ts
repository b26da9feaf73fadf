import { bandSources } from '../bill/table-lines';
import { isInDoubt } from '../bill/warnings';
import { perObject } from '../memo';
import { roughly, roundCents, ZERO } from '../money';
import { baseBesideZones } from '../prices/bands';
import { bandsOf } from '../prices/table';
import { tableAt } from '../sheet/access';
import type { BandTable, SigmoidTable, Tariff } from '../sheet/schema';
import { dimensionOf, type TableSlot } from '../vocabulary';

/** The places of a band's figures within its row. Money is in cents. */
export const BAND = {
  isInDoubt: 0,
  covered: 1,
  centsPerUnit: 2,
  /** All that does not grow with the quantity, unrounded. */
  base: 3,
  /** The part of the base that is a bill line of its own, and so rounded alone. */
  baseLine: 4,
  /** The rest of it, which is rounded together with the quantity's amount. */
  zonesBelow: 5,
  /** The power of ten that every amount for a whole quantity is a multiple of. */
  grain: 6,
} as const;

/** The same for a sigmoid's one row. */
export const SIGMOID = {
  isInDoubt: 0,
  localStamp: 1,
  transportStamp: 2,
  turningPoint: 3,
  exponent: 4,
  /** Ten to the power of the decimals that the operator rounds the price to, or zero. */
  priceScale: 5,
} as const;

export const ROW_LENGTH = 7;

/** One table of each of many sheets, in a few blocks of memory, which is what makes thousands quick. */
export interface CompactTables {
  centsPerPriceUnit: number;
  /** Sheet n has the rows from `starts[n]` up to `starts[n + 1]`. */
  starts: Int32Array;
  isSigmoid: Uint8Array;
  /** The last quantity of each row. */
  limits: Float64Array;
  figures: Float64Array;
}

interface Rows {
  limits: number[];
  figures: number[];
}

function rowOf<Name extends string>(places: Record<Name, number>, figures: Record<Name, number>): number[] {
  const row = new Array<number>(ROW_LENGTH).fill(0);
  for (const name in places) row[places[name]] = figures[name];
  return row;
}

function bandRows(tariff: Tariff, table: BandTable, slot: TableSlot): Rows {
  const bands = bandsOf(table, dimensionOf(slot));
  const beside = baseBesideZones(table);
  const figures = bands.flatMap((band) => {
    const { covered, eurosPerUnit, upTo, rough } = band;
    const [ownLine, zonesBelow] = table.model === 'zones' ? [beside, band.base] : [band.base, ZERO];
    return rowOf(BAND, {
      isInDoubt: Number(tariff.doubts !== undefined && isInDoubt(tariff, bandSources(table, slot, band))),
      covered: roughly(covered),
      centsPerUnit: rough.slope * 100,
      base: (roughly(ownLine) + roughly(zonesBelow)) * 100,
      baseLine: Math.round(roughly(roundCents(ownLine)) * 100),
      zonesBelow: roughly(zonesBelow) * 100,
      grain:
        10 ** (2 - Math.max(covered.dp() + eurosPerUnit.dp(), band.base.dp(), beside.dp(), (upTo ?? ZERO).dp() + 2)),
    });
  });
  return { limits: bands.map(({ rough }) => rough.upTo), figures };
}

function sigmoidRows(tariff: Tariff, table: SigmoidTable, slot: TableSlot): Rows {
  const figures = rowOf(SIGMOID, {
    isInDoubt: Number(isInDoubt(tariff, [slot])),
    localStamp: Number(table.localStamp),
    transportStamp: Number(table.transportStamp),
    turningPoint: Number(table.turningPoint),
    exponent: Number(table.exponent),
    priceScale: table.priceDecimals === undefined ? 0 : 10 ** table.priceDecimals,
  });
  return { limits: [Infinity], figures };
}

// A search makes a new list of the same sheets with each letter.
const keptRows = perObject<Tariff, Partial<Record<TableSlot, Rows>>>();

export function compactTables(tariffs: readonly Tariff[], slot: TableSlot): CompactTables {
  const starts = new Int32Array(tariffs.length + 1);
  const isSigmoid = new Uint8Array(tariffs.length);
  const all: Rows = { limits: [], figures: [] };
  tariffs.forEach((tariff, sheet) => {
    const table = tableAt(tariff, slot);
    if (table) {
      const kept = keptRows(tariff, () => ({}));
      kept[slot] ??= table.model === 'sigmoid' ? sigmoidRows(tariff, table, slot) : bandRows(tariff, table, slot);
      all.limits.push(...kept[slot].limits);
      all.figures.push(...kept[slot].figures);
      isSigmoid[sheet] = Number(table.model === 'sigmoid');
    }
    starts[sheet + 1] = all.limits.length;
  });
  const centsPerPriceUnit = dimensionOf(slot) === 'energy' ? 1 : 100;
  return {
    centsPerPriceUnit,
    starts,
    isSigmoid,
    limits: new Float64Array(all.limits),
    figures: new Float64Array(all.figures),
  };
}
