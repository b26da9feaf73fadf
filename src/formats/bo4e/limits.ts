import { Decimal, type Dimension } from '../../engine';
import type { DoubtReason } from '../price-sheets/draft';
import { scaled } from '../values/numbers';
import type { Node } from './node';
import { methodOf, stepsOf, upperLimitOf } from './position';
import { limitFactor, statesLimitUnit } from './units';

/** A step with its upper limit in kWh or kW. Null is an open end. */
export interface LimitedStep {
  step: Node;
  upTo: string | null;
}

interface Bounds extends LimitedStep {
  from: string | undefined;
  /** One of the step's own units, in kWh or kW. */
  unitSize: number;
}

/** A sheet's limits include their value, so one that excludes it moves down by this much. */
const JUST_BELOW = '0.001';

/** Of two positions with the same figures as limits, one may leave the unit to the other. */
function unitSource(position: Node, step: Node, partners: readonly Node[]): [position: Node, step: Node] {
  const figures = (one: Node): string =>
    stepsOf(one)
      .map((each) => Number(upperLimitOf(each)))
      .join();
  const partner = statesLimitUnit(position)
    ? undefined
    : partners.find((other) => statesLimitUnit(other) && figures(other) === figures(position));
  const twin = partner && stepsOf(partner)[stepsOf(position).findIndex(({ place }) => place === step.place)];
  return partner && twin ? [partner, twin] : [position, step];
}

function sortedBounds(
  position: Node,
  partners: readonly Node[],
  dimension: Dimension,
  doubts: DoubtReason[],
): Bounds[] {
  const bounds = stepsOf(position).map((step): Bounds => {
    const unitSize = limitFactor(...unitSource(position, step, partners), dimension, doubts);
    const [from, upTo] = [step.get('staffelgrenzeVon').decimal(), upperLimitOf(step)];
    return { step, unitSize, from: from && scaled(from, unitSize), upTo: upTo ? scaled(upTo, unitSize) : null };
  });
  const end = ({ upTo }: Bounds): number => Number(upTo ?? Number.MAX_VALUE);
  const start = ({ from }: Bounds): number => Number(from ?? 0);
  // Starts may be left out, or be 0 throughout where .NET and Go never set them.
  const rank =
    new Set(bounds.map(start)).size === bounds.length && bounds.slice(1).every(({ from }) => from) ? start : end;
  return bounds.toSorted((a, b) => rank(a) - rank(b));
}

/** A position's steps in rising order. `partners` are the positions that make one table with it. */
export function limitedSteps(
  position: Node,
  partners: readonly Node[],
  dimension: Dimension,
  doubts: DoubtReason[],
): LimitedStep[] {
  const bounds = sortedBounds(position, partners, dimension, doubts);
  const [first] = bounds;
  if (first?.from && Number(first.from) > first.unitSize) doubts.push({ code: 'starts-above-zero', from: first.from });
  return bounds.map(({ step, upTo }, index) => {
    const next = bounds[index + 1];
    if (!next) return { step, upTo };
    const limit = upTo ?? step.get('staffelgrenzeBis').refuse();
    if (next.upTo && new Decimal(next.upTo).lte(limit))
      next.step.get('staffelgrenzeBis').refuseBeside(step.get('staffelgrenzeBis'));
    if (next.from === undefined) return { step, upTo };
    const gap = new Decimal(next.from).minus(limit);
    if (gap.lt(0) || gap.gt(next.unitSize)) doubts.push({ code: 'limits-disagree', upTo: limit, nextFrom: next.from });
    if (!gap.isZero() || [position, ...partners].some((one) => methodOf(one)?.includes('ZONEN'))) return { step, upTo };
    // Before 202601, which renamed the price, a shared limit belonged to the upper step.
    const isExclusive = !step.get('preis').exists;
    doubts.push({ code: isExclusive ? 'exclusive-limits' : 'shared-limits' });
    return { step, upTo: isExclusive ? new Decimal(limit).minus(JUST_BELOW).toFixed() : limit };
  });
}
