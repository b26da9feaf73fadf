import { calendarYear, type DateRange, yearOf } from '../dates';
import { METER_SIZES, type Metering, type MeterSize, TABLE_SLOTS, type TableSlot } from '../vocabulary';
import type { MeterOperation, PriceTable, Tariff } from './schema';

type Dated = Pick<Tariff, 'validFrom' | 'validTo'>;
type Tables = { slp?: { energy?: PriceTable }; rlm?: { energy?: PriceTable; capacity?: PriceTable } };

export function tableAt(sheet: Tables, slot: TableSlot): PriceTable | undefined {
  if (slot === 'slp.energy') return sheet.slp?.energy;
  return slot === 'rlm.energy' ? sheet.rlm?.energy : sheet.rlm?.capacity;
}

export function tablesOf(sheet: Tables): { slot: TableSlot; table: PriceTable }[] {
  return TABLE_SLOTS.flatMap((slot) => {
    const table = tableAt(sheet, slot);
    return table ? [{ slot, table }] : [];
  });
}

/** False where the operator may have prices that the file lacks. */
export function isTranscribed({ provenance }: Tariff, metering: Metering): boolean {
  return !provenance?.notTranscribed?.includes(metering);
}

export function priceYear({ validFrom, validTo }: Dated): number | null {
  const date = validFrom ?? validTo;
  return date ? yearOf(date) : null;
}

/** The days a sheet can be trusted for. Sheets are yearly, so one that names no end is not trusted past its year. */
export function coveredDays(tariff: Dated): DateRange | null {
  const year = priceYear(tariff);
  if (year === null) return null;
  return { from: tariff.validFrom ?? calendarYear(year).from, to: tariff.validTo ?? calendarYear(year).to };
}

/** Only then may one sheet take the place of another of its operator. */
export function haveSameDays(...sheets: [Dated, Dated]): boolean {
  const [a, b] = sheets.map(coveredDays);
  return a?.from === b?.from && a?.to === b?.to;
}

export type SizeRange = Pick<MeterOperation, 'from' | 'to'>;

export function sizesOf({ from, to }: SizeRange): MeterSize[] {
  return METER_SIZES.slice(from ? METER_SIZES.indexOf(from) : 0, to ? METER_SIZES.indexOf(to) + 1 : undefined);
}

/** True where one dotted path is the other or lies inside it. The empty path is the whole sheet. */
export function pathsTouch(a: string, b: string): boolean {
  return a === '' || b === '' || `${a}.`.startsWith(`${b}.`) || `${b}.`.startsWith(`${a}.`);
}

/** The sheet as a file holds it. */
export function withoutOrigin({ origin: _origin, ...sheet }: Tariff): Tariff {
  return sheet;
}
