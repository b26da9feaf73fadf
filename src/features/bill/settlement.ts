import { Decimal, fitsTotal, hundredths, type InvoiceMethod, type RateName, yearOf } from '../../engine';
import { numberIn } from './entries';
import { estimateOf, isAllIn, type PricedEstimate, ratesInTotal } from './estimate';
import { lacksPrices } from './network';

/** Another way to read the same figures, by the parameter that selects it. */
export type Alternative =
  | { key: 'vatBy'; value: 'split' | 'end' }
  | { key: 'offer'; value: 'gross' | 'net' }
  | { key: 'basePer'; value: 'month' | 'year' }
  | { key: 'split'; value: 'heating' | 'days' }
  | { key: 'months'; value: InvoiceMethod['months'] }
  | { key: 'monthsBy'; value: InvoiceMethod['by'] };

export type Verdict =
  | { code: 'unknown'; reason: 'no-tariff' | 'estimated' | 'queried' }
  /** The total rests on assumed rates, which the bill states. */
  | { code: 'assumed'; difference: Decimal; rates: RateName[] }
  /** `difference` is what the bill asks beyond our total. */
  | { code: 'fits' | 'differs'; difference: Decimal; fitting?: Alternative };

export interface Settlement {
  /** Undefined without a billed total. */
  verdict?: Verdict;
  /** Positive where it is due, negative where it is refunded. From the billed total if there is one. */
  balance?: { amount: Decimal; of: 'billed' | 'estimate' };
}

/** Our own bound, with VAT: the highest levy so far was 0.57 ct/kWh, and the CO2 corridor spans 0.18. */
const MOST_RATE_ERROR_CT = '1';

const ALTERNATIVES: readonly Alternative[] = [
  { key: 'vatBy', value: 'end' },
  { key: 'vatBy', value: 'split' },
  { key: 'offer', value: 'net' },
  { key: 'offer', value: 'gross' },
  { key: 'basePer', value: 'year' },
  { key: 'basePer', value: 'month' },
  { key: 'split', value: 'days' },
  { key: 'split', value: 'heating' },
  { key: 'months', value: 'sliding' },
  { key: 'months', value: 'average' },
  { key: 'monthsBy', value: 'twelfths' },
  { key: 'monthsBy', value: 'days' },
];

/** True where the total holds a figure that neither the user nor a sheet of those days gave. */
function restsOnEstimates({ input: { offer, kind, year }, parts }: PricedEstimate): boolean {
  if (kind === 'typical') return true;
  if (isAllIn(offer)) return false;
  const slidesOnEstimates = year?.method.months === 'sliding' && year.estimated.length > 0;
  return slidesOnEstimates || parts.some(({ isStandIn }) => isStandIn) || lacksPrices(parts);
}

function openRates({ input, bill }: PricedEstimate): RateName[] {
  const lines = [...bill.levies, ...bill.vat.map((line) => ({ ...line, levy: 'vat' }))];
  return ratesInTotal(input).filter(
    (name) => !input.assumed[name] && lines.some(({ levy, isAssumed }) => levy === name && isAssumed),
  );
}

function fits({ bill, parts, input }: PricedEstimate, billed: string): boolean {
  return fitsTotal(bill, billed, isAllIn(input.offer) ? [] : parts);
}

function judge(estimate: PricedEstimate, billed: string): Verdict {
  const { input, bill, consumption } = estimate;
  if (!input.offer) return { code: 'unknown', reason: 'no-tariff' };
  if (restsOnEstimates(estimate)) return { code: 'unknown', reason: 'estimated' };
  const rates = openRates(estimate);
  const difference = new Decimal(billed).minus(bill.gross);
  if (fits(estimate, billed)) return { code: 'fits', difference };
  if (input.queries.length > 0) return { code: 'unknown', reason: 'queried' };
  const mayBeRates =
    rates.length > 0 && difference.abs().lte(hundredths(new Decimal(consumption.kwh), MOST_RATE_ERROR_CT));
  if (mayBeRates) return { code: 'assumed', difference, rates };
  const fitting = ALTERNATIVES.find(({ key, value }) => {
    const params = new URLSearchParams(input.params);
    params.set(key, value);
    const other = estimateOf(params, input.sheets, yearOf(consumption.period.from), input.chosen);
    return other.state === 'priced' && fits(other, billed);
  });
  return { code: 'differs', difference, fitting };
}

export function settle(estimate: PricedEstimate): Settlement {
  const { params, offer } = estimate.input;
  const [billed, paid] = [numberIn(params, 'billed', 'amount'), numberIn(params, 'paid', 'amount')];
  // A billed total that is no number must not fall back to ours.
  const total = billed === undefined && offer ? estimate.bill.gross : billed;
  return {
    verdict: billed ? judge(estimate, billed) : undefined,
    balance: total && paid ? { amount: new Decimal(total).minus(paid), of: billed ? 'billed' : 'estimate' } : undefined,
  };
}
