import type { InvoiceMethod } from '../engine';
import type { Locale } from './locale';
import { billTexts } from './texts/bill';

/** What the methods have in common: "sliding, by days", or only "sliding". Empty where they share nothing. */
export function describeMethods(methods: readonly InvoiceMethod[], locale: Locale): string {
  const { invoiceMonths, invoiceBy } = billTexts(locale);
  const shared = (labels: string[]): string[] => (new Set(labels).size === 1 ? labels.slice(0, 1) : []);
  return [
    ...shared(methods.map(({ months }) => invoiceMonths[months])),
    ...shared(methods.map(({ by }) => invoiceBy[by])),
  ].join(', ');
}
