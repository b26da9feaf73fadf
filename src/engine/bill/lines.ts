import type { IsoDate, YearShare } from '../dates';
import { Decimal, roundCents, sum } from '../money';
import type { CompiledBand } from '../prices/bands';
import type { Gap, Warning } from '../problems';
import type { PriceTable, SigmoidTable } from '../sheet/schema';
import type { ConcessionGroup, Device, Dimension, Interval, MeterSize, MeterType } from '../vocabulary';

/** A Decimal, or a string that keeps the digits as the sheet prints them. */
export type Figure = Decimal | string;

/** What one table charges from 1 January up to and including a day. */
export interface Accrued {
  day: IsoDate;
  /** The kWh or the peak so far, and the lines that a year with that figure would have. */
  quantity: Decimal;
  lines: BillLine[];
  /** The part of the year that has passed, for capacity. */
  shares?: YearShare[];
  amount: Decimal;
}

/** How an amount comes about, with every figure that i18n needs to write it out. */
export type Formula =
  | { type: 'fixed'; price: Figure; per: 'year' | 'month' }
  | { type: 'unit-price'; dimension: Dimension; quantity: Decimal; price: Figure }
  | { type: 'above-sockel'; dimension: Dimension; quantity: Decimal; band: CompiledBand }
  | { type: 'zones'; dimension: Dimension; quantity: Decimal; zones: CompiledBand[] }
  | { type: 'sigmoid'; dimension: Dimension; quantity: Decimal; at: Decimal; table: SigmoidTable; price: Decimal }
  | { type: 'average-price'; quantity: Decimal; annualKwh: Decimal; annualAmount: Decimal }
  /** `backBilled` is the part of the amount that a new peak adds to the earlier months. */
  | { type: 'so-far'; now: Accrued; before?: Accrued; backBilled?: Decimal }
  | { type: 'percent'; percent: string; of: Decimal }
  | { type: 'total-rounding'; unrounded: Decimal; shown: Decimal };

export type ConcessionBasis = 'own' | 'sheet' | 'ceiling' | 'exempt-volume' | 'exempt-price';

export type LineItem =
  | { kind: 'base' | 'energy-base' | 'energy' | 'capacity-base' | 'capacity'; model: PriceTable['model'] }
  | { kind: 'rounding' | 'rebate' }
  /** `insteadOf` is the estimated size, where the sheet has no price for it. */
  | { kind: 'meter-operation'; size: MeterSize; insteadOf?: MeterSize; type?: MeterType; includesReading?: Interval }
  /** The interval is the sheet's, which may name none. */
  | { kind: 'reading'; interval?: Interval; isSurcharge?: true; isStandard?: true }
  | { kind: 'billing'; interval: Interval }
  | { kind: 'device'; device: Device }
  | { kind: 'concession'; group: ConcessionGroup; basis: ConcessionBasis };

export interface BillLine {
  kind: LineItem['kind'];
  item: LineItem;
  /** Euros, rounded to the cent. */
  amount: Decimal;
  unrounded: Decimal;
  formula: Formula;
  /** What is charged, in kWh or kW, and its price in ct/kWh or €/kW; or one year and its price in euros. */
  quantity: Decimal;
  price: Decimal;
  band?: CompiledBand;
  /** Set where a yearly amount is shared by days. */
  shares?: YearShare[];
  /** Paths of the sheet's values that the line rests on, to match against its doubts. */
  sources: string[];
}

export interface Bill {
  lines: BillLine[];
  /** Base, energy and capacity. */
  networkCharge: Decimal;
  /** The sum of all lines. It leaves out whatever `gaps` names. */
  net: Decimal;
  /** The net sum before a municipal rebate. */
  vatBase: Decimal;
  vat: Decimal;
  gross: Decimal;
  gaps: Gap[];
  /** Every caveat, the gaps included. */
  warnings: Warning[];
}

export type LineDraft = Omit<BillLine, 'kind' | 'amount'>;

export function shareByDays(yearly: Decimal, shares: YearShare[] | undefined): Decimal {
  return shares ? sum(shares.map(({ days, daysInYear }) => yearly.times(days).div(daysInYear))) : yearly;
}

/** Shares a line by days where it asks for that, and rounds it. */
export function finishLine(draft: LineDraft): BillLine {
  const { item, formula, quantity, price, band, shares, sources } = draft;
  const unrounded = shareByDays(draft.unrounded, shares);
  return {
    kind: item.kind,
    item,
    amount: roundCents(unrounded),
    unrounded,
    formula,
    quantity,
    price,
    band,
    shares,
    sources,
  };
}

/** The groups of the stacked bar and of the exports. */
export const BILL_PARTS = ['base', 'energy', 'capacity', 'metering', 'concession', 'rebate', 'vat'] as const;
export type BillPart = (typeof BILL_PARTS)[number];

const PART_OF: Record<LineItem['kind'], BillPart> = {
  base: 'base',
  'energy-base': 'energy',
  energy: 'energy',
  rounding: 'energy',
  'capacity-base': 'capacity',
  capacity: 'capacity',
  'meter-operation': 'metering',
  reading: 'metering',
  billing: 'metering',
  device: 'metering',
  concession: 'concession',
  rebate: 'rebate',
};

export function partOf(line: BillLine): BillPart {
  return PART_OF[line.kind];
}

export function isNetworkLine(line: BillLine): boolean {
  return ['base', 'energy', 'capacity'].includes(partOf(line));
}

/** The parts add up to the gross total. A cent of total rounding is counted with energy. */
export function partAmount(bill: Bill, part: BillPart): Decimal {
  if (part === 'vat') return bill.vat;
  return bill.lines.reduce((total, line) => (partOf(line) === part ? total.plus(line.amount) : total), new Decimal(0));
}

/** Undefined where a price of the part is missing, and for the VAT that would be due on it. */
export function knownPart(bill: Bill, part: BillPart): Decimal | undefined {
  const lacks = ({ code }: Gap): boolean =>
    part === 'vat' || part === (code === 'no-concession-rate' ? 'concession' : 'metering');
  return bill.gaps.some(lacks) ? undefined : partAmount(bill, part);
}
