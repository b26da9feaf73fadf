import type { Line } from '../lines';
import type { Token } from '../tokens';
import { printedSlack, VAT_FACTORS } from './columns';

/** Some sheets print a row's gross prices on a line of their own beneath it, with the same limits or none. */
export function repeatsAsGross(line: Line | undefined, above: Line | undefined): boolean {
  if (!line || !above) return false;
  const gross = line.numbers.filter(({ value }, column) => value > 0 && value !== above.numbers[column]?.value);
  const hasNet = (token: Token, factor: number): boolean =>
    token.places > 1 && above.numbers.some((net) => Math.abs(token.value - net.value * factor) <= printedSlack(token));
  return (
    gross.length > 0 &&
    gross.length < above.numbers.length &&
    VAT_FACTORS.some((factor) => gross.every((token) => hasNet(token, factor)))
  );
}
