import { isSurelyPaired, linkedShare } from '../../tables/flat/chains';
import { PRICE_WORDS } from '../labels/vocabulary';
import { shareOfPairs } from './columns';
import { JOINS_WELL } from './evidence';
import { type Reading, roundShare } from './readings';
import { joinsWith } from './to-table';

/** The least score of a table, by what vouches for it. Two linked rows with believable prices reach `proven`. */
const MIN_SCORE = { headed: 7, proven: 8, bare: 9 };
/** The fewest rows of a table that has neither a heading nor arithmetic on its side. */
const MIN_BARE_ROWS = 3;
const MIN_INTRODUCED_ROWS = 5;
/** From one band to the next, a price seldom falls to less than a third, and hardly ever rises. */
const PRICE_STEP = { least: 1 / 3, most: 1.1 };

function isSteady({ price }: Reading): boolean {
  const isUsualStep = (earlier: number, later: number): boolean =>
    later >= earlier * PRICE_STEP.least && later <= earlier * PRICE_STEP.most;
  return shareOfPairs(price.values.filter(Boolean), isUsualStep) > 0.8;
}

/** Limits such as 4,000 or 1,500,000, with no more than two digits before their zeros. */
function areVeryRound(upTo: readonly number[]): boolean {
  const closed = upTo.filter((limit) => Number.isFinite(limit) && limit >= 100);
  return closed.filter((limit) => /^\d\d?0+$/.test(String(limit))).length >= Math.max(3, closed.length * 0.75);
}

/** Edges at which the charges meet to the printed digit, and closely enough that chance does not explain it. */
function exactEdges(reading: Reading): number {
  if (!reading.base) return reading.quality === 1 ? reading.bands.upTo.length - 1 : 0;
  return joinsWith(reading, reading.base).filter(({ isExact, mismatch }) => isExact && mismatch < 0.02).length;
}

/** A printed grid whose headings name its limits and its prices needs no arithmetic, even with one row. */
function isHeadedAsBands({ bands: { grid, limits, limitLabel }, price, areUnitsAssumed }: Reading): boolean {
  const startsAtZero = !limits.doubts.some(({ code }) => code === 'starts-above-zero');
  const hasLimits = grid.from !== undefined || limitLabel.trim() !== '';
  return (
    !grid.guess &&
    price.facets.role === 'price' &&
    hasLimits &&
    (grid.rows.length > 1 || (startsAtZero && !areUnitsAssumed))
  );
}

/**
 * Any list of figures has a few rows that rise. So without such headings the limits must link, or the charges meet, or
 * steady prices must have round limits. `freeEnds` counts the table's ends with text or a gap, not other figures, beside them.
 */
export function isBelievable(reading: Reading, freeEnds: number): boolean {
  const { bands, score, quality, units, price } = reading;
  const { grid, notes, upTo } = bands;
  if (isHeadedAsBands(reading)) return true;
  if (score < MIN_SCORE.headed || grid.rows.length < 2) return false;
  if (isSurelyPaired({ ...grid, leftOver: grid.guess?.leftOver ?? 0 })) return score >= MIN_SCORE.proven;
  const isHeaded = price.facets.role === 'price' || PRICE_WORDS.test(notes) || /ct ?\/ ?kwh|\/ ?kw\b/.test(notes);
  const isAlone = freeEnds === 2;
  const isLinked = linkedShare(grid) * (grid.rows.length - 1) > 1.5 || (isAlone && linkedShare(grid) === 1);
  const isIntroduced = isAlone && (isHeaded || grid.rows.length >= MIN_INTRODUCED_ROWS);
  const limits = upTo.map((limit) => limit * units.limitFactor);
  const isRound = isAlone ? roundShare(limits) >= 0.75 : freeEnds === 1 && areVeryRound(limits);
  // Capacity limits are often worked out from energy limits, and so are odd.
  const hasLikelyLimits = isRound || (isIntroduced && (units.dimension === 'capacity' || roundShare(limits) >= 0.5));
  if (!isLinked && !(hasLikelyLimits && isSteady(reading)) && exactEdges(reading) < 2) return false;
  if (quality >= JOINS_WELL) return score >= MIN_SCORE.proven;
  return isHeaded || (score >= MIN_SCORE.bare && grid.rows.length >= MIN_BARE_ROWS);
}
