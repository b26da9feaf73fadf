import {
  type Assumptions,
  type Consumption,
  type Coverage,
  completeSite,
  decideMetering,
  type Invoicing,
  invalidRates,
  invoicedParts,
  type MonthlyLoad,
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
  for (const { field, peakKw } of usage.peaks ?? [{ field: 'kw', peakKw: usage.peakKw }]) {
    if (!field) continue;
    // Part of a year's profile need not hold a peak that could deliver the year's quantity.
    const isJudged = optional(field, 'power') !== undefined || (!load && field === 'kw');
    if (isJudged && decideMetering(usage.annualKwh, peakKw, usage.metering).peakFault) refuse(field);
  }
  for (const rate of invalidRates(assumptions)) refuse(rate);
  return lacks;
}

interface NetworkInput {
  coverage: Coverage[];
  consumption: Consumption;
  usage: Usage;
  site: Site;
  assumptions: Assumptions;
  invoicing?: Invoicing;
  takesStandIns: boolean;
}

export function priceNetwork(input: NetworkInput): NetworkPart[] | NetworkGap {
  const { coverage, consumption, usage, site, assumptions, invoicing, takesStandIns } = input;
  if (coverage.some(({ isStandIn }) => isStandIn) && !takesStandIns) return { cause: 'uncovered', coverage };
  const siteIn = ({ from }: Coverage): Site => {
    const annualKwh = usage.annualKwhIn?.(yearOf(from)) ?? site.annualKwh;
    const peakKw = usage.peaks?.find(({ year }) => year === yearOf(from))?.peakKw;
    return completeSite({ metering: site.metering, annualKwh, peakKw }, assumptions);
  };
  const parts = invoicedParts(priceParts(coverage, consumption, siteIn), invoicing);
  return parts.ok ? parts.value : { cause: 'refused', problems: parts.problems };
}

/** True where a sheet has no price for something that the site has. */
export function lacksPrices(parts: readonly NetworkPart[]): boolean {
  return parts.some(({ bill }) => bill.gaps.length > 0);
}
