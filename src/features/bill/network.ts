import {
  type Assumptions,
  annualLoad,
  type Consumption,
  type Coverage,
  completeSite,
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
import { operatorFinder } from '../../formats/site-lists/operators';
import { groupByOperator } from '../../formats/text/operator-names';
import { entriesOf, type Lack } from './entries';
import type { Usage } from './usage';

/** Why the operator's charges are not known. */
export type NetworkGap =
  | { cause: 'no-operator' }
  | { cause: 'entries'; lacks: Lack[] }
  | { cause: 'uncovered'; coverage: Coverage[] }
  | { cause: 'refused'; problems: Problem[] };

/** The sheets of the link's `operator`, or of the operator whose `sheet` it names. */
export function sheetsOfOperator(name: string | null, sheetId: string | null, tariffs: readonly Tariff[]): Tariff[] {
  const operators = groupByOperator(tariffs, ({ operator }) => operator);
  return (
    operators.find((sheets) => sheets.some(({ id }) => id === sheetId)) ?? operatorFinder(operators)(name ?? '') ?? []
  );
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
  coverage: Coverage[];
  consumption: Consumption;
  site: Site;
  assumptions: Assumptions;
  load?: MonthlyLoad;
  takesStandIns: boolean;
}

export function priceNetwork(input: NetworkInput): NetworkPart[] | NetworkGap {
  const { coverage, consumption, site, assumptions, load, takesStandIns } = input;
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
