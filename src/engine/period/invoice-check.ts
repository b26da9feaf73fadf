import type { BillLine } from '../bill/lines';
import { type Decimal, roundCents, sumAmounts, ZERO } from '../money';
import type { Tariff } from '../sheet/schema';
import type { Dimension } from '../vocabulary';
import { bestFits, closenessOf, type Fit, mayRestOnForecast } from './invoice-fit';
import { type InvoiceItem, invoiceAmount, linesOfItem } from './invoice-items';
import {
  backBilledIn,
  chargeOf,
  INVOICE_METHODS,
  type InvoiceMethod,
  type Invoicing,
  invoicedParts,
  isProvisional,
} from './invoice-methods';
import { type Mistake, mistakenAmounts } from './invoice-mistakes';
import { type NetworkPart, priceParts } from './network-parts';
import type { Consumption } from './quantities';

export interface CheckedLine {
  /** Undefined where the sheet has no price for the item. */
  ours: Decimal | undefined;
  /** Our amount rests on another year's prices, so the invoice is not judged. */
  isEstimate?: true;
  difference?: Decimal;
  /** The methods that explain the invoice's amount, the closest first. */
  fits?: Fit[];
  /** No method explains it, but one might, given the earlier months or the operator's forecast. */
  needs?: 'earlier-months' | 'forecast';
  /** Each of these gives the invoice's amount to the cent, where no method explains it. */
  mistakes: Mistake[];
}

export interface InvoiceYear extends Invoicing {
  /** What `soFar` only estimates for the months before the period. */
  estimated: readonly Dimension[];
}

/** The base or Sockel amounts among the lines, also those that a sliding line holds. */
function baseIn(lines: readonly BillLine[]): { billed: Decimal; backBilled: Decimal } {
  const bases = (among: readonly BillLine[]): BillLine[] => among.filter(({ kind }) => kind.endsWith('-base'));
  let [billed, backBilled] = [sumAmounts(bases(lines)), ZERO];
  for (const { formula } of lines) {
    if (formula.type !== 'so-far') continue;
    const { now, before } = formula;
    const earlier = before ? chargeOf(bases(before.lines), before.shares) : ZERO;
    billed = billed.plus(chargeOf(bases(now.lines), now.shares)).minus(earlier);
    if (formula.backBilled) backBilled = backBilled.plus(chargeOf(bases(now.lines), before?.shares)).minus(earlier);
  }
  return { billed, backBilled };
}

function fitsOf(parts: readonly NetworkPart[], item: InvoiceItem, invoiced: string, method: InvoiceMethod): Fit[] {
  const lines = parts.flatMap(({ bill }) => linesOfItem(bill.lines, item));
  const whole = invoiceAmount(parts, item);
  const [base, backBilled] = [baseIn(lines), item === 'capacity' ? backBilledIn(parts) : ZERO];
  const hasBoth = !base.billed.isZero() && !backBilled.isZero();
  const ownLines: NonNullable<Fit['without']>[] = [
    { what: 'back-billing', amount: backBilled },
    { what: 'base', amount: base.billed },
    { what: 'both', amount: hasBoth ? backBilled.plus(base.billed).minus(base.backBilled) : ZERO },
  ];
  return [undefined, ...ownLines.filter(({ amount }) => !amount.isZero())].flatMap((without) => {
    const closeness = whole && closenessOf(whole.minus(without?.amount ?? 0), invoiced, lines);
    return closeness ? { method, closeness, without } : [];
  });
}

/**
 * Holds one net line of an invoice against ours. `sheets` are all the loaded sheets of the operator.
 * Given the year so far, it tries each usual method of monthly invoices before it names a mistake.
 */
export function checkInvoiceLine(
  parts: readonly NetworkPart[],
  consumption: Consumption,
  sheets: readonly Tariff[],
  item: InvoiceItem,
  invoiced: string | undefined,
  year?: InvoiceYear,
): CheckedLine {
  const ours = invoiceAmount(parts, item);
  if (parts.some(({ isStandIn }) => isStandIn)) return { ours, isEstimate: true, mistakes: [] };
  if (!ours || invoiced === undefined) return { ours, mistakes: [] };
  const difference = roundCents(ours.neg().plus(invoiced));

  const invoicings = year ? INVOICE_METHODS.map((method) => ({ ...year, method })) : [undefined];
  const plain = priceParts(parts, consumption, (stretch) => (stretch as NetworkPart).site);
  const billedBy = (invoicing: Invoicing | undefined): NetworkPart[] | undefined => {
    const billed = invoicedParts(plain, invoicing);
    return billed.ok ? billed.value : undefined;
  };
  const fits = invoicings.flatMap((invoicing) => {
    const billed = billedBy(invoicing);
    return billed ? fitsOf(billed, item, invoiced, invoicing?.method ?? INVOICE_METHODS[0]) : [];
  });
  if (fits.length > 0) return { ours, difference, fits: bestFits(fits), mistakes: [] };
  if (year?.estimated.some((dimension) => dimension === item))
    return { ours, difference, needs: 'earlier-months', mistakes: [] };

  const site = parts.find(isProvisional)?.site;
  const amountBy = (invoicing: Invoicing): Decimal | undefined => {
    const billed = billedBy(invoicing);
    return billed && invoiceAmount(billed, item);
  };
  const isByForecast = year && site && mayRestOnForecast(invoiced, year, site, amountBy);
  const mistakes = invoicings
    .flatMap((invoicing) => mistakenAmounts(parts, consumption, sheets, item, invoicing))
    .flatMap(([mistake, amount]) => (amount?.eq(invoiced) ? mistake : []))
    // A forecast may well lie in the next band.
    .filter(({ code }) => !isByForecast || code !== 'neighbouring-band')
    // Several meter sizes may share a price; the smallest stands for them.
    .filter(({ code }, index, all) => all.findIndex((other) => other.code === code) === index);
  return { ours, difference, mistakes, ...(isByForecast && mistakes.length === 0 && { needs: 'forecast' }) };
}
