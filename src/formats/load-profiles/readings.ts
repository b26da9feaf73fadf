import { Decimal } from '../../engine';
import { runsOf } from '../text/lists';
import type { Interval } from './types';

/** No hour takes this many times what the busiest ordinary ones do. Such a rise is another meter. */
const JUMP = 100;

export interface Differences {
  intervals: Interval[];
  /** Where readings were missing, and what passed is shared evenly. */
  spread: number[];
  /** Where the meter was changed, so that what passed is unknown. */
  changes: number[];
}

type Reading = Interval & { value: Decimal };

/** A reading that falls out of line and is then made good, such as a logger's zero or an error code, is a missing one. */
function withoutGlitches(readings: readonly Reading[]): Reading[] {
  const runs = runsOf(readings, (before, after) => !before.value.eq(after.value));
  return runs.flatMap((run, place) => {
    const [before, after, { value }] = [runs[place - 1]?.[0].value, runs[place + 1]?.[0].value, run[0]];
    // Between two glitches, a meter that stands still looks like one itself.
    const isLonger =
      run.length > Math.max(runs[place - 1]?.length ?? 0, runs[place + 1]?.length ?? 0) &&
      Boolean(before && after?.eq(before));
    return !before || !after || isLonger || after.lt(before) || (value.gte(before) && value.lte(after)) ? run : [];
  });
}

/** A counter that runs over from its last digits to zero has not been changed. */
function passedBetween(before: Decimal, after: Decimal, largest: number): Decimal | undefined {
  const rise = after.gte(before)
    ? after.minus(before)
    : new Decimal(10)
        .pow(before.e + 1)
        .minus(before)
        .plus(after);
  return rise.lte(largest * (after.gte(before) ? JUMP : 3)) ? rise : undefined;
}

/** Turns meter readings, each at the end of its interval, into what passed between them. */
export function differences(all: readonly Interval[]): Differences {
  const readings = withoutGlitches(
    all.filter((one): one is Reading => one.value !== undefined).sort((a, b) => a.end - b.end),
  );
  const rises = Float64Array.from(
    readings.slice(1),
    ({ value }, place) => value.toNumber() - (readings[place]?.value.toNumber() ?? 0),
  )
    .filter((rise) => rise > 0)
    .sort();
  const largest = rises.length < 8 ? Infinity : (rises[Math.floor((rises.length - 1) * 0.9)] as number);
  const found: Differences = { intervals: [], spread: [], changes: [] };
  readings.forEach(({ start, end, value, status, meter }, place) => {
    const before = readings[place - 1];
    // Two readings for one moment close the old meter and open the new.
    if (!before || before.end === end) return;
    const step = end - start;
    const count = Math.max(1, Math.round((end - before.end) / step));
    const isOtherMeter =
      (Boolean(meter && before.meter) && meter !== before.meter) || (largest === Infinity && value.lt(before.value));
    const passed = isOtherMeter ? undefined : passedBetween(before.value, value, largest * count);
    if (!passed) found.changes.push(before.end);
    else if (count > 1) found.spread.push(before.end);
    // Over more than a month, an even share says nothing about any hour.
    if (!passed || count > 3000) {
      found.intervals.push({ start, end, value: undefined });
      return;
    }
    const share = count > 1 ? passed.div(count).toDecimalPlaces(6, Decimal.ROUND_DOWN) : passed;
    for (let left = count; left > 0; left--) {
      const part = left > 1 || count === 1 ? share : passed.minus(share.times(count - 1));
      found.intervals.push({ start: end - left * step, end: end - (left - 1) * step, value: part, status });
    }
  });
  return found;
}
