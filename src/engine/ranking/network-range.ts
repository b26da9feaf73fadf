import { calculate } from '../bill/calculate';
import { perObject } from '../memo';
import type { Decimal } from '../money';
import { priceYear } from '../sheet/access';
import type { Tariff } from '../sheet/schema';
import type { Site } from '../site';
import { standingsOf } from './standings';

/** The lowest and the highest network charge of a site among one year's sheets. */
export interface NetworkRange {
  year: number;
  count: number;
  low: Decimal;
  high: Decimal;
}

const keptYears = perObject<readonly Tariff[], [year: number, sheets: Tariff[]][]>();

function byYear(tariffs: readonly Tariff[]): [year: number, sheets: Tariff[]][] {
  const years = new Set(tariffs.flatMap((tariff) => priceYear(tariff) ?? []));
  return [...years].map((year) => [year, tariffs.filter((tariff) => priceYear(tariff) === year)]);
}

/** Of the nearest year in which at least two sheets price the site; of two such years, the later. */
export function networkRange(tariffs: readonly Tariff[], site: Site, near: number): NetworkRange | undefined {
  const years = keptYears(tariffs, () => byYear(tariffs));
  for (const [year, sheets] of years.toSorted(([a], [b]) => Math.abs(a - near) - Math.abs(b - near) || b - a)) {
    const ranked = standingsOf(sheets, site, 'networkCharge').lead.tariffs;
    const [low, high] = [ranked[0], ranked.at(-1)].map((tariff) => tariff && calculate(tariff, site));
    if (ranked.length > 1 && low?.ok && high?.ok)
      return { year, count: ranked.length, low: low.value.networkCharge, high: high.value.networkCharge };
  }
  return undefined;
}
