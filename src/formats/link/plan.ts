import {
  type Assumptions,
  allowsOffer,
  arePossibleHours,
  DECIMAL_PATTERN,
  type EstimateSettings,
  type OfferTerms,
  type Plan,
  priceYear,
  type Tariff,
  TOTALS,
  type Total,
  USUAL_HOURS,
} from '../../engine';
import type { Mapping } from '../site-lists/mapping';
import type { OperatorMatch } from '../site-lists/operators';
import { readAssumptions } from './assumptions';
import { listOf, oneOf } from './param-values';

/** The parameters that say how a portfolio is priced. They are saved with it. */
// biome-ignore format: a list of names
export const PLAN_PARAMS = [
  'mode', 'year', 'versus', 'rank', 'sheets', 'group', 'estimate', 'hours', 'rise',
  'meter', 'meterType', 'reading', 'devices', 'levy', 'town', 'levyRate', 'exempt', 'rebate', 'vat',
] as const;

/** A matrix starts with this many sheets of the price year, which is room for all that are bundled. */
const DEFAULT_SHEETS = 25;

export interface PlanSettings {
  mode: Plan['mode'];
  year: number;
  versus?: number;
  /** For a matrix. */
  sheetIds: string[];
  total: Total;
  assumptions: Assumptions;
  estimate?: EstimateSettings;
}

/** Newest first. */
export function priceYears(tariffs: readonly Tariff[]): number[] {
  return [...new Set(tariffs.flatMap((tariff) => priceYear(tariff) ?? []))].sort((a, b) => b - a);
}

function yearIn(text: string | null): number | undefined {
  return /^(19|2\d)\d\d$/.test(text ?? '') ? Number(text) : undefined;
}

export const MAX_RISE_PERCENT = 200;

export function isPossibleRise(percent: string): boolean {
  return DECIMAL_PATTERN.test(percent) && Number(percent) <= MAX_RISE_PERCENT;
}

function readEstimate(params: URLSearchParams): EstimateSettings | undefined {
  const [hours, rise] = ['hours', 'rise'].map((key) => params.get(key)?.replace(',', '.') ?? '') as [string, string];
  if (params.get('estimate') !== '1') return undefined;
  return { hours: arePossibleHours(hours) ? hours : USUAL_HOURS, risePercent: isPossibleRise(rise) ? rise : undefined };
}

/** A year holds even if no sheet of it is loaded: the result then says which are missing. */
export function readPlanSettings(params: URLSearchParams, mapping: Mapping, tariffs: readonly Tariff[]): PlanSettings {
  const year = yearIn(params.get('year')) ?? priceYears(tariffs)[0] ?? 0;
  const versus = yearIn(params.get('versus'));
  const ofYear = (): string[] =>
    tariffs
      .filter((tariff) => priceYear(tariff) === year)
      .slice(0, DEFAULT_SHEETS)
      .map(({ id }) => id);
  return {
    mode:
      oneOf(params.get('mode'), ['own', 'matrix'] as const) ??
      (mapping.columns.operator === undefined ? 'matrix' : 'own'),
    year,
    versus: versus === year ? undefined : versus,
    sheetIds: params.has('sheets') ? listOf(params.get('sheets')) : ofYear(),
    total: oneOf(params.get('rank'), TOTALS) ?? 'networkCharge',
    assumptions: readAssumptions(params),
    estimate: readEstimate(params),
  };
}

export function yearsToPrice({ year, versus }: Pick<PlanSettings, 'year' | 'versus'>): number[] {
  return versus ? [versus, year] : [year];
}

/** `match` is for `yearsToPrice`, and `chosen` are the matrix's sheets with their names. */
export function planOf(
  settings: PlanSettings,
  match: OperatorMatch,
  chosen: Plan['columns'],
  offer?: OfferTerms,
): Plan {
  const { mode, total, assumptions, year, estimate } = settings;
  const years = yearsToPrice(settings).map((year, place) => ({
    label: String(year),
    sheets: match.byYear[place] ?? new Map(),
    // The second year is there to measure a change, which borrowed prices cannot show.
    substitutes: year === settings.year ? match.substitutes : undefined,
  }));
  const plan = { mode, total, assumptions, year, estimate, columns: mode === 'own' ? years : chosen };
  return allowsOffer(plan) ? { ...plan, offer } : plan;
}
