import { Decimal, printedPlaces, roundTo } from '../money';
import { compileBands } from '../prices/bands';
import type { Problem } from '../problems';
import type { Result } from '../result';
import { invalidField, parseVersioned } from '../validation';
import { dimensionOf, METERINGS, type Metering, type TableSlot } from '../vocabulary';
import { type SizeRange, sizesOf, tablesOf } from './access';
import {
  type BandTable,
  type MeterPrices,
  type PrintedExample,
  SHEET_FORMAT_VERSION,
  sheetSchema,
  type Tariff,
} from './schema';

function limitRules({ bands }: BandTable, slot: TableSlot): Problem[] {
  return bands.flatMap(({ upTo }, index) => {
    const path = `${slot}.bands.${index}.upTo`;
    if (upTo === null) return index < bands.length - 1 ? [invalidField(path, 'open-band-not-last')] : [];
    const lower = bands[index - 1]?.upTo;
    return lower && new Decimal(upTo).lte(lower) ? [invalidField(path, 'limits-not-rising', upTo)] : [];
  });
}

/** The bands whose Sockel amounts imply a price that does not round to the printed one. */
function impliedPriceMismatches(table: BandTable, slot: TableSlot): number[] {
  return compileBands(table, dimensionOf(slot))
    .filter((band) => !roundTo(band.price, printedPlaces(band.printedPrice)).eq(band.printedPrice))
    .map((band) => band.index);
}

function tableRules(table: BandTable, slot: TableSlot): Problem[] {
  const problems = limitRules(table, slot);
  if (problems.length > 0 || table.model !== 'sockel' || table.unitPrice !== 'implied') return problems;
  return impliedPriceMismatches(table, slot).map((index) =>
    invalidField(`${slot}.bands.${index}.price`, 'implied-price-mismatch', table.bands[index]?.price),
  );
}

/** With two prices for one thing, a bill would depend on the order of the rows. */
function pricedTwice<Row>(path: string, rows: Row[] | undefined, keysOf: (row: Row) => string[]): Problem[] {
  const seen = new Set<string>();
  return (rows ?? []).flatMap((row, index) => {
    const keys = keysOf(row);
    const isRepeat = keys.some((key) => seen.has(key));
    for (const key of keys) seen.add(key);
    return isRepeat ? [invalidField(`${path}.${index}`, 'priced-twice')] : [];
  });
}

function sizeRules(path: string, rows: readonly SizeRange[] = []): Problem[] {
  return rows.flatMap((row, index) =>
    sizesOf(row).length === 0 ? [invalidField(`${path}.${index}.to`, 'ends-before-start', row.to)] : [],
  );
}

function meterRules({ operation, reading, billing, devices }: MeterPrices): Problem[] {
  const keys = (key: string, onlyFor?: Metering): string[] => (onlyFor ? [onlyFor] : METERINGS).map((m) => m + key);
  return [
    ...sizeRules('metering.operation', operation),
    ...sizeRules('metering.reading', reading),
    // A surcharge is for something other than the standard reading, so it has to say for what.
    ...(reading ?? []).flatMap(({ interval, surcharge }, index) =>
      surcharge && !interval ? [invalidField(`metering.reading.${index}.interval`, 'missing')] : [],
    ),
    ...pricedTwice('metering.operation', operation, (row) =>
      sizesOf(row).flatMap((size) => keys(`${size} ${row.type} ${row.includesReading}`, row.onlyFor)),
    ),
    ...pricedTwice('metering.reading', reading, (row) =>
      sizesOf(row).flatMap((size) => keys(`${size} ${row.interval}`, row.onlyFor)),
    ),
    ...pricedTwice('metering.billing', billing, (row) => keys(row.interval, row.onlyFor)),
    ...pricedTwice('metering.devices', devices, (row) => keys(row.device, row.onlyFor)),
  ];
}

function exampleRules({ metering, peakKw, energy, capacity, networkCharge }: PrintedExample, index: number): Problem[] {
  const missing = (field: string): Problem[] => [invalidField(`examples.${index}.${field}`, 'missing')];
  return [
    ...(metering === 'rlm' && peakKw === undefined ? missing('peakKw') : []),
    ...((networkCharge ?? energy ?? capacity) === undefined ? missing('networkCharge') : []),
  ];
}

function sheetRules(sheet: Tariff): Problem[] {
  const { validFrom, validTo } = sheet;
  return [
    ...(sheet.slp || sheet.rlm ? [] : [invalidField('', 'no-price-table')]),
    ...(validFrom && validTo && validTo < validFrom ? [invalidField('validTo', 'ends-before-start', validTo)] : []),
    ...tablesOf(sheet).flatMap(({ slot, table }) => (table.model === 'sigmoid' ? [] : tableRules(table, slot))),
    ...meterRules(sheet.metering ?? {}),
    ...pricedTwice('concession', sheet.concession, (row) => [`${row.group} ${row.upToInhabitants}`]),
    ...(sheet.examples ?? []).flatMap(exampleRules),
  ];
}

export function parseTariff(json: unknown): Result<Tariff> {
  return parseVersioned(sheetSchema, SHEET_FORMAT_VERSION, json, sheetRules);
}
