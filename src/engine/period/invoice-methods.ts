// An operator's monthly invoices are provisional, by one of a few usual methods. All give the same calendar year.
import { rebateLine } from '../bill/calculate';
import { type Accrued, type BillLine, finishLine, isNetworkLine, partOf, shareByDays } from '../bill/lines';
import { billedPeak, networkLines } from '../bill/network';
import { tableLines } from '../bill/table-lines';
import { billWarnings } from '../bill/warnings';
import { addDays, calendarYear, type DateRange, type IsoDate, twelfthShares, yearOf, yearShares } from '../dates';
import { type Decimal, ONE, roundCents, sum, sumAmounts, ZERO } from '../money';
import { tableEnd } from '../prices/table';
import { ok, type Result, refuse } from '../result';
import { isSame } from '../same';
import type { PriceTable, Tariff } from '../sheet/schema';
import type { Dimension } from '../vocabulary';
import type { NetworkPart } from './network-parts';
import { isOneYear } from './quantities';

export interface InvoiceMethod {
  /** Each month at the prices of the whole year's figures, or the charge of the year so far less what was billed. */
  months: 'average' | 'sliding';
  /** How a yearly amount is shared out. */
  by: 'days' | 'twelfths';
}

export const INVOICE_METHODS: readonly [InvoiceMethod, ...InvoiceMethod[]] = [
  { months: 'average', by: 'days' },
  { months: 'average', by: 'twelfths' },
  { months: 'sliding', by: 'days' },
  { months: 'sliding', by: 'twelfths' },
];

/** The kWh and the highest peak from 1 January up to and including a day. */
export type SoFar = (day: IsoDate) => Record<Dimension, Decimal>;

export interface Invoicing {
  method: InvoiceMethod;
  soFar: SoFar;
  /** The annual figures that the operator expects, where they are not the year's real ones. */
  forecast?: Partial<Record<Dimension, string>>;
}

const SHARES = { days: yearShares, twelfths: twelfthShares };

/** True where the method can change the amounts: with load metering, for less than a calendar year. */
export function isProvisional(part: NetworkPart): boolean {
  return part.site.metering === 'rlm' && !isOneYear(part);
}

/** Under steps or a sigmoid, energy keeps the price of a forecast quantity until the year is settled. */
export function energySlides({ rlm }: Tariff): boolean {
  return rlm?.energy.model === 'zones' || rlm?.energy.model === 'sockel';
}

function inTwelfths(line: BillLine, days: DateRange): BillLine {
  if (!line.shares) return line;
  const yearly = line.unrounded.div(shareByDays(ONE, line.shares));
  return finishLine({ ...line, unrounded: yearly, shares: twelfthShares(days) });
}

/** A base price beside zones goes by time, so it keeps its own line. */
function isBaseBesideZones({ item }: BillLine): boolean {
  return item.kind === 'energy-base' && item.model === 'zones';
}

function accruedBy(day: IsoDate, dimension: Dimension, tariff: Tariff, { method, soFar }: Invoicing): Result<Accrued> {
  const slot = `rlm.${dimension}` as const;
  const table = tariff.rlm?.[dimension] as PriceTable;
  const quantity = dimension === 'energy' ? soFar(day).energy : billedPeak(tariff, soFar(day).capacity);
  const lines = tableLines(table, { slot, annual: quantity }, 'exact')?.filter((line) => !isBaseBesideZones(line));
  if (!lines)
    return refuse({ code: 'beyond-last-band', slot, quantity: quantity.toFixed(), limit: tableEnd(table) ?? '' });
  const shares = dimension === 'capacity' ? SHARES[method.by]({ ...calendarYear(yearOf(day)), to: day }) : undefined;
  return ok({ day, quantity, lines, shares, amount: chargeOf(lines, shares) });
}

export function chargeOf(lines: readonly BillLine[], shares: Accrued['shares']): Decimal {
  return roundCents(shareByDays(sum(lines.map(({ unrounded }) => unrounded)), shares));
}

