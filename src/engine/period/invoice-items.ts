import type { BillLine, LineItem } from '../bill/lines';
import { type Decimal, sumAmounts } from '../money';
import type { NetworkPart } from './network-parts';

export const INVOICE_ITEMS = [
  'base',
  'energy',
  'capacity',
  'meter-operation',
  'reading',
  'billing',
  'concession',
] as const;
export type InvoiceItem = (typeof INVOICE_ITEMS)[number];

const KINDS: Record<InvoiceItem, readonly LineItem['kind'][]> = {
  base: ['base'],
  energy: ['energy-base', 'energy'],
  capacity: ['capacity-base', 'capacity'],
  'meter-operation': ['meter-operation', 'device'],
  reading: ['reading'],
  billing: ['billing'],
  concession: ['concession'],
};
const GAPS: Partial<Record<InvoiceItem, RegExp>> = {
  'meter-operation': /meter|device/,
  reading: /reading/,
  billing: /billing/,
  concession: /concession/,
};

export function linesOfItem(lines: readonly BillLine[], item: InvoiceItem): BillLine[] {
  return lines.filter(({ kind }) => KINDS[item].includes(kind));
}

/** Undefined where the sheet has no price for the item. */
export function invoiceAmount(parts: readonly NetworkPart[], item: InvoiceItem): Decimal | undefined {
  const hasGap = parts.some(({ bill }) => bill.gaps.some(({ code }) => GAPS[item]?.test(code)));
  return hasGap ? undefined : sumAmounts(parts.flatMap(({ bill }) => linesOfItem(bill.lines, item)));
}
