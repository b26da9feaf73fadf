import type { Line } from '../lines';
import type { Token } from '../tokens';
import { printedSlack, VAT_FACTORS } from './columns';

/** Some sheets print a row's gross prices on a line of their own beneath it, without the limits. */
export function repeatsAsGross(line: Line | undefined, above: Line | undefined): boolean {
  const gross = line?.numbers.filter(({ value }) => value > 0) ?? [];
  if (!line || !above || gross.length === 0 || line.numbers.length >= above.numbers.length) return false;
  const hasNet = (token: Token, factor: number): boolean =>
    token.places > 1 && above.numbers.some((net) => Math.abs(token.value - net.value * factor) <= printedSlack(token));
  return VAT_FACTORS.some((factor) => gross.every((token) => hasNet(token, factor)));
}
