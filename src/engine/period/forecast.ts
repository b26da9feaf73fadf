import { addDays, type DateRange, type IsoDate, yearOf } from '../dates';
import { Decimal, hundredths, roundCents, sum, sumAmounts, ZERO } from '../money';
import type { Tariff } from '../sheet/schema';
import type { Site } from '../site';
import type { Coverage } from './coverage';
import type { AssumedRates } from './gas-bill';
import { type NetworkPart, priceParts } from './network-parts';
import { type Offer, priceOffer } from './offer';
import { type Consumption, kwhWithin, type SplitMethod } from './quantities';
import { type Levy, RATES, type RateName, type RateSpan, ratesOver } from './rates';

export interface ForecastInput {
  /** The bill's period. The prices of its last day are the present ones. */
  billed: DateRange;
  site: Site;
  method: SplitMethod;
  offer?: Offer;
  levies: readonly Levy[];
  assumed: AssumedRates;
  /** The sheet of that last day, and those of the next twelve months. */
  network?: { present: Coverage; next: readonly Coverage[] };
}

export interface KnownChange {
  of: RateName | 'network';
  /** With VAT. */
  amount: Decimal;
  /** The new rate is assumed, or the new sheet provisional. */
  isUnsettled: boolean;
}

export interface YearCost {
  gross: Decimal;
  perMonth: Decimal;
}

export interface Forecast {
  period: DateRange;
  kwh: string;
  /** Without an offer, these leave out the gas itself. */
  present: YearCost;
  changes: KnownChange[];
  passedOn: YearCost;
  /** The first day from which a change of the network's prices cannot be told. */
  networkUnknownFrom?: IsoDate;
}

export function twelveMonthsAfter({ to }: DateRange): DateRange {
  const from = addDays(to, 1);
  return { from, to: addDays(`${yearOf(from) + 1}${from.slice(4).replace('-02-29', '-03-01')}`, -1) };
}

/** The last day's rate, and each later one that is listed. Where the list ends, the rate stays as it is. */
function ratesAhead(name: RateName, input: ForecastInput, period: DateRange): { present: string; spans: RateSpan[] } {
  const { billed, site, assumed } = input;
  const [last] = ratesOver(name, { from: billed.to, to: billed.to }, site.metering, assumed[name]) as [RateSpan];
  let { value, isAssumed } = last;
  const spans = ratesOver(name, period, site.metering).map((span) => {
    if (RATES[name].periods.some(({ from }) => from === span.from)) ({ value, isAssumed } = span);
    return { ...span, value, isAssumed };
  });
  return { present: last.value, spans };
}

function partsUnder(tariff: Tariff, days: readonly DateRange[], used: Consumption, site: Site): NetworkPart[] {
  const parts = priceParts(
    days.map(({ from, to }) => ({ from, to, tariff, isStandIn: true })),
    used,
    site,
  );
  return parts.ok ? parts.value : [];
}

interface NetworkAhead {
  present: Decimal;
  change: Decimal;
  isUnsettled: boolean;
  unknownFrom?: IsoDate;
}

function networkAhead({ network, site }: ForecastInput, used: Consumption): NetworkAhead {
  const present = network ? partsUnder(network.present.tariff, network.next, used, site) : [];
  const ahead: NetworkAhead = { present: sum(present.map(({ bill }) => bill.net)), change: ZERO, isUnsettled: false };
  if (!network || present.length === 0 || network.present.isStandIn) return { ...ahead, unknownFrom: used.period.from };
  for (const [place, stretch] of network.next.entries()) {
    const priced = priceParts([stretch], used, site);
    const [old, next] = [present[place]?.bill, priced.ok ? priced.value[0]?.bill : undefined];
    if (stretch.isStandIn || !old || !next) return { ...ahead, unknownFrom: stretch.from };
    // A fee that only one of the sheets prices is no change.
    const total = old.gaps.length + next.gaps.length > 0 ? 'networkCharge' : 'net';
    ahead.change = ahead.change.plus(next[total]).minus(old[total]);
    ahead.isUnsettled ||= stretch.tariff !== network.present.tariff && stretch.tariff.status === 'provisional';
  }
  return ahead;
}

function costOf(gross: Decimal): YearCost {
  return { gross, perMonth: roundCents(gross.div(12)) };
}

/** The twelve months after a bill at its last prices, and what the known changes would add if they were passed on. */
export function forecast(input: ForecastInput): Forecast {
  const { billed, site, method, offer, levies } = input;
  const period = twelveMonthsAfter(billed);
  const used: Consumption = { period, kwh: site.annualKwh, method };
  const vat = ratesAhead('vat', input, period);
  const withVat = (net: Decimal): Decimal => net.plus(roundCents(hundredths(net, vat.present)));

  /** What the spans charge beyond the present rate, on a figure that accrues with the kWh. */
  const beyond = ({ present, spans }: typeof vat, onKwh: (kwh: Decimal) => Decimal): Omit<KnownChange, 'of'> => {
    const moved = spans.filter(({ value }) => Number(value) !== Number(present));
    const amounts = moved.map((span) =>
      hundredths(onKwh(kwhWithin(used, span)), new Decimal(span.value).minus(present)),
    );
    return { amount: roundCents(sum(amounts)), isUnsettled: moved.some(({ isAssumed }) => isAssumed) };
  };

  const network = networkAhead(input, used);
  const rates = levies.map((levy) => ({ levy, ...ratesAhead(levy, input, period) }));
  const lastPrices = offer && { ...(offer.changes?.at(-1) ?? offer), kind: offer.kind, changes: [] };
  const offered = sum(lastPrices ? priceOffer(lastPrices, used).map(({ energy, base }) => energy.plus(base)) : []);
  const onTop = sum([
    network.present,
    ...rates.map(({ present }) => roundCents(hundredths(new Decimal(used.kwh), present))),
  ]);
  const gross = offer?.kind === 'gross' ? offered : withVat(offer?.kind === 'net' ? offered : offered.plus(onTop));

  const changes: KnownChange[] = [
    { of: 'network' as const, amount: network.change, isUnsettled: network.isUnsettled },
    ...rates.map((rate) => ({ of: rate.levy, ...beyond(rate, (kwh) => kwh) })),
  ].map((change) => ({ ...change, amount: withVat(change.amount) }));
  const net = gross.plus(sumAmounts(changes)).times(100).div(new Decimal(vat.present).plus(100));
  changes.push({ of: 'vat', ...beyond(vat, (kwh) => (kwh.isZero() ? ZERO : net.times(kwh).div(used.kwh))) });
  return {
    period,
    kwh: used.kwh,
    present: costOf(gross),
    changes: changes.filter(({ amount }) => !amount.isZero()),
    passedOn: costOf(gross.plus(sumAmounts(changes))),
    networkUnknownFrom: network.unknownFrom,
  };
}
