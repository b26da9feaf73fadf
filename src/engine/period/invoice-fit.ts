import { type BillLine, isNetworkLine } from '../bill/lines';
import { Decimal, sum } from '../money';
import { lineSlack } from '../sheet/hidden-digits';
import type { Site } from '../site';
import { INVOICE_METHODS, type InvoiceMethod, type Invoicing } from './invoice-methods';

/** From the closest fit to the loosest. */
const CLOSENESS = ['exact', 'rounding', 'hidden-digits'] as const;
export type Closeness = (typeof CLOSENESS)[number];

/** How one method explains an invoiced amount. */
export interface Fit {
  method: InvoiceMethod;
  closeness: Closeness;
  /** What the amount leaves out, since invoices may give it a line of its own. */
  without?: { what: 'back-billing' | 'base' | 'both'; amount: Decimal };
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

/** Our own bounds for how far an operator's forecast may lie from the year's figures. */
const FORECAST_FACTORS = ['0.5', '1', '2'];

/** True where some method could give the invoiced amount with a forecast that the user has not stated. */
export function mayRestOnForecast(
  invoiced: string,
  invoicing: Invoicing,
  { annualKwh, peakKw = '0' }: Site,
  amountBy: (invoicing: Invoicing) => Decimal | undefined,
): boolean {
  const guesses = (stated: string | undefined, real: string): string[] =>
    stated === undefined ? FORECAST_FACTORS.map((factor) => new Decimal(real).times(factor).toFixed()) : [stated];
  const forecasts = guesses(invoicing.forecast?.energy, annualKwh).flatMap((energy) =>
    guesses(invoicing.forecast?.capacity, peakKw).map((capacity) => ({ energy, capacity })),
  );
  return INVOICE_METHODS.some((method) => {
    const amounts = forecasts.flatMap((forecast) => amountBy({ ...invoicing, method, forecast }) ?? []);
    return amounts.some((amount) => amount.lte(invoiced)) && amounts.some((amount) => amount.gte(invoiced));
  });
}
