import { useMemo } from 'react';
import type { Plan, Tariff } from '../../engine';
import { PLAN_PARAMS, type PlanSettings, planOf, readPlanSettings, yearsToPrice } from '../../formats/link/plan';
import { readOfferTerms } from '../../formats/site-lists/offer-terms';
import { matchOperators, type OperatorMatch } from '../../formats/site-lists/operators';
import { useLocale } from '../../i18n/context';
import { sheetChoiceName } from '../../i18n/terms';
import { useRemembered } from '../../storage/answers';
import { useCatalogue } from '../../storage/catalogue';
import type { Portfolio } from '../../storage/portfolios';
import { type ParamChanges, useParams } from '../../ui/state/location';

export interface Planning {
  /** The portfolio's saved settings, with the link's parameters over them. */
  params: URLSearchParams;
  settings: PlanSettings;
  plan: Plan;
  /** Equal for equal plans, so that a result can be kept. */
  key: string;
  chosen: Tariff[];
  match: OperatorMatch;
}

const NONE: readonly never[] = [];
const identities = new WeakMap<object, number>();
let identityCount = 0;

function identityOf(value: object): number {
  if (!identities.has(value)) identities.set(value, ++identityCount);
  return identities.get(value) ?? 0;
}

export function usePlan({ rows, mapping, operators, standIns, offer, settings: saved }: Portfolio): Planning {
  const locale = useLocale();
  const params = new URLSearchParams({ ...saved, ...Object.fromEntries(useParams()) });
  const { tariffs, byId } = useCatalogue();
  const remembered = useRemembered();
  const settings = readPlanSettings(params, mapping, tariffs);
  const { year, versus } = settings;
  const borrowed = settings.estimate && (standIns ?? NONE);
  const match = useMemo(
    () => matchOperators({ rows, mapping, operators }, tariffs, yearsToPrice({ year, versus }), remembered, borrowed),
    [rows, mapping, operators, tariffs, year, versus, remembered, borrowed],
  );
  const chosen = settings.sheetIds.flatMap((id) => byId.get(id) ?? []);
  const plan = planOf(
    settings,
    match,
    chosen.map((tariff) => ({ label: sheetChoiceName(tariff, locale), sheets: tariff })),
    offer && !offer.hidden ? readOfferTerms(offer) : undefined,
  );
  return {
    params,
    settings,
    plan,
    key: JSON.stringify([identityOf(tariffs), identityOf(remembered), settings, locale.language]),
    chosen,
    match,
  };
}

/** What is on screen, with a change. Mode and year are kept even where they were defaults, which a new sheet may move. */
export function settingsAfter(
  { params, settings: { mode, year } }: Planning,
  changes: ParamChanges,
): Portfolio['settings'] {
  const all: ParamChanges = { ...Object.fromEntries(params), mode, year: String(year), ...changes };
  return Object.fromEntries(PLAN_PARAMS.flatMap((key) => (typeof all[key] === 'string' ? [[key, all[key]]] : [])));
}
