// Why one site costs more under one sheet than under another.
import { BILL_PARTS, type Bill, type BillLine, type BillPart, knownPart, partOf } from '../bill/lines';
import { type Decimal, sumAmounts } from '../money';
import { comparableAmount, type Total } from './rank';

/** The cent of an operator who rounds only the total is no part's. */
export type PairPart = BillPart | 'rounding';

export interface PairRow {
  name: PairPart | Total;
  isTotal: boolean;
  lines: [BillLine[], BillLine[]];
  /** Undefined where a sheet lacks a price of it. */
  amounts: [Decimal | undefined, Decimal | undefined];
  /** The second less the first. */
  difference: Decimal | undefined;
}

const ROWS: readonly PairRow['name'][] = [
  'base',
  'energy',
  'capacity',
  'rounding',
  'networkCharge',
  'metering',
  'concession',
  'rebate',
  'net',
  'vat',
  'gross',
];

function sideOf(bill: Bill, name: PairRow['name']): { lines: BillLine[]; amount: Decimal | undefined } {
  if (name === 'networkCharge' || name === 'net' || name === 'gross')
    return { lines: [], amount: comparableAmount(bill, name) };
  const lines = bill.lines.filter((line) => (line.kind === 'rounding' ? line.kind : partOf(line)) === name);
  return { lines, amount: name === 'energy' || name === 'rounding' ? sumAmounts(lines) : knownPart(bill, name) };
}

/** Each part that either bill has, and the totals. */
export function pairRows(first: Bill, second: Bill): PairRow[] {
  return ROWS.flatMap((name): PairRow[] => {
    const [a, b] = [sideOf(first, name), sideOf(second, name)];
    const isTotal = name !== 'rounding' && !BILL_PARTS.some((part) => part === name);
    if (!isTotal && a.amount?.isZero() && b.amount?.isZero()) return [];
    const difference = a.amount && b.amount?.minus(a.amount);
    return [{ name, isTotal, lines: [a.lines, b.lines], amounts: [a.amount, b.amount], difference }];
  });
}

/** The parts of a total that differ, the weightiest first. VAT and the rebate only follow the others. */
export function causesOf(rows: readonly PairRow[], total: Total): (PairRow & { difference: Decimal })[] {
  return rows
    .slice(
      0,
      rows.findIndex(({ name }) => name === total),
    )
    .flatMap(({ difference, ...row }) => (difference && !difference.isZero() ? { ...row, difference } : []))
    .filter(({ name, isTotal }) => !isTotal && name !== 'vat' && name !== 'rebate')
    .sort((a, b) => b.difference.abs().comparedTo(a.difference.abs()));
}
