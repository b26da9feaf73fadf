import { bandsOf, Decimal, type Dimension, type PriceTable, sum } from '../../engine';
import type { DoubtReason } from '../price-sheets/draft';
import type { Node } from './node';
import { methodOf } from './position';

const MONTHS = 12;
/** Printed Sockel amounts stray from the zone sums, as they come from prices with more digits. */
const SOCKEL_TOLERANCE = { share: 0.01, euros: 1 };

interface Limited {
  upTo: string | null;
}

export interface Prices {
  position: Node;
  dimension: Dimension;
  model: 'steps' | 'zones' | 'sockel';
  bands: (Limited & { price: string })[];
}

export interface BaseAmounts {
  position: Node;
  isMonthly: boolean;
  bands: (Limited & { eurosAYear: Decimal })[];
}

const endOf = ({ upTo }: Limited): Decimal => new Decimal(upTo ?? Infinity);
const indexAt = (bands: readonly Limited[], limit: Limited): number =>
  bands.findIndex((band) => endOf(band).gte(endOf(limit)));

function amountAt({ bands }: BaseAmounts, limit: Limited): Decimal {
  return bands[indexAt(bands, limit)]?.eurosAYear ?? new Decimal(0);
}

/** Every limit of any position, as far as all of them reach. */
function commonLimits(prices: Prices, bases: readonly BaseAmounts[], doubts: DoubtReason[]): Limited[] {
  const all: { position: Node; bands: Limited[] }[] = [prices, ...bases];
  const end = Decimal.min(...all.map(({ bands }) => endOf(bands.at(-1) as Limited)));
  const priced = endOf(prices.bands.at(-1) as Limited);
  if (priced.gt(end))
    doubts.push({ code: 'not-imported', name: `${prices.position.get('preisstaffeln').place} > ${end.toFixed()}` });
  return all
    .flatMap(({ bands }) => bands.filter((band) => endOf(band).lte(end)))
    .toSorted((a, b) => endOf(a).comparedTo(endOf(b)))
    .filter((band, index, sorted) => index === 0 || !endOf(band).eq(endOf(sorted[index - 1] as Limited)));
}

function hasSameBands(prices: Prices, { bands }: BaseAmounts): boolean {
  const inner = (all: readonly Limited[]): string => all.slice(0, -1).map(endOf).join();
  return inner(bands) === inner(prices.bands);
}

function isZoneSums(prices: Prices, { bands }: BaseAmounts): boolean {
  const zones = bandsOf({ model: 'zones', bands: prices.bands }, prices.dimension);
  return bands.every(({ eurosAYear }, index) => {
    const zoneSum = zones[index]?.base ?? new Decimal(0);
    const deviation = eurosAYear.minus(bands[0]?.eurosAYear ?? 0).minus(zoneSum);
    return deviation.abs().lte(zoneSum.times(SOCKEL_TOLERANCE.share).plus(SOCKEL_TOLERANCE.euros));
  });
}

/** Whether the amounts already pay for the zones below. Adding those to a zone sum would count them twice. */
function isSockel(prices: Prices, base: BaseAmounts, doubts: DoubtReason[]): boolean {
  if (base.bands.length === 1) return false;
  const method = methodOf(base.position);
  const methodField = base.position.get('berechnungsmethode');
  if (prices.model === 'steps') {
    if ((method ?? 'STUFEN') !== 'STUFEN') methodField.refuseBeside(prices.position.get('berechnungsmethode'));
    return false;
  }
  const isSameBands = hasSameBands(prices, base);
  if (prices.model === 'sockel' || method === 'VORZONEN_GP')
    return isSameBands || base.position.get('preisstaffeln').refuseBeside(prices.position.get('preisstaffeln'));
  if (isSameBands && isZoneSums(prices, base)) {
    doubts.push({ code: 'model-assumed', model: 'sockel' });
    return true;
  }
  // Only STUFEN says that the one amount of the band reached is due on top of the zones.
  return method === 'STUFEN' ? false : methodField.refuse();
}

function besideZones({ bands }: Prices, bases: readonly BaseAmounts[]): PriceTable {
  const isMonthly = bases.every((base) => base.isMonthly);
  const eurosAYear = sum(bases.map((base) => amountAt(base, { upTo: null })));
  const base = eurosAYear.div(isMonthly ? MONTHS : 1).toFixed();
  return { model: 'zones', base, ...(isMonthly && { basePer: 'month' }), bands };
}

/** Prices and base amounts as one table, which has a band wherever either of them changes. */
export function withBaseAmounts(prices: Prices, bases: readonly BaseAmounts[], doubts: DoubtReason[]): PriceTable {
  if (prices.model === 'zones' && bases.every(({ bands }) => bands[0]?.upTo === null))
    return besideZones(prices, bases);
  const [sockel, secondSockel] = bases.filter((base) => isSockel(prices, base, doubts));
  if (sockel) secondSockel?.position.get('leistungstyp').refuseBeside(sockel.position.get('leistungstyp'));
  const zones = bandsOf({ model: 'zones', bands: prices.bands }, prices.dimension);
  const limits = commonLimits(prices, bases, doubts);

  const rows = limits.map((limit, index) => {
    const priceIndex = indexAt(prices.bands, limit);
    const zone = zones[priceIndex] as (typeof zones)[number];
    const withinZone = new Decimal(limits[index - 1]?.upTo ?? 0).minus(zone.lower).times(zone.eurosPerUnit);
    const below = prices.model === 'steps' ? new Decimal(0) : withinZone.plus(sockel ? 0 : zone.base);
    const eurosAYear = bases.reduce((total, base) => total.plus(amountAt(base, limit)), below);
    return { upTo: limit.upTo, price: zone.printedPrice, eurosAYear, isListed: below.isZero() };
  });
  // Monthly amounts stay monthly, so that the sheet shows the operator's figures.
  const isMonthly = bases.every((base) => base.isMonthly) && rows.every((row) => row.isListed);
  const bands = rows.map(({ upTo, eurosAYear, price }) => ({
    upTo,
    base: eurosAYear.div(isMonthly ? MONTHS : 1).toFixed(),
    price,
  }));
  const period = isMonthly ? ({ basePer: 'month' } as const) : {};
  return { model: prices.model === 'steps' ? 'steps' : 'sockel', ...period, bands };
}
