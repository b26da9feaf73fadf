import {
  centsPerKwh,
  eurosOf,
  marginAt,
  type OfferTerms,
  type Plan,
  type Pricing,
  RATES,
  type Shares,
} from '../../engine';
import type { Mapping } from '../../formats/site-lists/mapping';
import { readOfferTerms } from '../../formats/site-lists/offer-terms';
import { LOCALES } from '../../i18n/locale';
import { CT_PLACES, describeRate, offerFacts } from '../../i18n/reports/tender-columns';
import { Stop } from '../outcome';

export interface OfferFlags {
  gasPrice?: string;
  margin?: string;
  siteMargin?: string;
  target?: string;
  conversion?: boolean;
  rate?: [name: string, value: string][];
  offer?: string;
  customer?: string;
  supplier?: string;
}

const { en } = LOCALES;

/** Undefined where no flag asks for an offer. */
export function offerTermsOf(flags: OfferFlags, { columns }: Mapping): OfferTerms | undefined {
  const { gasPrice, margin, siteMargin, target, conversion, rate, offer } = flags;
  if ((gasPrice ?? margin ?? siteMargin ?? target ?? conversion ?? rate ?? offer) === undefined) return undefined;
  if (gasPrice === undefined && columns.gasPrice === undefined)
    throw new Stop('An offer needs --gas-price CT, or --column gasPrice=HEADING.');
  const rates = (rate ?? []).map(([name, value]) => [`rate-${name}`, value.replace(',', '.')]);
  const terms = readOfferTerms({
    gasPrice,
    margin,
    siteMargin,
    conversion: conversion ? '1' : '',
    ...Object.fromEntries(rates),
  });
  if (!terms || rate?.some(([name]) => !Object.hasOwn(RATES, name)))
    throw new Stop(`--rate takes one of ${Object.keys(RATES).join(', ')} and a number, as in co2=1.1.`);
  return terms;
}

export function sharesReport(shares: Shares): object {
  const entries = Object.entries(shares).map(([certainty, { sites, kwh, cents }]) => [
    certainty,
    { sites, kwh: Math.round(kwh), ...(certainty !== 'unpriced' && { amount: eurosOf(cents).toFixed(2) }) },
  ]);
  return Object.fromEntries(entries);
}

/** The offer for `--json`, and in lines. */
export function offerFindings(
  pricing: Pricing,
  plan: Plan,
  { target }: OfferFlags,
): { report?: object; lines: string[] } {
  if (!pricing.offer) return { lines: [] };
  const { kwh, net, gross, parts, shares } = pricing.offer;
  const left = target === undefined ? undefined : marginAt(target, pricing.offer);
  const ctPerKwh = centsPerKwh(net, kwh)?.toFixed(CT_PLACES);
  return {
    report: { kwh, net, gross, ctPerKwh, parts, ...sharesReport(shares), marginAtTarget: left?.toFixed(2) },
    lines: [
      ...offerFacts(pricing, plan, en).map((fact) => fact.join(': ')),
      ...(left ? [`Margin at ${target} ct/kWh: ${en.euro(left)} (${describeRate(left, kwh, en)})`] : []),
    ],
  };
}