function slidingLine({ from, to, tariff }: NetworkPart, dimension: Dimension, invoicing: Invoicing): Result<BillLine> {
  const reached = accruedBy(to, dimension, tariff, invoicing);
  const billed = from.endsWith('-01-01') ? ok(undefined) : accruedBy(addDays(from, -1), dimension, tariff, invoicing);
  if (!reached.ok) return reached;
  if (!billed.ok) return billed;
  const [now, before] = [reached.value, billed.value];
  const isNewPeak = dimension === 'capacity' && before && now.quantity.gt(before.quantity);
  const backBilled = isNewPeak ? chargeOf(now.lines, before.shares).minus(before.amount) : undefined;
  return ok(
    finishLine({
      ...(now.lines.at(-1) as BillLine),
      unrounded: now.amount.minus(before?.amount ?? ZERO),
      formula: { type: 'so-far', now, before, backBilled },
      sources: [...now.lines, ...(before?.lines ?? [])].flatMap(({ sources }) => sources),
    }),
  );
}

function withLines(part: NetworkPart, charged: BillLine[]): NetworkPart {
  const { tariff, site, bill } = part;
  const [networkCharge, vatBase] = [sumAmounts(charged.filter(isNetworkLine)), sumAmounts(charged)];
  const percent = site.municipalRebatePercent ?? '0';
  const lines = Number(percent) > 0 ? [...charged, rebateLine(networkCharge, percent)] : charged;
  const net = sumAmounts(lines);
  // The year so far may lie in other bands than the whole year, and those have their own doubts.
  const doubts = billWarnings(tariff, site, lines).filter(
    (warning) => warning.code === 'doubtful-value' && !bill.warnings.some((known) => isSame(known, warning)),
  );
  return {
    ...part,
    bill: { ...bill, lines, networkCharge, vatBase, net, gross: net, warnings: [...bill.warnings, ...doubts] },
  };
}

function invoicedPart(part: NetworkPart, invoicing: Invoicing): Result<NetworkPart> {
  const { months, by } = invoicing.method;
  const { tariff, site, bill } = part;
  const { energy: annualKwh = site.annualKwh, capacity: peakKw = site.peakKw } = invoicing.forecast ?? {};
  const isPlain = months === 'average' && by === 'days' && annualKwh === site.annualKwh && peakKw === site.peakKw;
  if (!isProvisional(part) || isPlain) return ok(part);
  const prices = networkLines(tariff, { ...site, annualKwh, peakKw }, yearShares(part), 'fast');
  if (!prices.ok) return prices;
  let lines = [...prices.value, ...bill.lines.filter((line) => !isNetworkLine(line))]
    .filter(({ kind }) => kind !== 'rounding' && kind !== 'rebate')
    .map((line) => (by === 'twelfths' ? inTwelfths(line, part) : line));
  const dimensions: Dimension[] = energySlides(tariff) ? ['energy', 'capacity'] : ['capacity'];
  for (const dimension of months === 'sliding' ? dimensions : []) {
    const sliding = slidingLine(part, dimension, invoicing);
    if (!sliding.ok) return sliding;
    lines = lines.flatMap((line) => {
      if (line.kind === dimension) return sliding.value;
      return partOf(line) === dimension && !isBaseBesideZones(line) ? [] : line;
    });
  }
  return ok(withLines(part, lines));
}

/** What `priceParts` gave, as the operator invoices it by a method. */
export function invoicedParts(priced: Result<NetworkPart[]>, invoicing?: Invoicing): Result<NetworkPart[]> {
  if (!priced.ok || !invoicing) return priced;
  const invoiced: NetworkPart[] = [];
  for (const part of priced.value) {
    const result = invoicedPart(part, invoicing);
    if (!result.ok) return result;
    invoiced.push(result.value);
  }
  return ok(invoiced);
}

/** What new peaks add to the months before these parts. It is held in their capacity lines. */
export function backBilledIn(parts: readonly NetworkPart[]): Decimal {
  const lines = parts.flatMap(({ bill }) => bill.lines);
  return sum(lines.flatMap(({ formula }) => (formula.type === 'so-far' && formula.backBilled) || []));
}
