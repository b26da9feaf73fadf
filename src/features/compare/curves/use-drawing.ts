import { useMemo } from 'react';
import {
  MEASURES,
  type Metering,
  priceYear,
  type Site,
  standingsOf,
  TABLE_SLOTS,
  type TableSlot,
  type Tariff,
} from '../../../engine';
import { listOf, oneOf } from '../../../formats/link/param-values';
import { useCatalogue } from '../../../storage/catalogue';
import type { CurveLook } from '../../../ui/charts/CurveControls';
import type { BandSheets } from '../../../ui/charts/curve-legend';
import { useParam } from '../../../ui/state/location';
import { useSettled } from '../../../ui/state/use-settled';
import type { Comparison } from '../use-comparison';
import { defaultCurves } from './default-curves';
import { RLM_SLOTS } from './rlm-charts';

const CHARTS = [...TABLE_SLOTS, 'hours'] as const;
export type ChartName = (typeof CHARTS)[number];

/** What the charts show. It waits for a pause in typing, or lines and axes would jump with each digit. */
export interface Drawing {
  site: Site | undefined;
  metering: Metering;
  /** Set where the whole charge of an RLM site can be drawn. */
  rlmSite: { annualKwh: string; peakKw: string } | undefined;
  drawn: readonly Tariff[];
  band: BandSheets;
  look: CurveLook;
  enlarged: ChartName | undefined;
}

/** An SLP site sees the RLM tables too, as their models are the less known ones. */
export function slotsFor(metering: Metering): readonly TableSlot[] {
  return metering === 'rlm' ? RLM_SLOTS : TABLE_SLOTS;
}

export function useDrawing({ input, site: typedSite, listed, total, years }: Comparison): Drawing {
  const { byId } = useCatalogue();
  const typed = useMemo(() => ({ site: typedSite, metering: input.metering }), [typedSite, input.metering]);
  const { site, metering } = useSettled(typed);
  const standings = useMemo(() => site && standingsOf(listed, site, total, years), [listed, site, total, years]);

  // By their ids, so that the list stays the same object for as long as the same sheets lead.
  const defaultIds = useMemo(
    () =>
      defaultCurves(listed, standings, slotsFor(metering))
        .map(({ id }) => id)
        .join(','),
    [listed, standings, metering],
  );
  const chosenIds = useParam('draw');
  const ids = chosenIds ?? defaultIds;
  const drawn = useMemo(() => [...new Set(listOf(ids))].flatMap((id) => byId.get(id) ?? []), [ids, byId]);
  const year = years === 'newest' ? standings?.leadYear : undefined;
  const band = useMemo(
    () => ({
      year,
      tariffs: listed.filter((tariff) => !drawn.includes(tariff) && (!year || priceYear(tariff) === year)),
      models: chosenIds === null && year ? drawn.filter((tariff) => priceYear(tariff) !== year) : [],
    }),
    [listed, drawn, year, chosenIds],
  );

  const measure = oneOf(useParam('measure'), MEASURES) ?? 'average';
  const scale = useParam('axis') === 'linear' ? 'linear' : 'log';
  const chart = oneOf(useParam('curve'), CHARTS);
  return useMemo(() => {
    const { annualKwh = '0', peakKw = '0' } = site ?? {};
    const hasWholeCharge = metering === 'rlm' && Number(annualKwh) * Number(peakKw) > 0 && drawn.some(({ rlm }) => rlm);
    const rlmSite = hasWholeCharge ? { annualKwh, peakKw } : undefined;
    const enlarged = rlmSite ? chart : oneOf(chart, TABLE_SLOTS);
    return { site, metering, rlmSite, drawn, band, look: { measure, scale }, enlarged };
  }, [site, metering, drawn, band, measure, scale, chart]);
}
