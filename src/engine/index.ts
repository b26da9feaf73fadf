export * from './assumptions';
export { calculate } from './bill/calculate';
export { CONCESSION_CEILINGS, CONCESSION_FREE_ABOVE_KWH, findConcessionRate } from './bill/concession';
export * from './bill/lines';
export { billedPeak } from './bill/network';
export { chooseReading } from './bill/readings';
export { caveatsOf, isInDoubt, sheetWarnings } from './bill/warnings';
export * from './curves/break-even';
export * from './curves/cheapest';
export { type Crossovers, findCrossovers, type Stretch } from './curves/crossovers';
export * from './curves/envelope';
export * from './curves/sampling';
export * from './curves/values';
export * from './curves/whole-charge';
export * from './dates';
export * from './estimates';
export * from './load';
export { perObject } from './memo';
export * from './meter-size';
export * from './money';
export * from './period/coverage';
export * from './period/forecast';
export * from './period/gas-bill';
export * from './period/invoice-check';
export { commonMethods, type Fit } from './period/invoice-fit';
export { INVOICE_ITEMS, type InvoiceItem } from './period/invoice-items';
export {
  backBilledIn,
  energySlides,
  INVOICE_METHODS,
  type InvoiceMethod,
  type Invoicing,
  invoicedParts,
  isProvisional,
  type SoFar,
} from './period/invoice-methods';
export type { Mistake } from './period/invoice-mistakes';
export * from './period/monthly-load';
export * from './period/months';
export * from './period/network-parts';
export { OFFER_KINDS, type Offer, type OfferStretch, type SupplierPrices } from './period/offer';
export * from './period/price-queries';
export * from './period/quantities';
export * from './period/rates';
export * from './period/total-check';
export { VAT_METHODS, type VatLine, type VatMethod, vatSpans } from './period/vat';
export * from './portfolio/offer';
export * from './portfolio/plan';
export * from './portfolio/price-site';
export * from './portfolio/pricing';
export * from './portfolio/tally';
export * from './portfolio/year-bill';
export * from './prices/bands';
export * from './prices/table';
export type * from './problems';
export * from './ranking/network-range';
export * from './ranking/pair';
export * from './ranking/rank';
export * from './ranking/standings';
export * from './result';
export * from './same';
export * from './sheet/access';
export * from './sheet/checks';
export * from './sheet/examples';
export * from './sheet/parse';
export * from './sheet/schema';
export * from './site';
export { DECIMAL_PATTERN, parseVersioned } from './validation';
export * from './vocabulary';
