import {
  type Assumptions,
  type Consumption,
  type Coverage,
  calendarYear,
  completeSite,
  coveredDays,
  coverPeriod,
  daysOfLoad,
  type GasBill,
  gasBill,
  leviesOf,
  type MonthlyLoad,
  monthsOf,
  type NetworkPart,
  networkBill,
  type Offer,
  priceYear,
  type RateName,
  type Site,
  type Tariff,
  VAT_METHODS,
  type VatMethod,
} from '../../engine';
import { readAssumptions } from '../../formats/link/assumptions';
import { oneOf } from '../../formats/link/param-values';
import { type Entries, entriesOf, type Lack } from './entries';
import { readLoad, usualPeriod } from './load-link';
import { type NetworkGap, networkLacks, priceNetwork } from './network';
import { type OpenQuery, openQueries, type PriceChange, readChanges, readOffer } from './offer';
import { type PeriodInput, readPeriod } from './period';
import { readUsage, USAGE_KINDS, type Usage, type UsageKind, usageOfLoad, type Waypoint, waypointsOf } from './usage';
import { readYearSoFar, type YearSoFar } from './year-so-far';

export type Scope = 'whole' | 'network';

export const rateParam = (name: RateName): string => `rate-${name}`;

/** The form as the link holds it. */
export interface BillInput extends PeriodInput {
  params: URLSearchParams;
  scope: Scope;
  sheets: readonly Tariff[];
  /** The ids of the sheets that count before their rivals. */
  chosen: readonly string[];
  /** Empty without an operator or a period. */
  coverage: Coverage[];
  kind: UsageKind;
  load?: MonthlyLoad;
  changes: PriceChange[];
  waypoints: Waypoint[];
  usage: Usage;
  /** With load metering. */
  year?: YearSoFar;
  offer?: Offer;
  queries: OpenQuery[];
  /** The rates that this bill has. */
  rateNames: RateName[];
  assumed: Partial<Record<RateName, string>>;
  vatMethod: VatMethod;
  assumptions: Assumptions;
  site?: Site;
  lacks: Lack[];
}

export interface PricedEstimate {
  state: 'priced';
  input: BillInput;
  consumption: Consumption;
  /** Empty where there is a gap: all-in prices give the total whatever the network. */
  parts: NetworkPart[];
  gap?: NetworkGap;
  bill: GasBill;
}

export type Estimate = PricedEstimate | { state: 'waiting'; input: BillInput; gap?: NetworkGap };

function readConsumption(
  entries: Entries,
  scope: Scope,
  named: Tariff | undefined,
  thisYear: number,
): Pick<BillInput, keyof PeriodInput | 'kind' | 'load' | 'changes' | 'waypoints' | 'usage'> {
  const { params } = entries;
  const kind = oneOf(params.get('given'), USAGE_KINDS) ?? 'kwh';
  const load = kind === 'profile' ? (readLoad(params) ?? entries.refuse('loadDays')) : undefined;
  const usual = (load && usualPeriod(load)) ?? (named && coveredDays(named)) ?? calendarYear(thisYear);
  const dates = readPeriod(entries, usual, load && daysOfLoad(load));
  const { period } = dates;
  const changes = scope === 'whole' ? readChanges(entries, period) : [];
  const waypoints = waypointsOf(kind, period, changes);
  const usage = kind === 'profile' ? usageOfLoad(entries, load, period) : readUsage(entries, kind, period, waypoints);
  return { ...dates, kind, load, changes, waypoints, usage };
}

/** Of the newest year, the one that starts first and lasts longest. */
function newestOf(sheets: readonly Tariff[]): Tariff | undefined {
  const from = (tariff: Tariff): string => coveredDays(tariff)?.from ?? '';
  const to = (tariff: Tariff): string => coveredDays(tariff)?.to ?? '';
  return sheets.toSorted(
    (a, b) => (priceYear(b) ?? 0) - (priceYear(a) ?? 0) || from(a).localeCompare(from(b)) || to(b).localeCompare(to(a)),
  )[0];
}

