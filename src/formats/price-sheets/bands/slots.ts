import { type Metering, TABLE_SLOTS, type TableSlot } from '../../../engine';
import { VAT_FACTORS } from '../../tables/gross';
import type { Doubt } from '../draft';
import { editionKey } from '../labels/editions';
import { MUNICIPAL_REBATE } from './columns';
import { type Findings, scoreOf } from './evidence';
import type { FoundTable } from './found';

export type Slots = Partial<Record<TableSlot, FoundTable>>;

export interface Placed {
  found: FoundTable;
  slot: TableSlot;
  isAssumed: boolean;
}

/** A table that is derived from another stands within this many tables of it. */
const COPY_REACH = 6;

/** SLP tables start with household quantities and cost cents; RLM tables start near a million kWh. */
function meteringBySize({ table }: FoundTable): Metering | undefined {
  if (table.model === 'sigmoid') return Number(table.turningPoint) >= 1e6 ? 'rlm' : undefined;
  const [limit, price] = [Number(table.bands[0]?.upTo ?? Number.NaN), Number(table.bands[0]?.price)];
  if (table.bands.length === 1) return undefined;
  if (limit <= 60_000 && price >= 0.9) return 'slp';
  return limit >= 500_000 && price < 1.5 ? 'rlm' : undefined;
}

function statedMetering({ facets: { metering } }: FoundTable): Metering | undefined {
  return metering === 'both' ? undefined : metering;
}

/** The place in a sheet that each table is for. Its titles say so, unless a table under no title of its own contradicts them. */
export function placeTables(tables: readonly FoundTable[]): Placed[] {
  const energy = tables.filter(({ dimension }) => dimension === 'energy');
  const [stated, bySize] = [new Set(energy.map(statedMetering)), new Set(energy.map(meteringBySize))];
  const mayBeRlm = energy.filter((found) => (statedMetering(found) ?? meteringBySize(found)) !== 'slp');
  return tables.map((found): Placed => {
    if (found.dimension === 'capacity') return { found, slot: 'rlm.capacity', isAssumed: false };
    const [own, size] = [statedMetering(found), meteringBySize(found)];
    const isOverruled = own && size && size !== own && !stated.has(size) && bySize.has(own);
    const completesRlm = energy.length < tables.length && mayBeRlm.length === 1;
    const metering = (isOverruled ? size : (own ?? size)) ?? (completesRlm ? 'rlm' : 'slp');
    const isAssumed = (!own && !size) || (tables.length === 1 && size === 'slp' && metering === 'rlm');
    return { found, slot: `${metering}.energy`, isAssumed };
  });
}

function pricesOf({ table }: FoundTable): number[] {
  return table.model === 'sigmoid' ? [] : table.bands.map(({ price }) => Number(price));
}

/** A sheet may list what its formula gives for some quantities. */
function showsValuesOf({ table, dimension }: FoundTable, formula: FoundTable): boolean {
  if (table.model === 'sigmoid' || formula.table.model !== 'sigmoid' || formula.dimension !== dimension) return false;
  const { localStamp, turningPoint, exponent, transportStamp } = formula.table;
  const priceAt = (quantity: number): number =>
    Number(localStamp) / (1 + (quantity / Number(turningPoint)) ** Number(exponent)) + Number(transportStamp);
  return table.bands.every(
    ({ upTo, price }) => upTo === null || Math.abs(priceAt(Number(upTo)) / Number(price) - 1) < 0.01,
  );
}

/** True for the gross or rebated copy of another table, and for one of two parts that add up to a third. */
function isDerived(found: FoundTable, nearby: readonly FoundTable[]): boolean {
  if (nearby.some((other) => showsValuesOf(found, other))) return true;
  const own = pricesOf(found);
  const others = nearby
    .filter((other) => other !== found && editionKey(other.facets) === editionKey(found.facets))
    .map(pricesOf)
    .filter(({ length }) => length > 0 && length === own.length);
  const isTimes = (whole: number[], factor: number): boolean =>
    own.every((price, band) => Math.abs(price / (whole[band] ?? 0) - factor) < 0.005);
  const addsUp = (whole: number[], rest: number[]): boolean =>
    own.every((price, band) => Math.abs(price + (rest[band] ?? 0) - (whole[band] ?? 0)) < 0.0051);
  return others.some(
    (whole) =>
      [...VAT_FACTORS, MUNICIPAL_REBATE].some((factor) => isTimes(whole, factor)) ||
      others.some((rest) => rest !== whole && addsUp(whole, rest)),
  );
}

/** What speaks for a table against others for the same charge. */
function rankEvidence(found: FoundTable, nearby: readonly FoundTable[]): Findings {
  const { isRebated, age, tax, share } = found.facets;
  return {
    'derived-from-another-table': isDerived(found, nearby),
    'titled-as-side-prices': Boolean(isRebated) || age === 'old' || tax === 'gross' || share === 'part',
    'titled-as-total': share === 'total',
    'model-unproven': found.doubts.some(({ code }) => code === 'model-assumed'),
    'many-bands': Math.min(pricesOf(found).length, 2) / 10,
  };
}

/** A summary or an example may print some rows of a table again. */
function repeats(found: FoundTable, whole: FoundTable): boolean {
  if (found.table.model === 'sigmoid') return JSON.stringify(found.table) === JSON.stringify(whole.table);
  return showsValuesOf(found, whole) || pricesOf(found).every((price) => pricesOf(whole).includes(price));
}

/** Gives each table its place. Of two for one place, the other is named, unless its title and figures both explain it. */
export function assignSlots(tables: readonly FoundTable[]): { slots: Slots; doubts: Doubt[] } {
  const slots: Slots = {};
  const doubts: Doubt[] = [];
  const placed = placeTables(tables).map((one, index) => {
    const evidence = rankEvidence(one.found, tables.slice(Math.max(0, index - COPY_REACH), index + COPY_REACH + 1));
    return { ...one, evidence, score: scoreOf(evidence) };
  });
  for (const slot of TABLE_SLOTS) {
    const [best, ...rest] = placed.filter((one) => one.slot === slot).sort((a, b) => b.score - a.score);
    if (!best) continue;
    slots[slot] = best.found;
    if (best.isAssumed) doubts.push({ code: 'metering-assumed', path: slot, line: best.found.line });
    const rival = rest.find(({ found, evidence }) => {
      const isTitledApart = evidence['titled-as-side-prices'] && !best.evidence['titled-as-side-prices'];
      return (
        !(isTitledApart && (evidence['derived-from-another-table'] || best.evidence['titled-as-total'])) &&
        !repeats(found, best.found)
      );
    });
    if (rival) doubts.push({ code: 'second-table', path: slot, line: rival.found.line });
  }
  return { slots, doubts };
}
