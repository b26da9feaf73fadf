import { CONCESSION_CEILINGS, CONCESSION_FREE_ABOVE_KWH } from '../bill/concession';
import type { BillLine } from '../bill/lines';
import { usagesOf } from '../bill/network';
import { bandLines } from '../bill/table-lines';
import { yearShares } from '../dates';
import { type Decimal, hundredths, roundCents, sumAmounts } from '../money';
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
import { type InvoiceItem, invoiceAmount, linesOfItem } from './invoice-items';
import { type Invoicing, invoicedParts } from './invoice-methods';
import { type NetworkPart, priceParts } from './network-parts';
import type { Consumption } from './quantities';
import { ratesOver } from './rates';

export type Mistake =
  | { code: 'neighbouring-band'; direction: 'lower' | 'higher' }
  | { code: 'other-sheet'; tariff: Tariff }
  | { code: 'other-levy'; group: ConcessionGroup; ctPerKwh: string }
  | { code: 'exempt-levy' }
  | { code: 'other-meter'; size: MeterSize; type?: MeterType }
  | { code: 'other-interval'; interval: Interval }
  | { code: 'gross-for-net'; percent: string };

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
export function mistakenAmounts(
  parts: readonly NetworkPart[],
  consumption: Consumption,
  sheets: readonly Tariff[],
  item: InvoiceItem,
  invoicing: Invoicing | undefined,
): [Mistake, Decimal | undefined][] {
  const site = parts[0]?.site as Site;
  const repriced = (change: Partial<Site>, tariff?: Tariff): Decimal | undefined => {
    const priced = priceParts(
      tariff ? parts.map((part) => ({ ...part, tariff, isStandIn: true })) : parts,
      consumption,
      (stretch) => ({ ...(stretch as NetworkPart).site, ...change }),
    );
    const invoiced = invoicedParts(priced, invoicing);
    return invoiced.ok ? invoiceAmount(invoiced.value, item) : undefined;
  };
  const ours = repriced({});
  const inBand = (offset: number): Decimal | undefined => {
    const lines = parts.flatMap((part) => linesInBand(part, offset));
    return lines.length > 0 ? sumAmounts(linesOfItem(lines, item)) : undefined;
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
    ...only(['concession'], [String(CONCESSION_FREE_ABOVE_KWH)]).map(
      (annualKwh): Pair => [{ code: 'exempt-levy' }, repriced({ annualKwh })],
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
      (percent): Pair => [{ code: 'gross-for-net', percent }, ours && roundCents(ours.plus(hundredths(ours, percent)))],
    ),
  ];
}
