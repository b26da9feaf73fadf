import { perText } from '../memo';
import { decimalOf, hundredths } from '../money';
import type { Gap, Warning } from '../problems';
import type { ConcessionRate, Tariff } from '../sheet/schema';
import type { Site } from '../site';
import type { ConcessionGroup } from '../vocabulary';
import { type BillLine, type ConcessionBasis, finishLine } from './lines';

/** KAV § 2 (2) and (3). A rate without a town size holds above the others. */
export const CONCESSION_CEILINGS: readonly ConcessionRate[] = [
  { group: 'special', ctPerKwh: '0.03' },
  { group: 'tariff', upToInhabitants: 25_000, ctPerKwh: '0.22' },
  { group: 'tariff', upToInhabitants: 100_000, ctPerKwh: '0.27' },
  { group: 'tariff', upToInhabitants: 500_000, ctPerKwh: '0.33' },
  { group: 'tariff', ctPerKwh: '0.40' },
  { group: 'cooking', upToInhabitants: 25_000, ctPerKwh: '0.51' },
  { group: 'cooking', upToInhabitants: 100_000, ctPerKwh: '0.61' },
  { group: 'cooking', upToInhabitants: 500_000, ctPerKwh: '0.77' },
  { group: 'cooking', ctPerKwh: '0.93' },
];

/** KAV § 2 (5): a special contract above this pays none, read as freeing the whole quantity. */
export const CONCESSION_FREE_ABOVE_KWH = 5_000_000;

type Request = NonNullable<Site['concession']>;
type Rate = { ctPerKwh: string; basis: ConcessionBasis; source?: string };

/** Without a town size, only a group with a single rate has an answer. */
export function findConcessionRate(
  rates: readonly ConcessionRate[],
  group: ConcessionGroup,
  inhabitants: number | undefined,
): ConcessionRate | undefined {
  const ofGroup = rates.filter((rate) => rate.group === group);
  if (inhabitants === undefined) return ofGroup.length === 1 ? ofGroup[0] : undefined;
  const limit = (rate: ConcessionRate): number => rate.upToInhabitants ?? Number.MAX_SAFE_INTEGER;
  return ofGroup.sort((a, b) => limit(a) - limit(b)).find((rate) => inhabitants <= limit(rate));
}

function isFreeByVolume({ annualKwh, concession }: Site): boolean {
  return concession?.group === 'special' && decimalOf(annualKwh).gt(CONCESSION_FREE_ABOVE_KWH);
}

function ceilingOf({ group, inhabitants }: Request): string | undefined {
  return findConcessionRate(CONCESSION_CEILINGS, group, inhabitants)?.ctPerKwh;
}

/** Sites with the same key pay the same rate. */
export function concessionKey(site: Site): string {
  const { group, inhabitants, ctPerKwh, exempt } = site.concession ?? {};
  return `${group} ${inhabitants} ${ctPerKwh} ${exempt} ${isFreeByVolume(site)}`;
}

export function chooseRate(rates: readonly ConcessionRate[], site: Site, request: Request): Rate | undefined {
  if (request.exempt) return { ctPerKwh: '0', basis: 'exempt-price' };
  if (isFreeByVolume(site)) return { ctPerKwh: '0', basis: 'exempt-volume' };
  if (request.ctPerKwh !== undefined) return { ctPerKwh: request.ctPerKwh, basis: 'own' };
  const ceiling = ceilingOf(request);
  const printed = findConcessionRate(rates, request.group, request.inhabitants);
  if (printed && (ceiling === undefined || Number(printed.ctPerKwh) <= Number(ceiling))) {
    return { ctPerKwh: printed.ctPerKwh, basis: 'sheet', source: `concession.${rates.indexOf(printed)}` };
  }
  return ceiling === undefined ? undefined : { ctPerKwh: ceiling, basis: 'ceiling' };
}

interface ConcessionCharges {
  lines: BillLine[];
  gaps: Gap[];
  warnings: Warning[];
}

function priceConcession(printed: readonly ConcessionRate[], site: Site, request: Request): ConcessionCharges {
  const rate = chooseRate(printed, site, request);
  if (!rate) return { lines: [], gaps: [{ code: 'no-concession-rate' }], warnings: [] };

  const { ctPerKwh, basis, source } = rate;
  const quantity = decimalOf(site.period?.kwh ?? site.annualKwh);
  const price = decimalOf(ctPerKwh);
  const line = finishLine({
    item: { kind: 'concession', group: request.group, basis },
    unrounded: hundredths(quantity, ctPerKwh),
    formula: { type: 'unit-price', dimension: 'energy', quantity, price: ctPerKwh },
    quantity,
    price,
    sources: source ? [source] : [],
  });
  const ceiling = ceilingOf(request);
  const isTooHigh = basis === 'own' && ceiling !== undefined && price.gt(ceiling);
  return {
    lines: [line],
    gaps: [],
    warnings: isTooHigh ? [{ code: 'concession-above-ceiling', ctPerKwh, ceiling }] : [],
  };
}

const withoutSheetRates = perText<ConcessionCharges>();

export function concessionCharges(tariff: Tariff, site: Site): ConcessionCharges {
  const request = site.concession;
  if (!request) return { lines: [], gaps: [], warnings: [] };
  if (tariff.concession) return priceConcession(tariff.concession, site, request);
  return withoutSheetRates(`${site.annualKwh} ${site.period?.kwh} ${concessionKey(site)}`, () =>
    priceConcession([], site, request),
  );
}
