import type { YearShare } from '../dates';
import { perObject } from '../memo';
import { type Decimal, hundredths, ONE } from '../money';
import { bandAmount, baseBesideZones, type CompiledBand, findBand, quantityPart } from '../prices/bands';
import { type Precision, sigmoidPrice } from '../prices/sigmoid';
import { bandsOf } from '../prices/table';
import type { BandTable, PriceTable, SigmoidTable } from '../sheet/schema';
import { dimensionOf, meteringOf, type TableSlot } from '../vocabulary';
import { type BillLine, finishLine, type LineDraft } from './lines';

/** What one table is asked to price. */
export interface Usage {
  slot: TableSlot;
  /** The year's kWh or peak kW. It picks the band or the sigmoid price. */
  annual: Decimal;
  /** Energy delivered in a period other than one year. */
  deliveredKwh?: Decimal;
  shares?: YearShare[];
}

const BASE_KIND = { 'slp.energy': 'base', 'rlm.energy': 'energy-base', 'rlm.capacity': 'capacity-base' } as const;

/** Energy is charged by the kWh delivered, so only capacity is shared by days. */
function quantityShares({ slot, shares }: Usage): YearShare[] | undefined {
  return slot === 'rlm.capacity' ? shares : undefined;
}

function sigmoidLine(table: SigmoidTable, usage: Usage, precision: Precision): BillLine {
  const dimension = dimensionOf(usage.slot);
  const quantity = usage.deliveredKwh ?? usage.annual;
  const price = sigmoidPrice(table, usage.annual, precision);
  return finishLine({
    item: { kind: dimension, model: 'sigmoid' },
    unrounded: dimension === 'energy' ? hundredths(price, quantity) : price.times(quantity),
    formula: { type: 'sigmoid', dimension, quantity, at: usage.annual, table, price },
    quantity,
    price,
    shares: quantityShares(usage),
    sources: [usage.slot],
  });
}

export function bandSources(table: BandTable, slot: TableSlot, band: CompiledBand): string[] {
  const path = (index: number): string => `${slot}.bands.${index}`;
  const sources = [`${slot}.model`, `${slot}.base`, `${slot}.basePer`, path(band.index)];
  if (table.model === 'zones') for (let index = 0; index < band.index; index++) sources.push(path(index));
  else if (band.index > 0) sources.push(`${path(band.index - 1)}.upTo`);
  if (band.isImplied) sources.push(`${path(band.index + 1)}.base`);
  return sources;
}

type Priced = Pick<LineDraft, 'unrounded' | 'formula' | 'quantity' | 'price'>;

function averagePriced(band: CompiledBand, annualKwh: Decimal, quantity: Decimal): Priced {
  const annualAmount = bandAmount(band, annualKwh);
  return {
    unrounded: annualAmount.times(quantity).div(annualKwh),
    formula: { type: 'average-price', quantity, annualKwh, annualAmount },
    quantity,
    price: annualAmount.times(100).div(annualKwh),
  };
}

function quantityPriced(table: BandTable, band: CompiledBand, usage: Usage): Priced {
  const dimension = dimensionOf(usage.slot);
  const quantity = usage.deliveredKwh ?? usage.annual;
  const { price } = band;
  if (table.model === 'zones') {
    const zones = bandsOf(table, dimension).slice(0, band.index + 1);
    return {
      unrounded: bandAmount(band, quantity),
      formula: { type: 'zones', dimension, quantity, zones },
      quantity,
      price,
    };
  }
  const unrounded = quantityPart(band, quantity);
  if (table.model === 'steps') {
    return {
      unrounded,
      formula: { type: 'unit-price', dimension, quantity, price: band.printedPrice },
      quantity,
      price,
    };
  }
  const formula = { type: 'above-sockel', dimension, quantity, band } as const;
  return { unrounded, formula, quantity: quantity.minus(band.covered), price };
}

function baseLine(table: BandTable, band: CompiledBand, { slot, shares }: Usage, sources: string[]): BillLine {
  const { model } = table;
  const [yearly, printed] =
    table.model === 'zones' ? [baseBesideZones(table), table.base ?? '0'] : [band.base, band.printedBase];
  return finishLine({
    item: { kind: model === 'sockel' && slot === 'slp.energy' ? 'energy-base' : BASE_KIND[slot], model },
    unrounded: yearly,
    formula: { type: 'fixed', price: printed, per: table.basePer ?? 'year' },
    quantity: ONE,
    price: yearly,
    band: model === 'zones' ? undefined : band,
    shares,
    sources,
  });
}

// By metering type, since one table object may stand in both energy slots.
const keptSources = { slp: perObject<CompiledBand, string[]>(), rlm: perObject<CompiledBand, string[]>() };
const yearlyBaseLines = perObject<string[], BillLine>();

/** The lines of one band, also of one that the quantity does not fall in. */
export function bandLines(table: BandTable, band: CompiledBand, usage: Usage): BillLine[] {
  const { slot, annual, deliveredKwh } = usage;
  const sources = keptSources[meteringOf(slot)](band, () => bandSources(table, slot, band));
  // A whole year has the lines of the year's own bill, since one line may round otherwise than two.
  const isWholeYear = deliveredKwh?.eq(annual) && usage.shares?.every(({ days, daysInYear }) => days === daysInYear);
  const isAveraged =
    deliveredKwh && table.model !== 'steps' && !annual.isZero() && !(isWholeYear && usage.shares?.length === 1);
  const { unrounded, formula, quantity, price } = isAveraged
    ? averagePriced(band, annual, deliveredKwh)
    : quantityPriced(table, band, usage);
  const item = { kind: dimensionOf(slot), model: table.model };
  const main = finishLine({ item, unrounded, formula, quantity, price, band, shares: quantityShares(usage), sources });
  // The year's average price holds a Sockel amount, but not a base price, which goes by days.
  const hasBaseLine = table.model === 'zones' ? Number(table.base) > 0 : !isAveraged && !band.base.isZero();
  if (!hasBaseLine) return [main];
  const base = (): BillLine => baseLine(table, band, usage, sources);
  return [usage.shares ? base() : yearlyBaseLines(sources, base), main];
}

/** Undefined beyond the last band. */
export function tableLines(table: PriceTable, usage: Usage, precision: Precision): BillLine[] | undefined {
  if (table.model === 'sigmoid') return [sigmoidLine(table, usage, precision)];
  const band = findBand(bandsOf(table, dimensionOf(usage.slot)), usage.annual);
  return band && bandLines(table, band, usage);
}
