import { shareOf, stepsOf } from '../../values/cells';

/** More rises in a row than this do not happen to a load. */
const TELLING_RISES = 8;
/** Meters are changed, or run over, now and then. */
const FALLS_PER_VALUE = 0.002;

/**
 * Whether values in the order of time are a rising counter. A ramp with one constant step may be a made-up load, so
 * it counts only where it stands far above its step.
 */
export function risesLikeCounter(all: readonly number[]): 'yes' | 'no' | 'unclear' {
  const values = all.filter(Number.isFinite);
  const steps = stepsOf(values);
  const rises = steps.filter((step) => step > 0).sort((a, b) => a - b);
  const falls = steps.filter((step) => step < 0).length;
  const usualRise = rises[Math.floor(rises.length / 2)];
  if (usualRise === undefined) return 'no';
  const level = values.reduce((most, value) => Math.max(most, value));
  const standsHigh = level > (level >= 10_000 ? 100 : 500) * usualRise;
  const isRamp = shareOf(rises, (rise) => Math.abs(rise - usualRise) < usualRise * 1e-6) > 0.85;
  if (falls === 0 && standsHigh)
    return rises.length >= 4 || (rises.length > 1 && values.length >= 12) ? 'yes' : 'unclear';
  if (rises.length < TELLING_RISES || (isRamp && !standsHigh)) return 'no';
  if (falls === 0)
    return level > 5 * Math.min(...values.slice(0, 1)) || rises.length >= 2 * TELLING_RISES || level > 20 * usualRise
      ? 'yes'
      : 'unclear';
  if (standsHigh && falls <= Math.min(rises.length / TELLING_RISES, 2 + values.length * FALLS_PER_VALUE)) return 'yes';
  if (falls <= values.length * FALLS_PER_VALUE) return 'yes';
  return falls < rises.length / 15 ? 'unclear' : 'no';
}
