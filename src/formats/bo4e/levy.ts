import { CONCESSION_FREE_ABOVE_KWH, type ConcessionRate, Decimal } from '../../engine';
import type { DoubtReason } from '../price-sheets/draft';
import { scaled } from '../values/numbers';
import { limitedSteps } from './limits';
import { keyOf, LEVY_GROUPS } from './names';
import type { Node } from './node';
import { isFlat, methodOf, priceOf, refuseSurcharges, requirePlainPrices, stepsOf, typeOf } from './position';
import { priceFactor, requireZoning } from './units';

/** The one step with a rate, where the bands only spell out the legal exemption, which the engine applies itself. */
function stepBelowExemption(position: Node): Node | undefined {
  requireZoning(position, 'energy');
  const [first, ...above] = limitedSteps(position, [], 'energy', []);
  const isExemption =
    (methodOf(position) ?? 'STUFEN') === 'STUFEN' &&
    new Decimal(first?.upTo ?? 0).round().eq(CONCESSION_FREE_ABOVE_KWH) &&
    above.every(({ step }) => Number(priceOf(step)) === 0);
  return isExemption ? first?.step : undefined;
}

/** Undefined where the position is no concession levy for a group of gas customers. */
export function readLevy(object: Node, position: Node, doubts: DoubtReason[]): ConcessionRate | undefined {
  if (typeOf(position) !== 'KONZESSIONS_ABGABE') return undefined;
  const name = object.get('kundengruppeKA').choice() ?? '';
  const group = keyOf(LEVY_GROUPS, (known) => name.startsWith(known));
  if (!group) return undefined;
  refuseSurcharges(object);
  requirePlainPrices(position);
  const step = isFlat(position) ? stepsOf(position)[0] : group === 'special' && stepBelowExemption(position);
  if (!step) return position.get('preisstaffeln').refuse('banded-fee');
  const inhabitants = /[^G]_(\d+)$/.exec(name)?.[1];
  const ctPerKwh = scaled(priceOf(step), priceFactor(position, step, 'energy', doubts));
  return { group, ...(inhabitants && { upToInhabitants: Number(inhabitants) }), ctPerKwh };
}
