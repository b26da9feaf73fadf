import { CONCESSION_CEILINGS } from '../bill/concession';
import type { BillLine, LineItem } from '../bill/lines';
import { usagesOf } from '../bill/network';
import { bandLines } from '../bill/table-lines';
import { yearShares } from '../dates';
import { type Decimal, hundredths, roundCents, sum, sumAmounts } from '../money';
import { findBand } from '../prices/bands';
import { bandsOf } from '../prices/table';
import { tableAt } from '../sheet/access';
import type { Tariff } from '../sheet/schema';
import type { Site } from '../site';
import {
  type ConcessionGroup,
  dimensionOf,
  INTERVALS,
  type Interval,
  METER_SIZES,
  METER_TYPES,
  type MeterSize,
  type MeterType,
} from '../vocabulary';
import { type NetworkPart, priceParts } from './network-parts';
import type { Consumption } from './quantities';
import { ratesOver } from './rates';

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

export type Mistake =
  | { code: 'neighbouring-band'; direction: 'lower' | 'higher' }
  | { code: 'other-sheet'; tariff: Tariff }
  | { code: 'other-levy'; group: ConcessionGroup; ctPerKwh: string }
  | { code: 'other-meter'; size: MeterSize; type?: MeterType }
  | { code: 'other-interval'; interval: Interval }
  | { code: 'gross-for-net'; percent: string };

export interface CheckedLine {
  /** Undefined where the sheet has no price for the item. */
  ours: Decimal | undefined;
  /** Our amount rests on another year's prices, so the invoice is not judged. */
  isEstimate?: true;
  difference?: Decimal;
  /** Each of these gives the invoice's amount to the cent. */
  mistakes: Mistake[];
}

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

function amountOf(lines: readonly BillLine[], item: InvoiceItem): Decimal {
  return sumAmounts(lines.filter(({ kind }) => KINDS[item].includes(kind)));
}

function invoiceAmount(parts: readonly NetworkPart[], item: InvoiceItem): Decimal | undefined {
  const hasGap = parts.some(({ bill }) => bill.gaps.some(({ code }) => GAPS[item]?.test(code)));
  return hasGap ? undefined : sum(parts.map(({ bill }) => amountOf(bill.lines, item)));
}

function linesInBand({ tariff, site, ...days }: NetworkPart, offset: number): BillLine[] {
  return usagesOf(tariff, site, yearShares(days)).flatMap((usage) => {
    const table = tableAt(tariff, usage.slot);
    if (!table || table.model === 'sigmoid') return [];
    const bands = bandsOf(table, dimensionOf(usage.slot));
    const band = bands[(findBand(bands, usage.annual)?.index ?? Number.NaN) + offset];
    return band ? bandLines(table, band, usage) : [];
  });
}

/** What the item would cost under each common mistake. */
function mistakenAmounts(
  parts: readonly NetworkPart[],
  consumption: Consumption,
  sheets: readonly Tariff[],
  item: InvoiceItem,
  ours: Decimal,
): [Mistake, Decimal | undefined][] {
  const site = parts[0]?.site as Site;
  const repriced = (change: Partial<Site>, tariff?: Tariff): Decimal | undefined => {
    const priced = priceParts(
      tariff ? parts.map((part) => ({ ...part, tariff, isStandIn: true })) : parts,
      consumption,
      (stretch) => ({ ...(stretch as NetworkPart).site, ...change }),
    );
    return priced.ok ? invoiceAmount(priced.value, item) : undefined;
  };
  const inBand = (offset: number): Decimal | undefined => {
    const lines = parts.flatMap((part) => linesInBand(part, offset));
    return lines.length > 0 ? amountOf(lines, item) : undefined;
  };
  const vatRates = new Set(['19', ...ratesOver('vat', consumption.period, site.metering).map(({ value }) => value)]);
  const only = <T>(items: readonly InvoiceItem[], choices: readonly T[]): readonly T[] =>
    items.includes(item) ? choices : [];
  type Pair = [Mistake, Decimal | undefined];
  return [
    ...only(['base', 'energy', 'capacity'], [-1, 1]).map(
      (offset): Pair => [{ code: 'neighbouring-band', direction: offset < 0 ? 'lower' : 'higher' }, inBand(offset)],
    ),
    ...sheets.map((tariff): Pair => [{ code: 'other-sheet', tariff }, repriced({}, tariff)]),
    ...only(['concession'], [...CONCESSION_CEILINGS, ...parts.flatMap(({ tariff }) => tariff.concession ?? [])]).map(
      ({ group, ctPerKwh }): Pair => [
        { code: 'other-levy', group, ctPerKwh },
        repriced({ concession: { group, ctPerKwh } }),
      ],
    ),
    ...only(['meter-operation'], METER_TYPES).flatMap((type): Pair[] =>
      site.meter?.size
        ? [[{ code: 'other-meter', size: site.meter.size, type }, repriced({ meter: { ...site.meter, type } })]]
        : [],
    ),
    ...only(['meter-operation'], METER_SIZES).map(
      (size): Pair => [{ code: 'other-meter', size }, repriced({ meter: { ...site.meter, size, isEstimated: false } })],
    ),
    ...only(['reading', 'billing'], INTERVALS).map(
      (interval): Pair => [
        { code: 'other-interval', interval },
        repriced({ meter: { ...site.meter, reading: interval } }),
      ],
    ),
    ...[...vatRates].map(
      (percent): Pair => [{ code: 'gross-for-net', percent }, roundCents(ours.plus(hundredths(ours, percent)))],
    ),
  ];
}

/** Holds one net line of an invoice against ours. `sheets` are all the loaded sheets of the operator. */
export function checkInvoiceLine(
  parts: readonly NetworkPart[],
  consumption: Consumption,
  sheets: readonly Tariff[],
  item: InvoiceItem,
  invoiced: string | undefined,
): CheckedLine {
  const ours = invoiceAmount(parts, item);
  if (parts.some(({ isStandIn }) => isStandIn)) return { ours, isEstimate: true, mistakes: [] };
  if (!ours || invoiced === undefined) return { ours, mistakes: [] };
  const difference = roundCents(ours.neg().plus(invoiced));
  const matches = difference.isZero()
    ? []
    : mistakenAmounts(parts, consumption, sheets, item, ours).filter(([, amount]) => amount?.eq(invoiced));
  // Several meter sizes may share a price; the smallest stands for them.
  const mistakes = matches
    .map(([mistake]) => mistake)
    .filter(({ code }, index, all) => all.findIndex((other) => other.code === code) === index);
  return { ours, difference, mistakes };
}
