import { type BillLine, isNetworkLine } from '../bill/lines';
import { Decimal, sum } from '../money';
import { lineSlack } from '../sheet/hidden-digits';
import type { InvoiceMethod } from './invoice-methods';

/** From the closest fit to the loosest. */
const CLOSENESS = ['exact', 'rounding', 'hidden-digits'] as const;
export type Closeness = (typeof CLOSENESS)[number];

/** How one method explains an invoiced amount. */
export interface Fit {
  method: InvoiceMethod;
  closeness: Closeness;
  /** What the amount leaves out, since invoices may give it a line of its own. */
  without?: { what: 'back-billing' | 'base'; amount: Decimal };
}

/** Each line may round a cent the other way, and the sheet's prices may have digits that it does not print. */
export function closenessOf(ours: Decimal, invoiced: string, lines: readonly BillLine[]): Closeness | undefined {
  const apart = ours.minus(invoiced).abs();
  const beyondCents = apart.minus(new Decimal(lines.length).div(100));
  if (beyondCents.lte(0)) return apart.isZero() ? 'exact' : 'rounding';
  return beyondCents.lte(sum(lines.filter(isNetworkLine).map(lineSlack))) ? 'hidden-digits' : undefined;
}

/** Hidden digits can let a second method pass where the first needs none. */
export function bestFits(fits: readonly Fit[]): Fit[] {
  const close = fits.filter(({ closeness }) => closeness !== 'hidden-digits');
  const rank = ({ closeness }: Fit): number => CLOSENESS.indexOf(closeness);
  return (close.length > 0 ? close : [...fits]).sort((a, b) => rank(a) - rank(b));
}

/** The methods that explain every one of an invoice's amounts. */
export function commonMethods(fitsByAmount: readonly (readonly Fit[])[]): InvoiceMethod[] {
  const [first = [], ...rest] = fitsByAmount.map((fits) => fits.map(({ method }) => method));
  return [...new Set(first)].filter((method) => rest.every((methods) => methods.includes(method)));
}
