import { Decimal } from '../../../engine';
import { isNextTo } from '../../tables/limits';
import type { Token } from '../../tables/lines';
import type { DoubtReason } from '../draft';
import type { BandGrid } from './found';

export type CellDoubt = DoubtReason & { band: number; field: 'upTo' | 'base' | 'price' };

/** The upper limit of each band, as printed; null is an open end. */
export interface BandLimits {
  upTo: (string | null)[];
  /** The figure that gave each: its own, or the next band's lower limit. */
  tokens: (Token | undefined)[];
  doubts: CellDoubt[];
}

export const ABOVE = /(?:uber|ueber|\bab|grosser(?: als)?|mehr als|above|over|from|>=?|≥)\s*$/;
const AND_MORE = /^(?:kwh?|kwh\/[ah])?\s*(?:und|oder) (?:mehr|daruber)/;

function whole(digits: string): string {
  return new Decimal(digits).toFixed();
}

/** 1.001 as a lower limit means that the band below ends at 1.000. */
function limitBelow(from: Token, startsOneAbove = /1$/.test(from.digits)): string {
  const digits = whole(from.digits);
  return startsOneAbove ? new Decimal(digits).minus(new Decimal(10).pow(-from.places)).toFixed() : digits;
}

function trailingZeros(digits: string): number {
  return /0*$/.exec(digits)?.[0].length ?? 0;
}

/** Where an upper limit and the next lower one disagree, the one that keeps the order wins, then the rounder. */
function settle(
  upTo: Token | undefined,
  from: Token | undefined,
  floor: number,
  ceiling: number,
): { digits?: string; doubt?: DoubtReason } {
  const printed = upTo?.kind === 'number' ? whole(upTo.digits) : undefined;
  // "Darüber" starts the last band without a figure.
  if (from?.kind !== 'number')
    return { digits: printed, doubt: printed && ceiling === Infinity ? undefined : { code: 'empty-cell' } };
  if (!upTo || printed === undefined) return { digits: limitBelow(from), doubt: { code: 'empty-cell' } };
  if (isNextTo(upTo.value, from.value)) return { digits: printed };
  if (upTo.otherDigits && Number(upTo.otherDigits) > floor && isNextTo(Number(upTo.otherDigits), from.value)) {
    return {
      digits: whole(upTo.otherDigits),
      doubt: { code: 'repaired-cell', printed: upTo.printed, read: upTo.otherDigits },
    };
  }
  const merit = (digits: string): number =>
    (Number(digits) > floor && Number(digits) < ceiling ? 100 : 0) + trailingZeros(digits);
  const digits = merit(limitBelow(from)) > merit(printed) ? limitBelow(from) : printed;
  return { digits, doubt: { code: 'limits-disagree', upTo: upTo.printed, nextFrom: from.printed } };
}

function lastLimit(token: Token | undefined, previous: number): string | null {
  if (token?.kind !== 'number' || token.value <= previous + 1e-9 || isNextTo(previous, token.value)) return null;
  if (token.places > 0 && Number.isInteger(previous) && !Number.isInteger(token.value)) return null;
  const isNines =
    /^9{5,}(\.9+)?$/.test(token.digits) && (token.value > 1e6 || (token.value > 5 * previous && previous < 1e5));
  return isNines || ABOVE.test(token.before) || AND_MORE.test(token.after) ? null : whole(token.digits);
}

function pairedLimits({ rows, to }: BandGrid, from: number): BandLimits {
  const result: BandLimits = {
    upTo: [],
    tokens: rows.map((row, band) => (row[to]?.kind === 'number' ? row[to] : rows[band + 1]?.[from])),
    doubts: [],
  };
  const start = rows[0]?.[from];
  if (start && start.value > 1)
    result.doubts.push({ code: 'starts-above-zero', from: start.printed, band: 0, field: 'upTo' });
  for (const [band, row] of rows.entries()) {
    const [next, floor] = [rows[band + 1], Number(result.upTo.at(-1) ?? 0)];
    if (!next) {
      const token = row[to];
      const isMisspelled = token?.otherDigits && token.value <= floor && Number(token.otherDigits) > floor;
      result.upTo.push(isMisspelled ? whole(token.otherDigits ?? '') : lastLimit(token, floor));
      if (token?.value && token.value < floor)
        result.doubts.push({
          code: 'repaired-cell',
          printed: token.printed,
          read: result.upTo.at(-1) ?? '∞',
          band,
          field: 'upTo',
        });
      continue;
    }
    const { digits, doubt } = settle(row[to], next[from], floor, next[to]?.value || Infinity);
    result.upTo.push(digits ?? null);
    if (doubt) result.doubts.push({ ...doubt, band, field: 'upTo' });
  }
  return result;
}

function singleLimits({ rows, to, guess }: BandGrid): BandLimits {
  const tokens = rows.map((row) => row[to]);
  const [first] = tokens;
  if (first && (first.value <= 1 || ABOVE.test(first.before))) {
    const doubts: CellDoubt[] =
      first.value > 1 ? [{ code: 'starts-above-zero', from: first.printed, band: 0, field: 'upTo' }] : [];
    const starts = tokens.slice(1);
    const startsOneAbove = starts.some((token) => token?.digits.endsWith('01'));
    return {
      upTo: [...starts.map((token) => (token ? limitBelow(token, startsOneAbove) : null)), null],
      tokens: starts,
      doubts,
    };
  }
  // In a stream of cells, an empty one cannot be told from one that went to the wrong row.
  const doubts: CellDoubt[] =
    guess?.isRegrouped && !tokens.at(-1) ? [{ code: 'empty-cell', band: tokens.length - 1, field: 'upTo' }] : [];
  const closed = tokens.slice(0, -1).map((token) => (token ? whole(token.digits) : null));
  return { upTo: [...closed, lastLimit(tokens.at(-1), Number(closed.at(-1) ?? 0))], tokens, doubts };
}

/** Undefined where the limits do not rise, so that the grid is no table after all. */
export function bandLimits(grid: BandGrid): BandLimits | undefined {
  const limits = grid.from === undefined ? singleLimits(grid) : pairedLimits(grid, grid.from);
  for (const [band, row] of grid.rows.entries()) {
    const token = row[grid.to];
    if (token?.isRepaired && !/^[-−]/.test(token.printed))
      limits.doubts.push({ code: 'repaired-cell', printed: token.printed, read: token.digits, band, field: 'upTo' });
  }
  const numbers = limits.upTo.map((limit) => Number(limit ?? Infinity));
  return numbers.every((limit, index) => limit > (numbers[index - 1] ?? 0)) ? limits : undefined;
}
