import type { Dimension } from '../../../engine';
import { median } from '../../text/lists';
import { type PriceUnit, priceUnitsIn, quantityUnitsIn } from '../../values/price-units';
import type { Column } from './columns';
import type { Findings } from './evidence';

/** The units of a table, as factors to kWh and ct/kWh, or to kW and €/kW. */
export interface Units {
  dimension: Dimension;
  limitFactor: number;
  priceFactor: number;
}

export interface UnitReading {
  units: Units;
  findings: Findings;
  /** The labels say otherwise, or are silent on a rare unit. */
  isAssumed: boolean;
}

/** These are always tried, since labels are wrong at times. */
const USUAL: readonly PriceUnit[] = [
  { dimension: 'energy', factor: 1 },
  { dimension: 'capacity', factor: 1 },
  { dimension: 'energy', factor: 100 },
];

export function unitsName({ dimension, limitFactor, priceFactor }: Units): string {
  const prefix = { 1: 'k', 1000: 'M' }[limitFactor] ?? 'G';
  if (dimension === 'capacity') return `${prefix}W, €/kW`;
  return `${prefix}Wh, ${{ 1: 'ct/kWh', 100: '€/kWh' }[priceFactor] ?? '€/MWh'}`;
}

/** Euros for one printed unit of quantity at one printed unit of price. */
export function toEuros({ dimension, limitFactor, priceFactor }: Units): number {
  return limitFactor * priceFactor * (dimension === 'energy' ? 0.01 : 1);
}

/** How the figures, in these units, differ from those of real sheets. */
function oddities(units: Units, upTo: readonly number[], printedPrices: readonly number[]): Findings {
  const limits = upTo.filter(Number.isFinite).map((limit) => limit * units.limitFactor);
  const prices = printedPrices.map((price) => price * units.priceFactor);
  const [first = 0, top = 0, highest = 0, typical = 0] = [limits[0], limits.at(-1), prices[0], median(prices)];
  if (units.dimension === 'capacity') {
    return {
      'impossible-prices': typical > 120 || typical < 0.5,
      'impossible-first-limit': top < 20 || (first > 20_000 && limits.length > 1),
      'unusual-prices': typical < 3.5,
      'low-first-price': highest < 6,
      'limits-too-high': (median(limits) ?? 0) > 200_000 && limits.length > 1,
    };
  }
  const isSlpSized = first < 100_000;
  return {
    'impossible-prices': typical > 15 || typical < 0.012,
    'impossible-first-limit': first < 200 || (first > 1e8 && limits.length > 1),
    'unusual-prices': typical > 7 || highest > 9,
    'dear-for-large-sites': !isSlpSized && typical > 3.5 && limits.length > 1,
    'cheap-for-small-sites': isSlpSized && typical < 0.25,
    'ends-early': top < 20_000 && (limits.length > 2 ? 1 : 1 / 3),
  };
}

/** The units that a column of prices may be in. Its own label states them, or else the text above the table does. */
export function unitReadings(price: Column, limitLabel: string, notes: string, upTo: readonly number[]): UnitReading[] {
  const named = (text: string): PriceUnit[] => {
    const units = priceUnitsIn(text);
    return units.length === 0 && /leistungspreis/.test(text) ? USUAL.slice(1, 2) : units;
  };
  const own = price.facets.priceUnit ? [price.facets.priceUnit] : named(price.label);
  const prices = own.length > 0 ? own : named(notes);
  const ownLimits = quantityUnitsIn(limitLabel);
  const limitFactors = (ownLimits.length > 0 ? ownLimits : quantityUnitsIn(notes)).map(
    ({ exponent }) => 10 ** exponent,
  );
  const isSame = (one: PriceUnit, other: PriceUnit): boolean =>
    one.dimension === other.dimension && one.factor === other.factor;
  const tried = [...prices, ...USUAL].filter((one, at, all) => all.findIndex((other) => isSame(one, other)) === at);
  return tried.flatMap((unit) =>
    [...new Set([...limitFactors, 1])].map((limitFactor): UnitReading => {
      const units = { dimension: unit.dimension, limitFactor, priceFactor: unit.factor };
      const isStated = prices.some((stated) => isSame(stated, unit));
      const isRare = unit.factor !== 1 || limitFactor !== 1;
      const isOverruled =
        (own.length > 0 && !isStated) || (ownLimits.length > 0 && !limitFactors.includes(limitFactor));
      const findings: Findings = {
        ...oddities(units, upTo, price.values),
        'unit-stated': isStated && !isRare,
        'rare-unit-stated': isStated && isRare,
        'rare-unit-not-stated': !isStated && unit.factor !== 1,
        'other-unit-stated': isOverruled,
      };
      const isContradicted = prices.some(({ dimension }) => dimension === unit.dimension) || unit.factor !== 1;
      return { units, findings, isAssumed: isOverruled || (!isStated && isContradicted) };
    }),
  );
}
