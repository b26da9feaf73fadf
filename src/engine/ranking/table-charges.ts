import { FAST_RELATIVE_ERROR } from '../prices/sigmoid';
import { BAND, type CompactTables, ROW_LENGTH, SIGMOID } from './compact-tables';
import { FLOAT_ERROR, type Grained, roundProven } from './float-cents';

export const QUOTE = { sound: 0, doubtful: 1, incomplete: 2, unpriced: 3 } as const;

/** What one table of each sheet charges, in cents. NaN where floats cannot tell. */
export interface TableCharges {
  /** One of QUOTE. */
  states: Uint8Array;
  /** The sum of the rounded lines. */
  rounded: Float64Array;
  unrounded: Float64Array;
  errors: Float64Array;
  grains: Float64Array;
}

function chargeSigmoid(
  charges: TableCharges,
  sheet: number,
  tables: CompactTables,
  at: number,
  quantity: Grained,
): void {
  const { figures } = tables;
  const scale = figures[at + SIGMOID.priceScale] as number;
  const power =
    (quantity.value / (figures[at + SIGMOID.turningPoint] as number)) ** (figures[at + SIGMOID.exponent] as number);
  const exact =
    (figures[at + SIGMOID.localStamp] as number) / (1 + power) + (figures[at + SIGMOID.transportStamp] as number);
  const price = scale ? roundProven(exact * scale, exact * scale * FAST_RELATIVE_ERROR, 0) / scale : exact;
  const cents = price * quantity.value * tables.centsPerPriceUnit;
  const error = cents * (scale ? FLOAT_ERROR : FAST_RELATIVE_ERROR);
  const grain = scale ? quantity.grain / scale : 0;
  charges.rounded[sheet] = roundProven(cents, error, grain);
  charges.unrounded[sheet] = cents;
  charges.errors[sheet] = error;
  charges.grains[sheet] = grain;
}

function chargeBand(charges: TableCharges, sheet: number, tables: CompactTables, at: number, quantity: Grained): void {
  const { figures, limits } = tables;
  const base = figures[at + BAND.base] as number;
  const baseLine = figures[at + BAND.baseLine] as number;
  const centsPerUnit = figures[at + BAND.centsPerUnit] as number;
  const error = (base + quantity.value * Math.abs(centsPerUnit)) * FLOAT_ERROR;
  const grain = (figures[at + BAND.grain] as number) * quantity.grain;
  // Equal floats are equal figures only if both are short enough.
  const isEdgeUnclear = quantity.value === limits[at / ROW_LENGTH] && grain <= quantity.value * FLOAT_ERROR;
  const above = isEdgeUnclear ? Number.NaN : (quantity.value - (figures[at + BAND.covered] as number)) * centsPerUnit;
  charges.rounded[sheet] = baseLine + roundProven((figures[at + BAND.zonesBelow] as number) + above, error, grain);
  charges.unrounded[sheet] = base + above;
  charges.errors[sheet] = error;
  charges.grains[sheet] = grain;
}

/** Each sheet is charged for the quantity that its entry in `choices` picks, since sheets round the peak differently. */
export function chargeTables(
  tables: CompactTables,
  quantities: readonly Grained[],
  choices?: Uint8Array,
): TableCharges {
  const { starts, isSigmoid, limits, figures } = tables;
  const { length } = isSigmoid;
  const column = (): Float64Array => new Float64Array(length);
  const states = new Uint8Array(length).fill(QUOTE.unpriced);
  const charges = { states, rounded: column(), unrounded: column(), errors: column(), grains: column() };
  for (let sheet = 0; sheet < length; sheet++) {
    const quantity = quantities[choices?.[sheet] ?? 0] as Grained;
    const end = starts[sheet + 1] as number;
    let row = starts[sheet] as number;
    while (row < end && quantity.value > (limits[row] as number)) row++;
    if (row === end) continue;
    const at = row * ROW_LENGTH;
    states[sheet] = figures[at + BAND.isInDoubt] ? QUOTE.doubtful : QUOTE.sound;
    if (isSigmoid[sheet]) chargeSigmoid(charges, sheet, tables, at, quantity);
    else chargeBand(charges, sheet, tables, at, quantity);
  }
  return charges;
}
