// An operator's prices move by percents. What moves by a factor, or is gone, is most likely misread.
import {
  annualAmount,
  Decimal,
  dimensionOf,
  type PriceTable,
  priceYear,
  REFERENCE_CASES,
  type SizeRange,
  sizesOf,
  TABLE_SLOTS,
  type TableSlot,
  type Tariff,
  tableAt,
} from '../../engine';
import { type DraftSheet, TRIAL_HEADER, withTable } from '../../formats/price-sheets/draft';
import { isSameOperator } from '../../formats/text/operator-names';
import { finishParts } from '../finish-draft';
import { isPrice, LIST_PATHS, type ListPath, type Part, partKey, partsOf, rowsAt, scopesOf } from './parts';

/** Slips of unit or comma are tenfold or more, but a base price weighs only so much in a charge. */
const SUSPECT_FACTOR = 2;

/** One price or charge in both years. `quantity` is where a table was tried. */
export interface PricePair {
  before: Decimal;
  after: Decimal;
  quantity?: string;
}

export interface PartChange {
  path: TableSlot | ListPath;
  /** Those that fell and rose the most. */
  lowest: PricePair;
  highest: PricePair;
  /** Set where one of the two moved by a factor. */
  suspect?: PricePair;
}

/** The nearest year of the same operator: an earlier one before a later one, and final before provisional. */
export function findOtherYear({ operator, validFrom }: DraftSheet, loaded: readonly Tariff[]): Tariff | undefined {
  const year = Number(validFrom?.slice(0, 4));
  if (!operator || !year) return undefined;
  const distance = (other: Tariff): number =>
    Math.abs((priceYear(other) ?? 0) - year + 0.25) + (other.status === 'final' ? 0 : 0.1);
  return loaded
    .filter((other) => (priceYear(other) ?? year) !== year && isSameOperator(other.operator, operator))
    .sort((a, b) => distance(a) - distance(b))[0];
}

/** The parts that can be computed, whatever is still wrong with the others. */
export function soundParts(sheet: DraftSheet): DraftSheet {
  const isSound = (part: DraftSheet): boolean => finishParts({ sheet: { ...TRIAL_HEADER, ...part }, doubts: [] }).ok;
  let sound: DraftSheet = { rounding: sheet.rounding };
  for (const slot of TABLE_SLOTS) {
    const table = tableAt(sheet, slot);
    if (table && isSound(withTable({}, slot, table))) sound = withTable(sound, slot, table);
  }
  if (sound.rlm) sound.rlm.peakRounding = sheet.rlm?.peakRounding;
  for (const key of ['metering', 'concession'] as const) {
    if (isSound({ [key]: sheet[key] })) sound = { ...sound, [key]: sheet[key] };
  }
  return sound;
}

/** Tables are held against each other by what they charge in every band, since bands and models change. */
function tablePairs(slot: TableSlot, tables: readonly [PriceTable, PriceTable]): PricePair[] {
  const usual = REFERENCE_CASES.filter(({ metering }) => slot.startsWith(metering)).map(
    ({ annualKwh, peakKw = '0' }) => (slot === 'rlm.capacity' ? peakKw : annualKwh),
  );
  const inBands = tables.flatMap((table) =>
    table.model === 'sigmoid'
      ? []
      : table.bands.flatMap(({ upTo }, index) => {
          const below = table.bands[index - 1]?.upTo;
          return upTo ?? (below ? new Decimal(below).times(2).toFixed() : []);
        }),
  );
  return [...new Set([...usual, ...inBands])].flatMap((quantity) => {
    const [before, after] = tables.map((table) => annualAmount(table, dimensionOf(slot), new Decimal(quantity)));
    return before && after ? { before, after, quantity } : [];
  });
}

/** Each price of a list under what it is for, however the rows group sizes and customers. */
function pricesAt(sheet: DraftSheet, path: ListPath): Map<string, Decimal> {
  return new Map(
    (rowsAt(sheet, path) ?? []).flatMap((row) => {
      const what = [row.type, row.includesReading, row.interval, !row.surcharge, row.device, row.upToInhabitants];
      const price = new Decimal(String(row.price ?? row.ctPerKwh));
      return scopesOf(path, row).flatMap((scope) =>
        sizesOf(row as SizeRange).map((size) => [[scope, size, ...what].join(), price] as const),
      );
    }),
  );
}

function listPairs(path: ListPath, other: Tariff, sheet: DraftSheet): PricePair[] {
  const earlier = pricesAt(other, path);
  return [...pricesAt(sheet, path)].flatMap(([key, after]) => {
    const before = earlier.get(key);
    return before ? { before, after } : [];
  });
}

export function factorOf({ before, after }: PricePair): Decimal {
  return after.gt(before) ? after.div(before) : before.div(after);
}

function changeOf(path: PartChange['path'], pairs: readonly PricePair[]): PartChange[] {
  const sorted = pairs
    .filter(({ before, after }) => before.gt(0) && after.gt(0))
    .sort((a, b) => a.after.times(b.before).comparedTo(b.after.times(a.before)));
  const [lowest, highest] = [sorted[0], sorted.at(-1)];
  if (!lowest || !highest) return [];
  const farthest = factorOf(lowest).gt(factorOf(highest)) ? lowest : highest;
  return [{ path, lowest, highest, ...(factorOf(farthest).gte(SUSPECT_FACTOR) && { suspect: farthest }) }];
}

/** For each part that both have. The sheet's parts must be sound. */
export function changesSince(other: Tariff, sheet: DraftSheet): PartChange[] {
  return [
    ...TABLE_SLOTS.flatMap((slot) => {
      const [before, after] = [tableAt(other, slot), tableAt(sheet, slot)];
      return before && after ? changeOf(slot, tablePairs(slot, [before, after])) : [];
    }),
    ...LIST_PATHS.flatMap((path) => (path === 'examples' ? [] : changeOf(path, listPairs(path, other, sheet)))),
  ];
}

/** The other year's parts that none of this year's files has. Billing charges ended by law. */
export function vanishedSince(other: Tariff, files: readonly DraftSheet[]): Part[] {
  const present = new Set(files.flatMap(partsOf).map(partKey));
  return partsOf(other).filter(
    (part) => isPrice(part) && part.path !== 'metering.billing' && !present.has(partKey(part)),
  );
}
