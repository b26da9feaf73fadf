// The limits of bands as they are printed, in a grid or in flat text.
import { Decimal } from '../../engine';
import { multiplierIn, scaled } from '../values/numbers';
import { withDigits } from '../values/numerals';
import { leadingUnit, quantityUnitsIn } from '../values/price-units';
import type { Token } from './lines';

const STEPS_BETWEEN_BANDS = [0, 1, 0.1, 0.01, 0.001];
const TO = /^(?:bis(?: zu)?|[-–]|)$/;

export function isNextTo(upTo: number, from: number): boolean {
  const gap = from - upTo;
  return upTo > 0 && gap > -1 && gap < 2 && STEPS_BETWEEN_BANDS.some((step) => Math.abs(gap - step) < 1e-7);
}

/** One of the two may carry the wrong separator, as in "4,000" above "4.001". */
export function follows(upTo: Token | undefined, from: Token | undefined): boolean {
  if (upTo?.kind !== 'number' || from?.kind !== 'number') return false;
  return (
    isNextTo(upTo.value, from.value) ||
    (upTo.otherDigits !== undefined && isNextTo(Number(upTo.otherDigits), from.value)) ||
    (from.otherDigits !== undefined && isNextTo(upTo.value, Number(from.otherDigits)))
  );
}

/** The number that ends the range which a number starts. */
function rangeEnd(row: readonly Token[], at: number): Token | undefined {
  return TO.test(row[at]?.after ?? '') ? row[row[at + 1]?.kind === 'dash' ? at + 2 : at + 1] : undefined;
}

/** In "1,5 bis 2 Mio." the first number is in millions too, as the row above shows. */
function withMultiplierShared(row: readonly Token[], above: readonly Token[]): Token[] {
  return row.map((token, at) => {
    const factor = token.value > 0 && token.value < 1000 ? multiplierIn(rangeEnd(row, at)?.printed ?? '') : 1;
    const isShared = factor > 1 && above.some(({ value }) => Math.abs(value - token.value * factor) < 0.5);
    return isShared ? withDigits(token, scaled(token.digits, factor)) : token;
  });
}

/** The factor to kWh or kW of the unit that follows a number or its range. */
function unitFactor(row: readonly Token[], at: number): number | undefined {
  const unitAfter = (token: Token | undefined): number | undefined =>
    token?.kind === 'number' && /^[kmg]w/.test(token.after)
      ? quantityUnitsIn(leadingUnit(token.after))[0]?.exponent
      : undefined;
  const exponent = unitAfter(row[at]) ?? (row[at]?.kind === 'number' ? unitAfter(rangeEnd(row, at)) : undefined);
  return exponent === undefined ? undefined : 10 ** exponent;
}

/** "301 MWh" after 300,000 kWh starts the next band, and is not 301,000. */
function inSmallUnit(row: readonly Token[], above: readonly Token[]): Token[] {
  return row.map((token, at) => {
    const factor = unitFactor(row, at) ?? 1;
    if (factor === 1) return token;
    const reached = above.find(({ value }) => value > 0 && isNextTo(value / factor, token.value));
    const isLower = reached && (rangeEnd(row, at) || /(?:uber|ab|>)$/.test(token.before));
    const digits = isLower ? new Decimal(reached.digits).plus(1).toFixed() : scaled(token.digits, factor);
    return { ...withDigits(token, digits), after: token.after.replace(/^[mg]w/, 'kw') };
  });
}

/**
 * Brings the limits of a table's rows to one scale: one that starts in kWh may go on in MWh, and "die ersten 1.500.000,
 * die weiteren 500.000" prints widths, which add up to limits.
 */
export function withPlainLimits(rows: readonly (readonly Token[])[]): Token[][] {
  const startsSmall = rows[0]?.some((_, at, row) => unitFactor(row, at) === 1);
  const plain: Token[][] = [];
  let reached: Decimal | undefined;
  const asLimit = (token: Token): Token => {
    if (/\bersten?$/.test(token.before)) reached = new Decimal(token.digits);
    if (!reached || token.places > 0 || !/(?:weiteren?|nachsten|folgenden)$/.test(token.before)) return token;
    reached = reached.plus(token.digits);
    return withDigits(token, reached.toFixed());
  };
  for (const printed of rows) {
    const above = plain.at(-1) ?? [];
    const row = withMultiplierShared(printed, above);
    plain.push((startsSmall ? inSmallUnit(row, above) : row).map(asLimit));
  }
  return plain;
}
