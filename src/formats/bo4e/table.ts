import { Decimal, type Dimension, type PriceTable } from '../../engine';
import type { DoubtReason } from '../price-sheets/draft';
import { scaled } from '../values/numbers';
import { type BaseAmounts, withBaseAmounts } from './base-prices';
import { limitedSteps } from './limits';
import { keyOf, METHODS } from './names';
import type { Node } from './node';
import { methodOf, priceOf, requirePlainPrices, stepsOf } from './position';
import { readSigmoid } from './sigmoid';
import { fixedUnit, priceFactor, requireZoning } from './units';

function modelOf(position: Node): PriceTable['model'] {
  const steps = stepsOf(position);
  const name = methodOf(position) ?? (steps.length === 1 ? METHODS.steps : undefined);
  const model = keyOf(METHODS, (known) => known === name) ?? position.get('berechnungsmethode').refuse();
  if (model === 'sigmoid') return model;
  const formula = steps.map((step) => step.get('sigmoidparameter')).find((one) => Number(one.get('A').decimal()) > 0);
  formula?.refuseBeside(position.get('berechnungsmethode'));
  return model;
}

function readBase(position: Node, price: Node, dimension: Dimension, doubts: DoubtReason[]): BaseAmounts {
  if (methodOf(position) && modelOf(position) === 'sigmoid') position.get('berechnungsmethode').refuse();
  const bands = limitedSteps(position, [price], dimension, doubts).map(({ step, upTo }) => {
    const { toEuros, timesAYear } = fixedUnit(position, step, doubts);
    return { upTo, timesAYear, eurosAYear: new Decimal(priceOf(step)).times(toEuros).times(timesAYear) };
  });
  return { position, bands, isMonthly: bands.every(({ timesAYear }) => timesAYear === 12) };
}

/** A price position and the positions of its base amounts, as a price table. */
export function readTable(
  position: Node,
  bases: readonly Node[],
  dimension: Dimension,
  doubts: DoubtReason[],
): PriceTable {
  const model = modelOf(position);
  for (const one of [position, ...bases]) {
    requireZoning(one, dimension);
    requirePlainPrices(one);
  }
  if (model === 'sigmoid') {
    const charged = bases.flatMap(stepsOf).find((step) => Number(priceOf(step)) > 0);
    charged?.get('preis', 'einheitspreis').refuse('base-with-sigmoid');
    return readSigmoid(position, dimension, doubts);
  }
  const bands = limitedSteps(position, bases, dimension, doubts).map(({ step, upTo }) => ({
    upTo,
    price: scaled(priceOf(step), priceFactor(position, step, dimension, doubts)),
  }));
  if (bases.length === 0) return model === 'steps' ? { model, bands } : { model: 'zones', bands };
  const amounts = bases.map((base) => readBase(base, position, dimension, doubts));
  return withBaseAmounts({ position, dimension, model, bands }, amounts, doubts);
}
