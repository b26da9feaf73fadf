import type { Numeral } from '../values/numerals';
import { type Line, MAX_ROW_TOKENS } from './lines';

export const VAT_FACTORS: readonly number[] = [1.19, 1.16, 1.07];

/** How far rounding may have moved a printed amount. */
function printedSlack(numeral: Numeral | undefined): number {
  return 0.51 * 10 ** -Math.max(2, numeral?.places ?? 0);
}

/** True where one amount is another times a factor, as far as their printed digits can tell. */
export function isTimes(amount: Numeral | undefined, other: Numeral | undefined, factor: number): boolean {
  const gap = Math.abs((amount?.value ?? 0) - (other?.value ?? 0) * factor);
  return gap <= printedSlack(amount) + printedSlack(other) * factor;
}

export function isGrossOf(
  amount: Numeral,
  net: Numeral | undefined,
  factors: readonly number[] = VAT_FACTORS,
): boolean {
  const fits = (factor: number): boolean =>
    Math.abs(amount.value - (net?.value ?? Infinity) * factor) <= printedSlack(amount);
  return amount.places > 1 && amount.value !== net?.value && factors.some(fits);
}

/** Some sheets print a row's gross prices on a line of their own beneath it, with the same limits or none. */
export function repeatsAsGross(line: Line, above: Line | undefined): boolean {
  if (!above || line.numbers.length > MAX_ROW_TOKENS) return false;
  const gross = line.numbers.filter(({ value }, column) => value > 0 && value !== above.numbers[column]?.value);
  const fits = (factor: number): boolean =>
    gross.every((token) => above.numbers.some((net) => isGrossOf(token, net, [factor])));
  return gross.length > 0 && gross.length < above.numbers.length && VAT_FACTORS.some(fits);
}
