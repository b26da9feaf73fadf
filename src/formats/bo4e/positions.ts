import { bandsOf, Decimal, type Dimension, type PriceTable } from '../../engine';
import type { DoubtReason } from '../price-sheets/draft';
import { scaled } from '../text/numbers';
import { keyOf, METHODS } from './names';
import type { Node } from './node';

const PER_YEAR: Record<string, number> = { JAHR: 1, HALBJAHR: 2, QUARTAL: 4, MONAT: 12, TAG: 365 };
const IN_EUROS: Record<string, number> = { EUR: 1, CT: 0.01 };
const UNIT_SIZES: Record<Dimension, Record<string, number>> = {
  energy: { KWH: 1, MWH: 1000 },
  capacity: { KW: 1, MW: 1000 },
};
/** Past these, a stamp or price cannot be in the unit that its position states. */
const USUAL_PRICES: Record<Dimension, [number, number]> = { energy: [0.04, 25], capacity: [0.8, 200] };

function lookUp(node: Node, table: Record<string, number>, fallback?: number): number {
  const name = node.choice();
  return (name === undefined ? fallback : table[name]) ?? node.refuse();
}

export function stepsOf(position: Node): Node[] {
  const steps = position.get('preisstaffeln').list();
  return steps.length > 0 ? steps : position.get('preisstaffeln').refuse();
}

export function priceOf(step: Node): string {
  return step.get('preis', 'einheitspreis').requiredDecimal();
}

/** A fixed amount's factor to euros, and how often a year it is due. */
export function fixedUnit(position: Node): { toEuros: number; timesAYear: number } {
  const perUnit = PER_YEAR[position.get('bezugsgroesse').choice() ?? ''];
  return {
    toEuros: lookUp(position.get('preiseinheit'), IN_EUROS),
    timesAYear: lookUp(position.get('zeitbasis'), PER_YEAR, perUnit ?? 1),
  };
}

/** The factor from a position's prices to ct/kWh or €/kW a year. */
export function priceFactor(position: Node, dimension: Dimension): number {
  const euros = new Decimal(lookUp(position.get('preiseinheit'), IN_EUROS)).div(
    lookUp(position.get('bezugsgroesse'), UNIT_SIZES[dimension], 1),
  );
  return euros.times(dimension === 'energy' ? 100 : lookUp(position.get('zeitbasis'), PER_YEAR, 1)).toNumber();
}

function sortedSteps(position: Node): Node[] {
  const start = (step: Node): number => Number(step.get('staffelgrenzeVon').decimal() ?? 0);
  return stepsOf(position).toSorted((a, b) => start(a) - start(b));
}

function limitsOf(position: Node, doubts: DoubtReason[]): (string | null)[] {
  const steps = sortedSteps(position);
  const start = steps[0]?.get('staffelgrenzeVon').decimal();
  if (Number(start) > 1) doubts.push({ code: 'starts-above-zero', from: start ?? '' });
  return steps.map((step, index) => {
    const upTo = step.get('staffelgrenzeBis').decimal();
    const next = steps[index + 1];
    // .NET and Go cannot hold null here, so their open end is 0.
    if (!next) return Number(upTo) > 0 && !/^9{8,}$/.test(upTo ?? '') ? (upTo ?? null) : null;
    const [limit, from] = [upTo ?? step.get('staffelgrenzeBis').refuse(), next.get('staffelgrenzeVon').decimal()];
    const gap = from === undefined ? 1 : Number(from) - Number(limit);
    if (gap < 0 || gap > 1) doubts.push({ code: 'limits-disagree', upTo: limit, nextFrom: from ?? '' });
    if (gap !== 0 || position.get('berechnungsmethode').choice()?.includes('ZONEN')) return limit;
    // Before 202601, which renamed the price, a shared limit belonged to the upper step.
    const isExclusive = !step.get('preis').exists;
    doubts.push({ code: isExclusive ? 'exclusive-limits' : 'shared-limits' });
    return isExclusive ? new Decimal(limit).minus('0.001').toFixed() : limit;
  });
}

