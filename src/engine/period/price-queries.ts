import { Decimal } from '../money';
import { type SupplierPrices, yearlyBase } from './offer';

/** Our own bounds for what a gas tariff can be, wide enough for the prices of 2022. They query and never refuse. */
const USUAL = { ctPerKwh: [1.5, 60], leastEurosPerYear: 24, mostEurosPerYear: 600, moreEurosPerKwh: 0.006 } as const;

export type PriceQuery =
  | { field: 'price'; likely?: string }
  /** Where `fitsOtherPeriod`, the figure is usual as a yearly price though given by the month, or the reverse. */
  | { field: 'base'; fitsOtherPeriod: boolean };

function queryPrice(ctPerKwh: string): PriceQuery[] {
  const isUsual = (price: Decimal): boolean => price.gte(USUAL.ctPerKwh[0]) && price.lte(USUAL.ctPerKwh[1]);
  const price = new Decimal(ctPerKwh);
  // Given in € per kWh, in € per MWh, or without its decimal mark.
  const likely = ['100', '0.1', '0.01'].map((factor) => price.times(factor)).find(isUsual);
  return isUsual(price) ? [] : [{ field: 'price', likely: likely?.toFixed() }];
}

function queryBase(prices: SupplierPrices, annualKwh: string): PriceQuery[] {
  const most = USUAL.mostEurosPerYear + USUAL.moreEurosPerKwh * Number(annualKwh);
  const isUsual = (yearly: Decimal): boolean => yearly.gte(USUAL.leastEurosPerYear) && yearly.lte(most);
  const yearly = yearlyBase(prices);
  const other = prices.eurosPerYear === undefined ? yearly.div(12) : yearly.times(12);
  return yearly.isZero() || isUsual(yearly) ? [] : [{ field: 'base', fitsOtherPeriod: isUsual(other) }];
}

export function queryPrices(prices: SupplierPrices, annualKwh: string): PriceQuery[] {
  return [...queryPrice(prices.ctPerKwh), ...queryBase(prices, annualKwh)];
}
