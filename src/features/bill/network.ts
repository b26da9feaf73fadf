import {
  type Assumptions,
  annualLoad,
  type Consumption,
  type Coverage,
  completeSite,
  coverPeriod,
  invalidRates,
  type MonthlyLoad,
  monthsForYear,
  type NetworkPart,
  type Problem,
  priceParts,
  type Site,
  type Tariff,
  yearOf,
} from '../../engine';
import { groupByOperator } from '../../formats/text/operator-names';
import { entriesOf, type Lack } from './entries';
import type { Usage } from './usage';

/** Why the operator's charges are not known. */
export type NetworkGap =
  | { cause: 'no-operator' }
  | { cause: 'entries'; lacks: Lack[] }
  | { cause: 'uncovered'; coverage: Coverage[] }
  | { cause: 'refused'; problems: Problem[] };

/** The sheets of the chosen one's operator: final before provisional, and then the one that the link names. */
export function sheetsOfOperator(chosen: Tariff | undefined, tariffs: readonly Tariff[]): Tariff[] {
  if (!chosen) return [];
  const sheets = groupByOperator(tariffs, ({ operator }) => operator).find((group) => group.includes(chosen)) ?? [
    chosen,
  ];
  const order = (tariff: Tariff): number => (tariff.status === 'final' ? 0 : 2) + (tariff === chosen ? 0 : 1);
  return sheets.sort((a, b) => order(a) - order(b));
}

/** The entries that only the network's prices need. */
export function networkLacks(
  params: URLSearchParams,
  usage: Usage,
  assumptions: Assumptions,
  load?: MonthlyLoad,
): Lack[] {
  const { optional, refuse, lacks } = entriesOf(params);
  if (!load) {
    optional('kw', 'power');
    if (usage.peakFault) refuse('kw');
  }
  for (const rate of invalidRates(assumptions)) refuse(rate);
  return lacks;
}

interface NetworkInput {
  sheets: readonly [Tariff, ...Tariff[]];
  consumption: Consumption;
  site: Site;
  assumptions: Assumptions;
  load?: MonthlyLoad;
  takesStandIns: boolean;
}

export function priceNetwork(input: NetworkInput): NetworkPart[] | NetworkGap {
  const { sheets, consumption, site, assumptions, load, takesStandIns } = input;
  const coverage = coverPeriod(sheets, consumption.period);
  if (coverage.some(({ isStandIn }) => isStandIn) && !takesStandIns) return { cause: 'uncovered', coverage };
  const siteIn = ({ from }: Coverage): Site =>
    load
      ? completeSite({ metering: site.metering, ...annualLoad(monthsForYear(load, yearOf(from))) }, assumptions)
      : site;
  const parts = priceParts(coverage, consumption, siteIn);
  return parts.ok ? parts.value : { cause: 'refused', problems: parts.problems };
}

/** True where a sheet has no price for something that the site has. */
export function lacksPrices(parts: readonly NetworkPart[]): boolean {
  return parts.some(({ bill }) => bill.gaps.length > 0);
}