function sigmoidOf(position: Node, dimension: Dimension, doubts: DoubtReason[]): PriceTable {
  const [step, second] = stepsOf(position);
  if (second) second.refuse();
  const parameter = (letter: string): string => (step as Node).get('sigmoidparameter').get(letter).requiredDecimal();
  let factor = priceFactor(position, dimension);
  // The schema labels the stamps EUR/kWh whatever the position says, so their size must decide.
  const top = (Number(parameter('A')) + Number(parameter('D'))) * factor;
  const [low, high] = USUAL_PRICES[dimension];
  if (dimension === 'energy' && (top < low || top > high)) {
    factor = top < low ? factor * 100 : factor / 100;
    doubts.push({ code: 'unit-by-arithmetic', unit: top < low ? '€/kWh' : 'ct/kWh' });
  }
  return {
    model: 'sigmoid',
    localStamp: scaled(parameter('A'), factor),
    turningPoint: parameter('B'),
    exponent: parameter('C'),
    transportStamp: scaled(parameter('D'), factor),
  };
}

/** A price position, with the position of its base amounts if there is one, as a price table. */
export function readTable(
  position: Node,
  base: Node | undefined,
  dimension: Dimension,
): { table: PriceTable; doubts: DoubtReason[] } {
  const doubts: DoubtReason[] = [];
  const method = position.get('berechnungsmethode');
  const name = method.choice()?.replace('STAFFELN', 'STUFEN');
  const isFlat = (name === undefined || name === 'KEINE') && stepsOf(position).length === 1;
  const model = keyOf(METHODS, (known) => known === name) ?? (isFlat ? 'steps' : method.refuse());
  if (/_EL$|VOLUMEN|DAUER|ANZAHL/.test(position.get('zonungsgroesse').choice() ?? ''))
    position.get('zonungsgroesse').refuse();
  if (model === 'sigmoid') {
    if (base) doubts.push({ code: 'not-imported', name: base.place });
    return { table: sigmoidOf(position, dimension, doubts), doubts };
  }

  const factor = priceFactor(position, dimension);
  const limits = limitsOf(position, doubts);
  const prices = sortedSteps(position).map((step, index) => ({
    upTo: limits[index] ?? null,
    price: scaled(priceOf(step), factor),
  }));
  if (!base) return { table: model === 'steps' ? { model, bands: prices } : { model: 'zones', bands: prices }, doubts };

  const { toEuros, timesAYear } = fixedUnit(base);
  const amounts = sortedSteps(base).map((step) =>
    scaled(scaled(priceOf(step), toEuros), timesAYear === 12 ? 1 : timesAYear),
  );
  const baseLimits = limitsOf(base, []);
  const isSameBands =
    amounts.length === prices.length &&
    baseLimits.every((limit, index) => Math.abs(Number(limit) - Number(limits[index])) < 0.01);
  if (amounts.length > 1 && !isSameBands) base.get('preisstaffeln').refuse();
  const period = timesAYear === 12 ? ({ basePer: 'month' } as const) : {};
  const bands = prices.map(({ upTo, price }, index) => ({ upTo, base: amounts[index] ?? amounts[0] ?? '0', price }));
  if (model !== 'zones' && (model === 'steps' || isSameBands)) return { table: { model, ...period, bands }, doubts };
  if (amounts.length > 1) {
    // Amounts for each zone are the sums of the zones below. Adding them to a zone sum would count those twice.
    doubts.push({ code: 'model-assumed', model: 'sockel' });
    return { table: { model: 'sockel', ...period, bands }, doubts };
  }
  // Zones with one base price are a Sockel table whose amounts start at that price.
  const yearly = new Decimal(amounts[0] ?? 0).times(timesAYear === 12 ? 12 : 1);
  const zones = bandsOf({ model: 'zones', bands: prices }, dimension);
  const cumulated = prices.map(({ upTo, price }, index) => ({
    upTo,
    base: yearly.plus(zones[index]?.base ?? 0).toFixed(),
    price,
  }));
  return { table: { model: 'sockel', bands: cumulated }, doubts };
}