/** Without dates in the link, the period is that of the load profile or of the chosen sheet. */
function readInput(
  params: URLSearchParams,
  sheets: readonly Tariff[],
  thisYear: number,
  chosen: readonly string[],
): BillInput {
  const entries = entriesOf(params);
  const scope = params.get('scope') === 'network' ? 'network' : 'whole';
  const used = readConsumption(
    entries,
    scope,
    sheets.find(({ id }) => id === params.get('sheet')) ?? newestOf(sheets),
    thisYear,
  );
  const { metering, annualKwh, peakKw } = used.usage;
  const [first, ...rest] = sheets;
  const offer = scope === 'whole' ? readOffer(entries, used.changes) : undefined;
  // VAT goes by the dates here, and the rebate is only on the operator's own invoice.
  const assumptions = { ...readAssumptions(params), vat: '0', ...(scope === 'whole' && { rebate: '' }) };
  const rateNames: RateName[] = [...(scope === 'whole' ? leviesOf(params.get('conversion') === '1') : []), 'vat'];
  const preferred = [params.get('sheet') ?? '', ...chosen];
  const coverage = first && used.period ? coverPeriod([first, ...rest], used.period, preferred) : [];
  return {
    ...used,
    rateNames,
    params,
    scope,
    sheets,
    chosen: preferred,
    coverage,
    year: readYearSoFar(params, used.usage, coverage, used.load),
    offer,
    queries: offer ? openQueries(params, offer, used.changes, annualKwh ?? '0') : [],
    assumed: Object.fromEntries(rateNames.map((name) => [name, entries.optional(rateParam(name), 'rate')])),
    vatMethod: oneOf(params.get('vatBy'), VAT_METHODS) ?? 'split',
    assumptions,
    site: annualKwh === undefined ? undefined : completeSite({ metering, annualKwh, peakKw }, assumptions),
    lacks: entries.lacks,
  };
}

function networkOf(input: BillInput): NetworkPart[] | NetworkGap {
  const { params, sheets, coverage, usage, site, assumptions, load, year, lacks } = input;
  if (sheets.length === 0) return { cause: 'no-operator' };
  const { consumption } = usage;
  const own = networkLacks(params, usage, assumptions, load);
  if (own.length > 0 || lacks.length > 0 || !consumption || !site) return { cause: 'entries', lacks: own };
  const takesStandIns = params.get('estimate') === '1';
  return priceNetwork({ coverage, consumption, usage, site, assumptions, invoicing: year, takesStandIns });
}

export function isAllIn(offer: Offer | undefined): boolean {
  return offer !== undefined && offer.kind !== 'energy';
}

export function hasMonthTable({ input, consumption: { period } }: PricedEstimate): boolean {
  return input.scope === 'network' && monthsOf(period).length > 1;
}

/** All-in prices hold the levies, and gross ones the VAT too. */
export function ratesInTotal({ offer, rateNames }: BillInput): RateName[] {
  if (!isAllIn(offer)) return rateNames;
  return offer?.kind === 'net' ? ['vat'] : [];
}

/** `sheets` are those of the operator, if any, and `chosen` the ids of those that count before their rivals. */
export function estimateOf(
  params: URLSearchParams,
  sheets: readonly Tariff[],
  thisYear: number,
  chosen: readonly string[] = [],
): Estimate {
  const input = readInput(params, sheets, thisYear, chosen);
  const { scope, usage, offer, assumed, vatMethod, lacks } = input;
  const { consumption, metering } = usage;
  const network = networkOf(input);
  const [parts, gap] = Array.isArray(network) ? [network] : [[], network];
  if (lacks.length > 0 || !consumption || (gap && !isAllIn(offer))) return { state: 'waiting', input, gap };
  const bill =
    scope === 'network'
      ? networkBill(parts, consumption, assumed, { vatMethod })
      : gasBill(parts, consumption, assumed, offer, {
          vatMethod,
          metering,
          passesConversion: input.rateNames.includes('conversion'),
        });
  return { state: 'priced', input, consumption, parts, gap, bill };
}
