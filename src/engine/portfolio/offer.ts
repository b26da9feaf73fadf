// A supplier's offer for a site is the customer's own bill, at a price made of the gas and the margin.
import { type BillPart, partAmount } from '../bill/lines';
import { Decimal, hundredths, roundCents, sum, sumAmounts, ZERO } from '../money';
import { type AssumedRates, type GasBill, gasBill } from '../period/gas-bill';
import type { NetworkPart } from '../period/network-parts';
import type { Levy } from '../period/rates';
import type { Site } from '../site';
import { consumptionOn } from './supply';

/** All net. The first two are ct/kWh, and the last is euros a year. */
export interface SupplyPrices {
  gasPrice?: string;
  margin?: string;
  siteMargin?: string;
}

export interface OfferTerms extends SupplyPrices {
  passesConversion?: boolean;
  assumed?: AssumedRates;
}

/** What the supplier hands on as it is charged. */
export const PASSED_PARTS = ['network', 'metering', 'concession', 'energyTax', 'co2', 'levies'] as const;
type PassedPart = (typeof PASSED_PARTS)[number];
export const OFFER_PARTS = [...PASSED_PARTS, 'gas', 'margin'] as const;
export type OfferPart = (typeof OFFER_PARTS)[number];

export interface SiteOffer {
  kwh: Decimal;
  /** The two prices that the customer sees. */
  ctPerKwh: string;
  eurosPerYear: string;
  /** They add up to the bill's net amount. */
  parts: Record<OfferPart, Decimal>;
  bill: GasBill;
}

export function passedParts(network: readonly NetworkPart[], bill: GasBill): Record<PassedPart, Decimal> {
  const ofNetwork = (part: BillPart): Decimal => sum(network.map((one) => partAmount(one.bill, part)));
  const ofLevies = (...names: Levy[]): Decimal => sumAmounts(bill.levies.filter(({ levy }) => names.includes(levy)));
  return {
    network: sum(network.map((one) => one.bill.networkCharge)).plus(ofNetwork('rebate')),
    metering: ofNetwork('metering'),
    concession: ofNetwork('concession'),
    energyTax: ofLevies('energyTax'),
    co2: ofLevies('co2'),
    levies: ofLevies('storage', 'balancing', 'conversion'),
  };
}

/** Undefined without a gas price. */
export function offerFor(site: Site, network: readonly NetworkPart[], terms: OfferTerms): SiteOffer | undefined {
  const { gasPrice, margin = '0', siteMargin: eurosPerYear = '0', passesConversion, assumed = {} } = terms;
  const [first, last] = [network[0], network.at(-1)];
  if (gasPrice === undefined || !first || !last) return undefined;
  const consumption = consumptionOn({ from: first.from, to: last.to }, site);
  const ctPerKwh = new Decimal(gasPrice).plus(margin).toFixed();
  const bill = gasBill(network, consumption, assumed, { kind: 'energy', ctPerKwh, eurosPerYear }, { passesConversion });
  const kwh = new Decimal(consumption.kwh);
  const gas = roundCents(hundredths(kwh, gasPrice));
  const parts = { ...passedParts(network, bill), gas, margin: (bill.supply ?? ZERO).minus(gas) };
  return { kwh, ctPerKwh, eurosPerYear, parts, bill };
}

/** The margin, in euros, that a net all-in price leaves. It is negative where the price does not cover the costs. */
export function marginAt(target: string, lot: { kwh: string; net: string; parts: Record<'margin', string> }): Decimal {
  return roundCents(hundredths(new Decimal(lot.kwh), target))
    .minus(lot.net)
    .plus(lot.parts.margin);
}
