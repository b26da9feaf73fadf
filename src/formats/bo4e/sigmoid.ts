import { Decimal, type Dimension, type PriceTable } from '../../engine';
import type { DoubtReason } from '../price-sheets/draft';
import { scaled } from '../values/numbers';
import type { Node } from './node';
import { stepsOf, upperLimitOf } from './position';
import { limitFactor, priceFactor } from './units';

/** Outside this range, the stamps cannot be in the unit that their position states. */
const USUAL_CT_PER_KWH = { from: 0.04, to: 25 };
const OTHER_STAMP_UNITS = [
  { unit: '€/kWh', factor: 100 },
  { unit: 'ct/kWh', factor: 1 },
];

/** The schema labels the stamps EUR/kWh whatever the position says, so their size must decide. */
function energyStampFactor(stamps: Decimal, stated: number, doubts: DoubtReason[]): number {
  const isUsual = (factor: number): boolean =>
    stamps.times(factor).gte(USUAL_CT_PER_KWH.from) && stamps.times(factor).lte(USUAL_CT_PER_KWH.to);
  const other = isUsual(stated) ? undefined : OTHER_STAMP_UNITS.find(({ factor }) => isUsual(factor));
  if (other) doubts.push({ code: 'unit-by-arithmetic', unit: other.unit });
  return other?.factor ?? stated;
}

export function readSigmoid(position: Node, dimension: Dimension, doubts: DoubtReason[]): PriceTable {
  const [step, second] = stepsOf(position);
  second?.refuse();
  const field = (letter: string): Node => step.get('sigmoidparameter').get(letter);
  const positive = (letter: string): string =>
    Number(field(letter).requiredDecimal()) > 0 ? field(letter).requiredDecimal() : field(letter).refuse();
  const [local, transport] = [field('A').requiredDecimal(), field('D').requiredDecimal()];
  const stated = priceFactor(position, step, dimension, doubts);
  const factor =
    dimension === 'energy' ? energyStampFactor(new Decimal(local).plus(transport), stated, doubts) : stated;

  // A sheet's formula holds for every quantity, and has no price beside it.
  const [from, price] = [step.get('staffelgrenzeVon'), step.get('preis', 'einheitspreis')];
  if (Number(from.decimal()) > 1) doubts.push({ code: 'not-imported', name: from.quoted });
  if (upperLimitOf(step)) doubts.push({ code: 'not-imported', name: step.get('staffelgrenzeBis').quoted });
  if (Number(price.decimal()) > 0) doubts.push({ code: 'not-imported', name: price.quoted });
  return {
    model: 'sigmoid',
    localStamp: scaled(local, factor),
    turningPoint: scaled(positive('B'), limitFactor(position, step, dimension, doubts)),
    exponent: positive('C'),
    transportStamp: scaled(transport, factor),
  };
}
